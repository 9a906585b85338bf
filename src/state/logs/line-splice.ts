import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { LineRange } from '../rows/projection.js';

/** An edit in whole lines: the lines `from`–`to` are replaced, and the line count changes by `shift`. */
export interface LineSplice extends LineRange {
  readonly shift: number;
}

/** More sections than this count as one, with the lines between them. */
const MAX_SECTIONS = 100;

/** A change as splices, each in the lines that the one before it leaves. It can raise `NotLoadedError`. */
export function splicesOf(change: Change): LineSplice[] {
  const { before, after, sectionCount } = change;
  const [head, tail] = [change.section(0), change.section(sectionCount - 1)];
  const sections =
    sectionCount > MAX_SECTIONS ? [{ ...head, to: tail.to, newTo: tail.newTo }] : Array.from(change.sections());
  let moved = 0;
  return sections.map(({ from, to, newFrom, newTo }) => {
    // The two differ where the section parts a CRLF, or makes one.
    const first = Math.min(after.lineAt(newFrom), before.lineAt(from) + moved);
    const [lastOld, lastNew] = [before.lineAt(to), after.lineAt(newTo)];
    const leavesLast = ifLoaded(() => before.lineStart(lastOld) === to && after.lineStart(lastNew) === newTo);
    const splice = { from: first, to: lastOld + moved + (leavesLast ? 0 : 1), shift: lastNew - lastOld - moved };
    moved += splice.shift;
    return splice;
  });
}

/** The lines that a splice brings. */
export function linesAfter({ from, to, shift }: LineSplice): LineRange {
  return { from, to: to + shift };
}

/** What is left of a range after a splice. New lines count only where the range lies on both sides of them. */
export function spliceRange<Range extends LineRange>(range: Range, { from, to, shift }: LineSplice): Range {
  const start = range.from < from ? range.from : Math.max(range.from, to) + shift;
  const end = range.to > to ? range.to + shift : Math.min(range.to, from);
  return { ...range, from: start, to: Math.max(start, end) };
}

export function spliceLines(lines: readonly number[], { from, to, shift }: LineSplice): readonly number[] {
  if (!(lines.at(-1)! >= from)) return lines;
  return lines.filter((line) => line < from || line >= to).map((line) => (line < from ? line : line + shift));
}
