import { numberTexts } from '../lines/compare-lines.js';
import type { Hunk } from '../lines/hunk.js';
import { boundsOf, hunksOf, slideBlocks } from '../lines/slide.js';
import { LINES_PER_STEP, type Steps } from '../lines/steps.js';
import { sharedEnds } from '../lines/shared-ends.js';
import { pairItems } from './myers.js';

/** For longer texts git takes further shortcuts, which are not followed here. */
const MAX_LINES = 32_000;
/** How many lines to each side of a frequent line decide whether it is matched. */
const NEIGHBOURHOOD = 100;

/** How often the other text has a line. */
type Frequency = 'absent' | 'rare' | 'frequent';

/**
 * Whether a frequent line, such as a blank one, stands within rewritten text. Around it, up to the nearest rare lines,
 * there must be absent lines on both sides, and over three times as many as frequent ones. It counts once for each side.
 */
function isAmidRewrite(frequencies: readonly Frequency[], index: number): boolean {
  let balance = 0;
  for (const step of [-1, 1]) {
    let hasAbsent = false;
    for (let distance = 0; distance <= NEIGHBOURHOOD; distance++) {
      const frequency = frequencies[index + distance * step] ?? 'rare';
      if (frequency === 'rare') break;
      hasAbsent ||= frequency === 'absent';
      balance += frequency === 'absent' ? 1 : -3;
    }
    if (!hasAbsent) return false;
  }
  return balance > 0;
}

/** The indexes, between `from` and `to`, of the lines that may be matched with lines of the other text. */
function* candidates(lines: Int32Array, from: number, to: number, other: Int32Array, kinds: number): Steps<Int32Array> {
  const counts = new Int32Array(kinds);
  for (const line of other) counts[line]!++;
  // The first power of two above the square root of the text's length.
  let often = 1;
  while (often * often <= lines.length) often *= 2;
  const frequencies = Array.from(lines.subarray(from, to), (line): Frequency =>
    counts[line] === 0 ? 'absent' : counts[line]! < often ? 'rare' : 'frequent',
  );
  const indexes: number[] = [];
  for (const [index, frequency] of frequencies.entries()) {
    if (frequency === 'rare' || (frequency === 'frequent' && !isAmidRewrite(frequencies, index))) {
      indexes.push(from + index);
    }
    if (index % LINES_PER_STEP === 0) yield;
  }
  return Int32Array.from(indexes);
}

/** Git counts no line after the last break. */
const withoutEmptyEnd = (lines: readonly string[]) => (lines.at(-1) === '' ? lines.slice(0, -1) : lines);

/**
 * The hunks that git merges by, which are not always the shortest diff. Whether two changes conflict depends on exactly
 * which lines were matched, so no other diff gives git's merges. Returns nothing for texts that are too long, or that
 * need more than `maxComparisons`.
 */
export function* diffLikeGit(
  linesA: readonly string[],
  linesB: readonly string[],
  maxComparisons = Infinity,
): Steps<Hunk[] | undefined> {
  if (Math.max(linesA.length, linesB.length) > MAX_LINES) return undefined;
  const numbers = new Map<string, number>();
  const a = yield* numberTexts(withoutEmptyEnd(linesA), numbers);
  const b = yield* numberTexts(withoutEmptyEnd(linesB), numbers);
  const [head, tail] = sharedEnds(a, b);
  const changedA = new Uint8Array(a.length).fill(1, head, a.length - tail);
  const changedB = new Uint8Array(b.length).fill(1, head, b.length - tail);
  const placesA = yield* candidates(a, head, a.length - tail, b, numbers.size);
  const placesB = yield* candidates(b, head, b.length - tail, a, numbers.size);
  const [itemsA, itemsB] = [placesA.map((place) => a[place]!), placesB.map((place) => b[place]!)];
  const allowance = { left: maxComparisons };
  yield* pairItems(itemsA, itemsB, allowance, (indexA, indexB) => {
    changedA[placesA[indexA]!] = changedB[placesB[indexB]!] = 0;
  });
  if (allowance.left <= 0) return undefined;
  slideBlocks(a, changedA, changedB);
  slideBlocks(b, changedB, changedA);
  return hunksOf(boundsOf(changedA, changedB));
}
