import { Rope, type Change, type Edit } from '../../core.js';
import { offsetOfLine, sliceLines, type LineRange } from '../lines/hunk.js';
import { linesOfChange } from '../live/comparison.js';
import { MARKER_SIZE } from './merge-texts.js';

/** A conflict in a text, in lines that count from 0. `from` up to `to` includes its markers; its parts do not. */
export interface Conflict extends LineRange {
  readonly ours: LineRange;
  /** Present where the text was written in git's `diff3` or `zdiff3` style. */
  readonly base: LineRange | undefined;
  readonly theirs: LineRange;
}

/** Which text takes the place of a conflict. `both` is ours and then theirs. */
export type Resolution = 'ours' | 'theirs' | 'both' | 'base';

/** A line that looks like a conflict marker, and the sign that it is made of. */
export interface MarkerLine {
  readonly line: number;
  readonly sign: string;
}

/** The markers in some lines of a document. */
export function markerLines(doc: Rope, size: number, from = 0, to = doc.lineCount): MarkerLine[] {
  const start = offsetOfLine(doc, from);
  const text = doc.slice(start, offsetOfLine(doc, to));
  const pattern = new RegExp(
    `(?:<{${size}}|\\|{${size}}|>{${size}})(?![^ \\t\\r\\n])|={${size}}(?=[ \\t]*(?![^\\r\\n]))`,
    'g',
  );
  return Array.from(text.matchAll(pattern))
    .filter(({ index }) => /[\r\n]/.test(text[index - 1] ?? '\n') || (start + index === 1 && text[0] === '\ufeff'))
    .map(({ index }) => ({ line: doc.lineAt(start + index), sign: text[index]! }));
}

/** The markers after an edit, reading only the edited lines. It gives the same array if none came, went or moved. */
export function markerLinesAfter(markers: readonly MarkerLine[], size: number, change: Change): readonly MarkerLine[] {
  const next: MarkerLine[] = [];
  let [at, growth] = [0, 0];
  const keepUpTo = (end: number) => {
    for (let marker; (marker = markers[at]) && marker.line < end; at++) {
      next.push(growth ? { ...marker, line: marker.line + growth } : marker);
    }
  };
  for (const { fromA, toA, fromB, toB } of linesOfChange(change)) {
    keepUpTo(fromA);
    while (at < markers.length && markers[at]!.line < toA) at++;
    for (const marker of markerLines(change.after, size, fromB, toB)) next.push(marker);
    growth = toB - toA;
  }
  keepUpTo(Infinity);
  const isSame = ({ line, sign }: MarkerLine, index: number) =>
    line === next[index]!.line && sign === next[index]!.sign;
  return next.length === markers.length && markers.every(isSame) ? markers : next;
}

/** Markers that do not make up a whole conflict are ordinary text, such as the underline of a heading. */
export function conflictsOf(markers: readonly MarkerLine[]): Conflict[] {
  const conflicts: Conflict[] = [];
  let open: { start: number; base?: number; middle?: number } | undefined;
  for (const { line, sign } of markers) {
    if (sign === '<') open = { start: line };
    else if (!open) continue;
    else if (sign === '=') open.middle ??= line;
    else if (sign === '|') {
      // Any row of `=` before this one was a line of ours.
      if (open.base === undefined) open = { start: open.start, base: line };
    } else if (open.middle !== undefined) {
      const { start, base, middle } = open;
      conflicts.push({
        from: start,
        to: line + 1,
        ours: { from: start + 1, to: base ?? middle },
        base: base === undefined ? undefined : { from: base + 1, to: middle },
        theirs: { from: middle + 1, to: line },
      });
      open = undefined;
    }
  }
  return conflicts;
}

export function checkMarkerSize(size: number): void {
  if (!Number.isInteger(size) || size < 1)
    throw new RangeError(`markerSize must be a whole number above 0, not ${size}.`);
}

/** The conflicts that are marked in a text, as git leaves it after a merge. */
export function findConflicts(text: string | Rope, { markerSize = MARKER_SIZE } = {}): Conflict[] {
  checkMarkerSize(markerSize);
  return conflictsOf(markerLines(text instanceof Rope ? text : Rope.from(text), markerSize));
}

/**
 * The edit that resolves a conflict. A marker needs a line of its own, so a side whose file ends without a break has
 * gained one. `lacksLastBreak` names such sides, and the break is taken off again.
 */
export function resolvingEdit(
  doc: Rope,
  conflict: Conflict,
  resolution: Resolution,
  lacksLastBreak: readonly Resolution[] = [],
): Edit {
  const sides = resolution === 'both' ? (['ours', 'theirs'] as const) : [resolution];
  const texts = sides.map((side) => (conflict[side] ? sliceLines(doc, conflict[side].from, conflict[side].to) : ''));
  const start = doc.lineStart(conflict.from);
  const [from, to] = [doc.charCodeAt(start) === 0xfeff ? start + 1 : start, offsetOfLine(doc, conflict.to)];
  const last = sides.findLast((_, index) => texts[index]!.length > 0);
  const insert = texts.join('');
  const endsBare = to === doc.length && last !== undefined && lacksLastBreak.includes(last);
  return { from, to, insert: endsBare ? insert.slice(0, insert.endsWith('\r\n') ? -2 : -1) : insert };
}
