import { rowAt, rowSpan } from '../state/rows/rows.js';
import type { SelectionRange } from '../state/selection/selection.js';
import { requireWholeDocument } from '../state/store/document.js';
import type { EditorState } from '../state/store/state.js';
import { TooLargeError } from '../text/page.js';
import type { TextRange } from '../text/positions.js';
import type { Line } from '../text/rope.js';

/** The most lines that one command edits one by one. */
const MAX_EDITED_LINES = 1_000_000;

/** Whole rows, without the break of the last. */
export interface LineBlock extends TextRange {
  /** Where the next row starts. Equal to `to` at the end of the document. */
  readonly next: number;
  readonly ranges: SelectionRange[];
}

export function rowAround(state: EditorState, offset: number): TextRange & { next: number } {
  const { from, to, lastLine } = rowSpan(state, rowAt(state, offset));
  return { from, to, next: lastLine + 1 < state.doc.lineCount ? state.doc.lineStart(lastLine + 1) : to };
}

/** The rows that the selection touches, neighbours joined. A range that ends at the start of a row leaves that out. */
export function selectedBlocks(state: EditorState): LineBlock[] {
  const blocks: LineBlock[] = [];
  for (const range of state.selection.ranges) {
    const { from } = rowAround(state, range.from);
    const { to, next } = rowAround(state, range.empty ? range.to : range.to - 1);
    const last = blocks.at(-1);
    if (last && from <= last.next) Object.assign(last, { to, next }).ranges.push(range);
    else blocks.push({ from, to, next, ranges: [range] });
  }
  return blocks;
}

/** Refuses a range of more lines than a command edits one by one. */
export function checkLineCount({ doc }: EditorState, { from, to }: TextRange): void {
  if (doc.lineAt(to) - doc.lineAt(from) >= MAX_EDITED_LINES) {
    throw new TooLargeError(`This command takes at most ${MAX_EDITED_LINES} lines at once. Select fewer.`);
  }
}

/** The lines of a range that starts and ends with a line. */
export function linesIn(state: EditorState, { from, to }: TextRange): Line[] {
  const { doc } = state;
  checkLineCount(state, { from, to });
  return Array.from(doc.slice(from, to).matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g), ({ 0: text, index }) => ({
    from: from + index,
    to: from + index + text.length,
    text,
  }));
}

export function selectedLines(state: EditorState): Line[] {
  return selectedBlocks(state).flatMap((block) => linesIn(state, block));
}

/** The selected rows or, where nothing is selected, the whole document. */
export function blocksOrAll(state: EditorState): TextRange[] {
  if (state.selection.ranges.some((range) => !range.empty)) return selectedBlocks(state);
  requireWholeDocument(state);
  return [{ from: 0, to: state.doc.length }];
}

/** Like `linesIn`, with the lines that a collapsed fold joins taken as one. */
export function rowsIn(state: EditorState, range: TextRange): Line[] {
  let end = -1;
  return linesIn(state, range).flatMap((line) => {
    if (line.from <= end) return [];
    end = state.hidden.size > 0 ? Math.max(line.to, Math.min(range.to, rowAround(state, line.from).to)) : line.to;
    return end === line.to ? line : { from: line.from, to: end, text: state.doc.slice(line.from, end) };
  });
}
