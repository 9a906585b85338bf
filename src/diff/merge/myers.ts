import { sharedEnds } from '../lines/shared-ends.js';
import type { Steps } from '../lines/steps.js';

/** A search that has made this many edits from each end settles for the path that got furthest, as git's does. */
const MAX_ROUNDS = 256;

/** The comparisons that may still be made. */
export interface Allowance {
  left: number;
}

/** A count of items of each sequence. */
type Point = readonly [a: number, b: number];

/**
 * The furthest points that a number of edits can reach from one end of two sequences. Points are counted from that end,
 * and a point's diagonal is `a - b`.
 */
class Front {
  /** The `a` of each diagonal's point, or -1. */
  readonly #reach: Int32Array;
  readonly #middle: number;
  #diagonals = [0];

  constructor(
    private readonly a: Int32Array,
    private readonly b: Int32Array,
    private readonly isBackward: boolean,
  ) {
    this.#middle = Math.min(MAX_ROUNDS, a.length + b.length) + 1;
    this.#reach = new Int32Array(this.#middle * 2 + 1).fill(-1);
    this.#reach[this.#middle] = 0;
  }

  /**
   * Makes edit number `round` on every diagonal, and returns the first point that meets the other front. The order of
   * the diagonals decides between diffs of equal length: the path that has deleted most at that point comes first.
   */
  advance(round: number, other: Front, allowance: Allowance): Point | undefined {
    const { a, b, isBackward } = this;
    const [startA, startB, step] = isBackward ? [a.length - 1, b.length - 1, -1] : [0, 0, 1];
    this.#diagonals = [];
    for (let diagonal = round * step; Math.abs(diagonal) <= round; diagonal -= 2 * step) {
      if (diagonal > a.length || diagonal < -b.length) continue;
      const from = Math.max(this.#at(diagonal - 1) + 1, this.#at(diagonal + 1));
      const end = Math.min(a.length, b.length + diagonal);
      let to = from;
      while (to < end && a[startA + to * step] === b[startB + (to - diagonal) * step]) to++;
      allowance.left -= to - from + 1;
      this.#reach[this.#middle + diagonal] = to;
      this.#diagonals.push(diagonal);
      const facing = other.#at(a.length - b.length - diagonal);
      if (facing >= 0 && to + facing >= a.length) return this.fromStart([to, to - diagonal]);
    }
    return undefined;
  }

  /** The point that has passed the most items. */
  furthest(): Point {
    const points = this.#diagonals.map((diagonal): Point => {
      const to = Math.min(this.#at(diagonal), this.a.length, this.b.length + diagonal);
      return [to, to - diagonal];
    });
    return points.reduce((best, point) => (itemsAt(point) > itemsAt(best) ? point : best));
  }

  fromStart(point: Point): Point {
    return this.isBackward ? [this.a.length - point[0], this.b.length - point[1]] : point;
  }

  #at(diagonal: number): number {
    return this.#reach[this.#middle + diagonal] ?? -1;
  }
}

const itemsAt = ([a, b]: Point) => a + b;

/** Where to cut two sequences that differ at both ends, so that the halves can be compared separately. */
function findCut(a: Int32Array, b: Int32Array, allowance: Allowance): Point {
  const [forward, backward] = [new Front(a, b, false), new Front(a, b, true)];
  for (let round = 1; round <= MAX_ROUNDS && allowance.left > 0; round++) {
    const met = forward.advance(round, backward, allowance) ?? backward.advance(round, forward, allowance);
    if (met) return met;
  }
  const [ahead, behind] = [forward.furthest(), backward.furthest()];
  return itemsAt(ahead) > itemsAt(behind) ? ahead : backward.fromStart(behind);
}

/**
 * Myers' algorithm in linear space, which calls `pair` with the indexes of each two items that it matches. Among diffs
 * of equal length it picks the one that git does. It stops early once the allowance is used up.
 */
export function* pairItems(
  a: Int32Array,
  b: Int32Array,
  allowance: Allowance,
  pair: (indexA: number, indexB: number) => void,
): Steps {
  const waiting: [from: Point, to: Point][] = [
    [
      [0, 0],
      [a.length, b.length],
    ],
  ];
  for (let next; allowance.left > 0 && (next = waiting.pop()); yield) {
    let [[fromA, fromB], [toA, toB]] = next;
    let [head, tail] = sharedEnds(a.subarray(fromA, toA), b.subarray(fromB, toB));
    while (head-- > 0) pair(fromA++, fromB++);
    while (tail-- > 0) pair(--toA, --toB);
    if (fromA === toA || fromB === toB) continue;
    const [cutA, cutB] = findCut(a.subarray(fromA, toA), b.subarray(fromB, toB), allowance);
    const cut: Point = [fromA + cutA, fromB + cutB];
    waiting.push([[fromA, fromB], cut], [cut, [toA, toB]]);
  }
}
