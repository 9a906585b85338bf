import { Rope } from '../../core.js';
import { firstWhere, type Hunk, type LineRange } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import type { PatchFile, PatchHunk, PatchLine } from '../patch/patch.js';
import type { PatchMessages } from './patch-messages.js';

export type PatchRowType = PatchLine['type'] | 'file' | 'hunk' | 'note';

/** The lines of the document that show one hunk, from its `@@` line on. */
export interface PatchSection extends LineRange {
  readonly file: PatchFile;
  readonly hunk: PatchHunk;
}

/** A patch laid out as one text, so that an editor can show, search and virtualize all its files. */
export interface PatchDocument {
  /** Both its sides are the document. Each hunk pairs some removed lines with the added ones that follow them. */
  readonly comparison: Comparison;
  readonly files: readonly (LineRange & { readonly file: PatchFile })[];
  readonly sections: readonly PatchSection[];
  /** The runs of removed and added lines. */
  readonly changes: readonly LineRange[];
  /** For each line: what it is, and its numbers in the old and the new file, from 1, or 0 where it has none. */
  readonly types: readonly PatchRowType[];
  readonly numbers: { readonly a: readonly number[]; readonly b: readonly number[] };
}

export const pathOf = ({ oldPath, newPath }: PatchFile) => (newPath ?? oldPath)!;

export function rangeAt<Range extends LineRange>(ranges: readonly Range[], line: number): Range | undefined {
  const range = ranges[firstWhere(ranges, ({ to }) => to > line)];
  return range && range.from <= line ? range : undefined;
}

/** A break within a path or a line would start another line of the document, so it is shown as its symbol. */
const inOneLine = (text: string) => text.replace(/[\r\n]/g, (sign) => (sign === '\r' ? '␍' : '␊'));

function notesOf(file: PatchFile, messages: PatchMessages): string[] {
  const { oldMode, newMode, binary, hunks, status } = file;
  return [
    ...(oldMode && newMode && oldMode !== newMode ? [messages.mode(oldMode, newMode)] : []),
    ...(binary ? [messages.binary] : []),
    ...(!binary && hunks.length === 0 && (status === 'added' || status === 'deleted') ? [messages.emptyFile] : []),
  ];
}

export function layOutPatch(patch: readonly PatchFile[], messages: PatchMessages): PatchDocument {
  const [lines, types, numbersA, numbersB]: [string[], PatchRowType[], number[], number[]] = [[], [], [], []];
  const [files, sections, pairs]: [PatchDocument['files'][number][], PatchSection[], Hunk[]] = [[], [], []];
  const changes: LineRange[] = [];
  function add(type: PatchRowType, text: string, numberA = 0, numberB = 0): void {
    lines.push(text.endsWith('\r') && type !== 'file' ? `${inOneLine(text.slice(0, -1))}\r` : inOneLine(text));
    types.push(type);
    numbersA.push(numberA);
    numbersB.push(numberB);
  }

  function addHunk({ fromA, toA, fromB, toB, heading, lines: content }: PatchHunk): void {
    const range = (from: number, to: number) => `${to > from ? from + 1 : from},${to - from}`;
    add('hunk', `@@ -${range(fromA, toA)} +${range(fromB, toB)} @@ ${heading}`.trimEnd());
    let removed: LineRange | undefined;
    content.forEach(({ type, text, noBreak }, index) => {
      const [line, before] = [lines.length, content[index - 1]?.type ?? 'context'];
      add(type, text, type === 'added' ? 0 : ++fromA, type === 'removed' ? 0 : ++fromB);
      if (noBreak) add('note', messages.noBreak);
      if (type !== 'context')
        changes.push({ from: before === 'context' ? line : changes.pop()!.from, to: lines.length });
      if (type === 'context') removed = undefined;
      else if (type === 'removed') removed = { from: before === type ? removed!.from : line, to: line + 1 };
      else if (removed) {
        const start = before === type ? pairs.pop()!.fromB : line;
        pairs.push({ fromA: removed.from, toA: removed.to, fromB: start, toB: line + 1 });
      }
    });
  }

  for (const file of patch) {
    const from = lines.length;
    add('file', messages.title(file));
    for (const note of notesOf(file, messages)) add('note', note);
    for (const hunk of file.hunks) {
      const start = lines.length;
      addHunk(hunk);
      sections.push({ from: start, to: lines.length, file, hunk });
    }
    files.push({ from, to: lines.length, file });
  }
  const doc = Rope.from(lines.length > 0 ? `${lines.join('\n')}\n` : '');
  const comparison = { a: doc, b: doc, options: {}, hunks: pairs };
  return { comparison, files, sections, changes, types, numbers: { a: numbersA, b: numbersB } };
}
