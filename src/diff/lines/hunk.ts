import type { LineRange, Rope } from '../../core.js';

/**
 * Lines `fromA` up to `toA` of the first text became lines `fromB` up to `toB` of the second. Lines count from 0, as
 * `lineCount` counts them, and each includes its break. Hunks come in order, with an unchanged line between any two.
 */
export interface Hunk {
  readonly fromA: number;
  readonly toA: number;
  readonly fromB: number;
  readonly toB: number;
}

/** `a` is the original text and `b` the modified one. */
export type Side = 'a' | 'b';

export type { LineRange };

export const otherSide = (side: Side): Side => (side === 'a' ? 'b' : 'a');
export const startOn = (hunk: Hunk, side: Side) => (side === 'a' ? hunk.fromA : hunk.fromB);
export const endOn = (hunk: Hunk, side: Side) => (side === 'a' ? hunk.toA : hunk.toB);

export function shiftHunk({ fromA, toA, fromB, toB }: Hunk, byA: number, byB: number): Hunk {
  return { fromA: fromA + byA, toA: toA + byA, fromB: fromB + byB, toB: toB + byB };
}

export function isSameHunk(one: Hunk, other: Hunk): boolean {
  return one.fromA === other.fromA && one.toA === other.toA && one.fromB === other.fromB && one.toB === other.toB;
}

/** The index of the first item that passes, or the length. All items after one that passes must pass. O(log n). */
export function firstWhere<Item>(items: ArrayLike<Item>, passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The hunk that holds a line of one side. */
export function hunkAt(hunks: readonly Hunk[], side: Side, line: number): Hunk | undefined {
  const hunk = hunks[firstWhere(hunks, (one) => endOn(one, side) > line)];
  return hunk && startOn(hunk, side) <= line ? hunk : undefined;
}

/** The line of the other side that stands beside a line. Past the shorter side of a hunk, it is the line after it. */
export function lineBeside(hunks: readonly Hunk[], side: Side, line: number): number {
  const hunk = hunks[firstWhere(hunks, (one) => startOn(one, side) > line) - 1];
  if (!hunk) return line;
  const other = otherSide(side);
  if (line >= endOn(hunk, side)) return line - endOn(hunk, side) + endOn(hunk, other);
  return Math.min(line - startOn(hunk, side) + startOn(hunk, other), endOn(hunk, other));
}

/** Where a line starts. The line after the last starts at the end of the text. */
export function offsetOfLine(doc: Rope, line: number): number {
  return line < doc.lineCount ? doc.lineStart(line) : doc.length;
}

/** Whole lines, with their breaks. */
export function sliceLines(doc: Rope, from: number, to: number): Rope {
  return doc.sliceRope(offsetOfLine(doc, from), offsetOfLine(doc, to));
}
