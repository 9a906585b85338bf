import { LINES_PER_STEP, type Steps } from './steps.js';

/** `length` items that are equal in both sequences, from `a` in one and `b` in the other. */
export interface Run {
  readonly a: number;
  readonly b: number;
  readonly length: number;
}

/** A match this long is rarely chance, so a cut there loses next to nothing against the shortest diff. */
const TRUSTED_LENGTH = 12;
/** How many items in a row are looked for together. Data with few different lines has only longer unique stretches. */
const STRETCHES = [1, 8, 64];
const REPEATED = -1;

/** Places at which two sequences can be cut into smaller problems, in order. O(n log n). */
export function* findAnchors(a: Int32Array, b: Int32Array): Steps<Run[]> {
  for (const stretch of STRETCHES) {
    const chain = yield* heaviestChain(yield* uniqueRuns(a, b, stretch), b.length);
    const trusted = chain.filter((run) => run.length >= TRUSTED_LENGTH);
    if (chain.length > 0) return trusted.length > 0 ? trusted : chain;
  }
  return [];
}

/** For the hash of each stretch, where it starts, or `REPEATED`. */
function* placesOf(items: Int32Array, stretch: number): Steps<Map<number, number>> {
  const places = new Map<number, number>();
  for (let start = 0; start + stretch <= items.length; start++) {
    let hash = items[start]!;
    for (let at = start + 1; at < start + stretch; at++)
      hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + items[at]!;
    hash &= 0x3fffffff;
    places.set(hash, places.has(hash) ? REPEATED : start);
    if (start % LINES_PER_STEP === 0) yield;
  }
  return places;
}

/** The matches around stretches that occur once in each sequence, in the order of `a`, where none overlap. */
function* uniqueRuns(a: Int32Array, b: Int32Array, stretch: number): Steps<Run[]> {
  const inB = yield* placesOf(b, stretch);
  const runs: Run[] = [];
  const taken = new Uint8Array(b.length);
  let [end, seen] = [0, 0];
  for (const [hash, place] of yield* placesOf(a, stretch)) {
    if (++seen % LINES_PER_STEP === 0) yield;
    if (place < end) continue;
    let [fromA, fromB] = [place, inB.get(hash) ?? REPEATED];
    if (fromB === REPEATED) continue;
    const matches = (atA: number, atB: number) => a[atA] === b[atB] && taken[atB] === 0;
    let length = 0;
    while (matches(fromA + length, fromB + length)) length++;
    // Equal hashes do not prove equal items.
    if (length < stretch) continue;
    for (; fromA > end && matches(fromA - 1, fromB - 1); length++) [fromA, fromB] = [fromA - 1, fromB - 1];
    runs.push({ a: fromA, b: fromB, length });
    taken.fill(1, fromB, fromB + length);
    end = fromA + length;
  }
  return runs;
}

/** Of runs that are in order in `a`, those that are in order in `b` too and match the most items together. */
function* heaviestChain(runs: readonly Run[], lengthB: number): Steps<Run[]> {
  // Runs count from 1 here, and 0 is the empty chain. `best` is a Fenwick tree over the places in `b`.
  const weights = new Int32Array(runs.length + 1);
  const previous = new Int32Array(runs.length + 1);
  const best = new Int32Array(lengthB + 1);
  const bestBefore = (place: number) => {
    let found = 0;
    for (let at = place; at > 0; at -= at & -at) if (weights[best[at]!]! > weights[found]!) found = best[at]!;
    return found;
  };
  for (let index = 1; index <= runs.length; index++) {
    const { b, length } = runs[index - 1]!;
    previous[index] = bestBefore(b);
    weights[index] = weights[previous[index]!]! + length;
    for (let at = b + 1; at <= lengthB; at += at & -at) if (weights[index]! > weights[best[at]!]!) best[at] = index;
    if (index % LINES_PER_STEP === 0) yield;
  }
  const chain: Run[] = [];
  for (let index = bestBefore(lengthB); index > 0; index = previous[index]!) chain.push(runs[index - 1]!);
  return chain.reverse();
}
