import { boundary } from '../file/utf-8.js';
import { LINE_FEED } from '../text/line-breaks.js';
import { createFinder } from './byte-finder.js';
import type { Pattern } from './pattern.js';
import { plainPartsOf } from './plain-parts.js';

/** Counting the characters of bytes is several times as fast as decoding them, from this many on. */
const MIN_GAP = 1 << 11;

/**
 * Gives the next stretch of UTF-8 from `at` on that no match depends on. An empty one only says how far to decode, which
 * is `limit` at most.
 */
export type GapFinder = (bytes: Uint8Array, at: number, limit: number) => [from: number, to: number];

/** Finds gaps by the bytes that every match holds, for a pattern that has any. */
export function createGapFinder(pattern: Pattern): GapFinder | undefined {
  const { literalLength, multiline, flags } = pattern;
  const parts = multiline ? [] : plainPartsOf(pattern);
  if (parts.length === 0) return undefined;
  const find = createFinder(
    parts.map((part) => new TextEncoder().encode(part)),
    flags.includes('i'),
  );
  /** So many bytes on either side of a gap settle a literal's matches before it, and are context after it. */
  const margin = literalLength * 9 + 64;
  return (bytes, at, limit) => {
    if (!literalLength && !bytes.subarray(at, limit).includes(LINE_FEED)) return [limit, limit];
    const hit = find(bytes, at);
    const free = bytes.subarray(at, hit);
    // Any other pattern may look as far as the ends of its line.
    const [from, to] = literalLength
      ? [margin, free.length - margin]
      : [free.indexOf(LINE_FEED) + 1, free.lastIndexOf(LINE_FEED, -2) + 1];
    if (to - from >= MIN_GAP) return [boundary(bytes, at + from), boundary(bytes, at + to)];
    const end = Math.min(limit, boundary(bytes, Math.max(hit, at + MIN_GAP)));
    return [end, end];
  };
}
