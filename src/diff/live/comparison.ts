import { ifLoaded, type Change, type Rope } from '../../core.js';
import { compareLines, type CompareOptions } from '../lines/compare-lines.js';
import { diffAtOnce } from '../lines/diff-lines.js';
import { firstWhere, isSameHunk, shiftHunk, sliceLines, type Hunk, type LineRange } from '../lines/hunk.js';
import { hunksOf } from '../lines/slide.js';
import { runAtOnce } from '../lines/steps.js';

/** Two documents, and hunks that turn one into the other. It is immutable. */
export interface Comparison {
  readonly a: Rope;
  readonly b: Rope;
  readonly options: CompareOptions;
  /** The same array for as long as no hunk comes, goes or moves, so typing in a changed line leaves it alone. */
  readonly hunks: readonly Hunk[];
  /** The lines of `b` that were edited since a wider search last ran. Hunks there are right, but may be too large. */
  readonly unsettled?: LineRange;
}

/** Some lines of both documents that can be compared apart from the rest, and the hunks `first` up to `end` in them. */
export interface Window extends Hunk {
  readonly first: number;
  readonly end: number;
}

/** The unchanged lines around an edit that are compared with it, so that its hunk can slide. */
const EDIT_MARGIN = 20;
/** What one edit compares before it returns. The rest waits for the wider search. */
const MAX_EDIT_WINDOWS = 20;
const MAX_EDIT_LENGTH = 40_000;

/** A view compares this much before it draws, which takes less time than drawing the texts first without their diff. */
const MAX_FIRST_LENGTH = 3_000_000;
const FIRST_BUDGET = { search: 300_000, total: 3_000_000 };

/** The lines that a change replaces, as hunks from the document before it to the one after. */
export function linesOfChange(change: Change): Hunk[] {
  const { before, after } = change;
  const hunks: Hunk[] = [];
  for (const { from, to, newFrom, newTo } of change.sections()) {
    // An edit just after a CR can make or break a CRLF, and so changes the line before it.
    const back = before.charCodeAt(from - 1) === 13 ? 1 : 0;
    const line = before.lineAt(from - back);
    const joined = line <= (hunks.at(-1)?.toA ?? -1) ? hunks.pop() : undefined;
    hunks.push({
      fromA: joined?.fromA ?? line,
      toA: before.lineAt(to) + 1,
      fromB: joined?.fromB ?? after.lineAt(newFrom - back),
      toB: after.lineAt(newTo) + 1,
    });
  }
  return hunks;
}

/** The hunks from a first text to a third, given those to and from a second. Hunks that touch become one. */
function composeHunks(first: readonly Hunk[], second: readonly Hunk[]): Hunk[] {
  let atFirst = firstWhere(first, (hunk) => hunk.toB >= second[0]!.fromA);
  const hunks = first.slice(0, atFirst);
  let firstGrowth = atFirst > 0 ? first[atFirst - 1]!.toB - first[atFirst - 1]!.toA : 0;
  let secondGrowth = 0;
  for (let atSecond = 0; atSecond < second.length;) {
    const start = Math.min(first[atFirst]?.fromB ?? Infinity, second[atSecond]!.fromA);
    const [fromA, fromB] = [start - firstGrowth, start + secondGrowth];
    let end = start;
    for (;;) {
      const [earlier, later] = [first[atFirst], second[atSecond]];
      if (earlier && earlier.fromB <= end) {
        [end, firstGrowth] = [Math.max(end, earlier.toB), earlier.toB - earlier.toA];
        atFirst++;
      } else if (later && later.fromA <= end) {
        [end, secondGrowth] = [Math.max(end, later.toA), later.toB - later.toA];
        atSecond++;
      } else break;
    }
    hunks.push({ fromA, toA: end - firstGrowth, fromB, toB: end + secondGrowth });
  }
  const rest = first.slice(atFirst);
  return hunks.concat(secondGrowth ? rest.map((hunk) => shiftHunk(hunk, 0, secondGrowth)) : rest);
}

/** The least window that holds some lines of `b`, `margin` more on each side, and all the hunks that touch those. */
export function windowAround({ b, hunks }: Comparison, lines: LineRange, margin: number): Window {
  const [from, to] = [Math.max(0, lines.from - margin), Math.min(b.lineCount, lines.to + margin)];
  const first = firstWhere(hunks, (hunk) => hunk.toB >= from);
  const end = firstWhere(hunks, (hunk) => hunk.fromB > to);
  const growthBefore = (index: number) => (index > 0 ? hunks[index - 1]!.toB - hunks[index - 1]!.toA : 0);
  const fromB = first < end ? Math.min(from, hunks[first]!.fromB) : from;
  const toB = first < end ? Math.max(to, hunks[end - 1]!.toB) : to;
  return { first, end, fromA: fromB - growthBefore(first), toA: toB - growthBefore(end), fromB, toB };
}

export function textsIn({ a, b }: Comparison, window: Hunk): [a: Rope, b: Rope] {
  return [sliceLines(a, window.fromA, window.toA), sliceLines(b, window.fromB, window.toB)];
}

const sizeOf = (hunks: readonly Hunk[]) =>
  hunks.reduce((sum, { fromA, toA, fromB, toB }) => sum + toA - fromA + toB - fromB, 0);

/** Takes the hunks that were found in a window, if they mark fewer lines. A tie would only make hunks jump about. */
export function withHunksIn(comparison: Comparison, window: Window, found: readonly Hunk[]): Comparison {
  const { hunks } = comparison;
  if (sizeOf(found) >= sizeOf(hunks.slice(window.first, window.end))) return comparison;
  const placed = found.map((hunk) => shiftHunk(hunk, window.fromA, window.fromB));
  return { ...comparison, hunks: hunks.slice(0, window.first).concat(placed, hunks.slice(window.end)) };
}

/** The comparison, if it can be had in a part of the time that a view takes to mount. It may be left to settle. */
export function compareAtOnce(a: Rope, b: Rope, options: CompareOptions): Comparison | undefined {
  if (a === b) return { a, b, options, hunks: [] };
  if (a.length + b.length > MAX_FIRST_LENGTH) return undefined;
  const found = ifLoaded(() => runAtOnce(compareLines({ ...options, a: a.toString(), b: b.toString() }, FIRST_BUDGET)));
  if (!found?.complete) return undefined;
  const comparison = { a, b, options, hunks: hunksOf(found.bounds) };
  return found.shortest ? comparison : { ...comparison, unsettled: { from: 0, to: b.lineCount } };
}

/**
 * The comparison after an edit of `b`. It reads only the lines around the edit. Where those are too many, the edited
 * lines count as changed for now.
 */
export function compareAfter(comparison: Comparison, change: Change): Comparison {
  const edited = linesOfChange(change);
  if (edited.length === 0) return { ...comparison, b: change.after };
  const { unsettled: earlier, options } = comparison;
  const growth = change.after.lineCount - change.before.lineCount;
  const unsettled = {
    from: Math.min(edited[0]!.fromB, earlier?.from ?? Infinity),
    to: Math.max(edited.at(-1)!.toB, earlier ? earlier.to + growth : 0),
  };
  let next: Comparison = { ...comparison, b: change.after, hunks: composeHunks(comparison.hunks, edited), unsettled };

  let left = MAX_EDIT_LENGTH;
  for (const { fromB: from, toB: to } of edited.slice(0, MAX_EDIT_WINDOWS)) {
    // Without its margin, a window no longer takes in a large hunk that is merely near.
    for (const margin of [EDIT_MARGIN, 0]) {
      const window = windowAround(next, { from, to }, margin);
      const found = ifLoaded(() => {
        const [a, b] = textsIn(next, window);
        if (a.length + b.length > left) return undefined;
        left -= a.length + b.length;
        return diffAtOnce({ ...options, a: a.toString(), b: b.toString() });
      });
      if (!found) continue;
      next = withHunksIn(next, window, found);
      break;
    }
  }
  const { hunks } = comparison;
  const isSame = (hunk: Hunk, index: number) => hunk === hunks[index] || isSameHunk(hunk, hunks[index]!);
  return next.hunks.length === hunks.length && next.hunks.every(isSame) ? { ...next, hunks } : next;
}
