import type { Edit } from './change.js';
import { areInseparable } from './line-breaks.js';

/** Matching lines costs O(changed lines²). Above this limit, lines are paired in order without matching. */
const MAX_CHANGED_LINES = 1000;
const BLOCK = 1024;

/** Small edits that turn one text into another, so that carets, folds and markers keep their places. */
export function editsBetween(before: string, after: string): Edit[] {
  let { from, to } = trimmedEdit(before, after, 0);
  // Only whole lines can be matched with one another.
  const head = before.slice(0, from);
  from = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r')) + 1;
  to += before.slice(to).match(/^[^\r\n]*\r?\n?/)![0].length;

  const linesOf = (text: string): string[] =>
    text.slice(from, to + text.length - before.length).match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const edits: Edit[] = [];
  let offset = from;
  const replace = (old: string, next: string) => {
    if (old !== next) edits.push(trimmedEdit(old, next, offset));
    offset += old.length;
  };
  let [oldAt, newAt] = [0, 0];
  for (const [oldStart, newStart, count] of [
    ...commonRuns(oldLines, newLines),
    [oldLines.length, newLines.length, 0] as const,
  ]) {
    const [removed, added] = [oldLines.slice(oldAt, oldStart), newLines.slice(newAt, newStart)];
    if (removed.length === added.length) removed.forEach((line, index) => replace(line, added[index]!));
    else replace(removed.join(''), added.join(''));
    for (oldAt = oldStart; oldAt < oldStart + count; oldAt++) offset += oldLines[oldAt]!.length;
    newAt = newStart + count;
  }
  return edits;
}

type Run = readonly [oldStart: number, newStart: number, count: number];

/** The runs of lines that two texts share, by Myers' algorithm. A library for it weighs several times as much. */
function commonRuns(before: readonly string[], after: readonly string[]): Run[] {
  interface Path {
    readonly reached: number;
    readonly run: Run;
    readonly earlier: Path | undefined;
  }
  /** The path that gets furthest in `before` on each diagonal. */
  const paths = new Map<number, Path>();
  for (let changes = 0; changes <= MAX_CHANGED_LINES; changes++) {
    for (let diagonal = -changes; diagonal <= changes; diagonal += 2) {
      const [removing, adding] = [paths.get(diagonal - 1), paths.get(diagonal + 1)];
      const earlier = removing && (!adding || removing.reached >= adding.reached) ? removing : adding;
      const start = earlier ? earlier.reached + (earlier === removing ? 1 : 0) : 0;
      let reached = start;
      while (reached < before.length && before[reached] === after[reached - diagonal]) reached++;
      const path: Path = { reached, run: [start, start - diagonal, reached - start], earlier };
      paths.set(diagonal, path);
      if (reached < before.length || reached - diagonal < after.length) continue;
      const runs: Run[] = [];
      for (let at: Path | undefined = path; at; at = at.earlier) if (at.run[2] > 0) runs.push(at.run);
      return runs.reverse();
    }
  }
  return [];
}

/** One edit that turns `before` into `after`, without their common prefix and suffix. `before` starts at `offset`. */
function trimmedEdit(before: string, after: string, offset: number) {
  const shorter = Math.min(before.length, after.length);
  const tail = (text: string, from: number, size: number) => text.slice(text.length - from - size, text.length - from);
  const splitsPair = (text: string, index: number) =>
    areInseparable(text.charCodeAt(index - 1), text.charCodeAt(index));
  let [start, end] = [0, 0];
  for (const size of [BLOCK, 1]) {
    while (start + size <= shorter && before.slice(start, start + size) === after.slice(start, start + size))
      start += size;
  }
  if (splitsPair(before, start) || splitsPair(after, start)) start--;
  for (const size of [BLOCK, 1]) {
    while (start + end + size <= shorter && tail(before, end, size) === tail(after, end, size)) end += size;
  }
  if (end > 0 && (splitsPair(before, before.length - end) || splitsPair(after, after.length - end))) end--;
  return { from: offset + start, to: offset + before.length - end, insert: after.slice(start, after.length - end) };
}
