import { boundary } from '../file/utf-8.js';
import { LINE_FEED } from '../text/line-breaks.js';
import { createFinder } from './byte-finder.js';
import type { Pattern } from './pattern.js';
import { plainPartsOf } from './plain-parts.js';

/** From this size on, counting the characters in bytes is several times faster than decoding them. */
const MIN_GAP = 1 << 11;

/**
 * Returns the next range of UTF-8 from `at` on that cannot affect a match, and so need not be decoded. An empty range
 * means "decode up to here", and is never past `limit`.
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
  /**
   * The bytes decoded on each side of a gap: enough to finish a literal's matches before it, and as context after it.
   */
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
