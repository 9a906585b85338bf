import type { Rope } from '../text/rope.js';
import type { ScanRules } from './scan.js';

/** A longer literal would make the seams between leaves the greater part of the work. */
const MAX_LENGTH = 200;

export interface LeafBatch {
  /** `from` and `to` of each match. */
  readonly matches: Uint32Array;
  /** How far the search has come. */
  readonly next: number;
}

/** Whether the matches depend on nothing but their own characters, so that `scanLeaves` finds them. */
export function canScanLeaves(text: Rope, { pattern, except, template }: ScanRules): boolean {
  const { literalLength, multiline, wholeWord, source } = pattern;
  const isPlain = literalLength > 0 && literalLength <= MAX_LENGTH && !multiline && !wholeWord;
  const isInMemory = !text.paged && text.length < 2 ** 32;
  return isPlain && isInMemory && !template && !except?.length && !/\p{Surrogate}/u.test(source);
}

/**
 * Finds a literal in the leaves of a rope as they are, with a batch for each `size` characters. Joining them into
 * windows first would cost several times as much as the search.
 */
export function* scanLeaves(
  text: Rope,
  { pattern, ranges }: ScanRules,
  first: number,
  until: number,
  size: number,
): Generator<LeafBatch> {
  const length = pattern.literalLength;
  const regexp = new RegExp(pattern.source, pattern.flags);
  let found = new Uint32Array(64);
  let count = 0;
  let position = first;
  let searched = 0;

  function search(subject: string, start: number) {
    regexp.lastIndex = Math.max(0, position - start);
    while (regexp.test(subject)) {
      if (count === found.length) {
        const earlier = found;
        (found = new Uint32Array(count * 4)).set(earlier);
      }
      position = start + regexp.lastIndex;
      found[count++] = position - length;
      found[count++] = position;
    }
  }

  function takeBatch(next: number): LeafBatch {
    const matches = found.slice(0, count);
    count = searched = 0;
    return { matches, next };
  }

  for (const range of ranges) {
    let start = Math.max(range.from, first);
    const end = Math.min(range.to, until - 1 + length, text.length);
    if (start >= end) continue;
    let tail = '';
    for (const leaf of text.pieces(start, end) as Iterable<string>) {
      if (tail) search(tail + leaf.slice(0, length - 1), start - tail.length);
      search(leaf, start);
      if (length > 1) tail = (leaf.length < length ? tail + leaf : leaf).slice(1 - length);
      start += leaf.length;
      if ((searched += leaf.length) >= size) yield takeBatch(start);
    }
  }
  yield takeBatch(until);
}
