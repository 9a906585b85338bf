export type { CompareOptions } from './lines/compare-lines.js';
export { diffLines, MAX_DIFF_LENGTH, MAX_DIFF_LINES, type DiffOptions } from './lines/diff-lines.js';
export { diffWords, type WordMarks } from './lines/diff-words.js';
export type { Hunk, LineRange } from './lines/hunk.js';
export { findConflicts, type Conflict, type Resolution } from './merge/conflicts.js';
export { mergeTexts, type MergeOptions, type MergeResult, type MergeSides } from './merge/merge-texts.js';
export { parsePatch } from './patch/parse-patch.js';
export { PatchError, type PatchFile, type PatchHunk, type PatchLine } from './patch/patch.js';
