import library from '@jest/diff-sequences';
import { findAnchors, type Run } from './anchors.js';
import { sharedEnds } from './shared-ends.js';
import type { Steps } from './steps.js';

/** Work is counted in comparisons, not in time, so that the same texts give the same diff on every machine. */
export interface Budget {
  /** The most for one search for a shortest diff, which cannot be interrupted. */
  readonly search: number;
  /** The most for all the work. What is left to compare after that counts as changed. */
  readonly total: number;
}

export interface Matching {
  /** 1 for each item that has no partner in the other sequence. */
  readonly changedA: Uint8Array;
  readonly changedB: Uint8Array;
  /** Whether no diff is shorter. */
  readonly shortest: boolean;
  /** False if the budget ran out, so that some items count as changed without having been compared. */
  readonly complete: boolean;
}

/** Some items of a sequence, and where each stands in the whole. */
interface Part {
  readonly items: Int32Array;
  readonly places: Int32Array;
}

/** What a pass over one item costs in the search for anchors, in comparisons. */
const ANCHOR_COST = 16;
const OVER_BUDGET = Symbol();

const cut = ({ items, places }: Part, from: number, to?: number): Part => ({
  items: items.subarray(from, to),
  places: places.subarray(from, to),
});

/**
 * Pairs up equal items of two sequences of whole numbers below `kinds`. It finds a shortest diff where the budget
 * allows. Otherwise it cuts the sequences at long or unique matches or, failing those, into even pieces.
 */
export function* matchSequences(a: Int32Array, b: Int32Array, kinds: number, budget: Budget): Steps<Matching> {
  const [changedA, changedB] = [new Uint8Array(a.length).fill(1), new Uint8Array(b.length).fill(1)];
  const whole = (items: Int32Array): Part => ({ items, places: items.map((_, index) => index) });
  const waiting: [Part, Part][] = [[whole(a), whole(b)]];
  const keepShared = sharedItemFilter(kinds);
  const pair = (partA: Part, partB: Part, run: Run) => {
    for (let at = 0; at < run.length; at++)
      changedA[partA.places[run.a + at]!] = changedB[partB.places[run.b + at]!] = 0;
  };
  let left = budget.total;
  let shortest = true;

  for (let next; (next = waiting.pop());) {
    yield;
    let [partA, partB] = next;
    const [head, tail] = commonEnds(partA.items, partB.items);
    pair(partA, partB, head);
    pair(partA, partB, tail);
    [partA, partB] = [cut(partA, head.length, tail.a), cut(partB, head.length, tail.b)];
    [partA, partB] = [keepShared(partA, partB), keepShared(partB, partA)];
    const [lengthA, lengthB] = [partA.items.length, partB.items.length];
    if (lengthA === 0 || left <= 0) continue;

    yield;
    const { runs, cost } = shortestDiff(partA.items, partB.items, budget.search);
    left -= cost;
    if (runs) {
      for (const run of runs) pair(partA, partB, run);
      continue;
    }
    shortest = false;
    left -= (lengthA + lengthB) * ANCHOR_COST;
    if (left <= 0) continue;
    const anchors = yield* findAnchors(partA.items, partB.items);
    const cuts = anchors.length > 0 ? anchors : evenCuts(lengthA, lengthB, budget.search);
    const pieces: [Part, Part][] = [];
    let [fromA, fromB] = [0, 0];
    for (const run of [...cuts, { a: lengthA, b: lengthB, length: 0 }]) {
      pair(partA, partB, run);
      if (run.a > fromA && run.b > fromB) pieces.push([cut(partA, fromA, run.a), cut(partB, fromB, run.b)]);
      [fromA, fromB] = [run.a + run.length, run.b + run.length];
    }
    // Small pieces go first, so that one hopeless piece cannot use up the budget of the others.
    for (const piece of pieces.sort(([one], [other]) => other.items.length - one.items.length)) waiting.push(piece);
  }
  return { changedA, changedB, shortest, complete: left > 0 };
}

function commonEnds(a: Int32Array, b: Int32Array): [head: Run, tail: Run] {
  const [head, tail] = sharedEnds(a, b);
  return [
    { a: 0, b: 0, length: head },
    { a: a.length - tail, b: b.length - tail, length: tail },
  ];
}

/** Leaves out the items that the other part lacks. They can match nothing, and in real edits they are most changes. */
function sharedItemFilter(kinds: number): (part: Part, other: Part) => Part {
  const lastSeen = new Int32Array(kinds);
  let round = 0;
  return ({ items, places }, other) => {
    round++;
    for (let at = 0; at < other.items.length; at++) lastSeen[other.items[at]!] = round;
    const kept = { items: new Int32Array(items.length), places: new Int32Array(items.length) };
    let count = 0;
    for (let at = 0; at < items.length; at++) {
      if (lastSeen[items[at]!] !== round) continue;
      kept.items[count] = items[at]!;
      kept.places[count++] = places[at]!;
    }
    return cut(kept, 0, count);
  };
}

/** Myers' algorithm. It gives no runs if it would need more than `limit` comparisons. */
function shortestDiff(a: Int32Array, b: Int32Array, limit: number): { runs?: Run[]; cost: number } {
  const runs: Run[] = [];
  let cost = 0;
  const isCommon = (atA: number, atB: number) => {
    if (++cost > limit) throw OVER_BUDGET;
    return a[atA] === b[atB];
  };
  // The package is CommonJS, and tools differ on whether its default export comes wrapped.
  const diffSequences = library.default ?? library;
  try {
    diffSequences(a.length, b.length, isCommon, (length, atA, atB) => runs.push({ a: atA, b: atB, length }));
    return { runs, cost };
  } catch (error) {
    if (error !== OVER_BUDGET) throw error;
    return { cost };
  }
}

/** Cuts along the diagonal, into pieces that a search is sure to finish, since its cost is at most quadratic. */
function evenCuts(lengthA: number, lengthB: number, searchLimit: number): Run[] {
  const count = Math.max(2, Math.ceil((lengthA + lengthB) / Math.sqrt(searchLimit)));
  return Array.from({ length: count - 1 }, (_, index) => ({
    a: Math.floor((lengthA * (index + 1)) / count),
    b: Math.floor((lengthB * (index + 1)) / count),
    length: 0,
  }));
}
