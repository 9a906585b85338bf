import { boundary } from '../file/utf-8.js';
import { LINE_FEED } from '../text/line-breaks.js';
import type { Pattern } from './pattern.js';

/** Counting the characters of bytes is several times as fast as decoding them, from this many on. */
const MIN_GAP = 1 << 11;

/**
 * Gives the next stretch of UTF-8 from `at` on that no match depends on. An empty one only says how far to decode, which
 * is `limit` at most.
 */
export type GapFinder = (bytes: Uint8Array, at: number, limit: number) => [from: number, to: number];

/** The plain characters at the start of a pattern, less one that a quantifier makes optional. */
const PREFIX = /^(?:\^|\\b)?((?:[^\\^$.*+?()[\]{}|]|\\[\\^$.*+?()[\]{}])+)(?![*?{])/u;

/** Finds gaps by the bytes that every match holds, for a pattern that has any. */
export function createGapFinder({ source, flags, literalLength, multiline }: Pattern): GapFinder | undefined {
  const escaped = literalLength ? source : !source.includes('|') && PREFIX.exec(source)?.[1];
  if (!escaped || multiline) return undefined;
  const text = escaped.replace(/\\(.)/gs, '$1');
  const ignoresCase = flags.includes('i');
  // Within ASCII a case is one bit, though K and S are also the Kelvin sign and the long s.
  const runs = ignoresCase ? text.split(/[^ -~]|[ks]/i) : [text];
  const needle = new TextEncoder().encode(runs.sort((a, b) => b.length - a.length)[0]);
  if (needle.length === 0) return undefined;
  const find = ignoresCase ? findFolded : findBytes;
  /** So many bytes on either side of a gap settle a literal's matches before it, and are context after it. */
  const margin = literalLength * 9 + 64;
  return (bytes, at, limit) => {
    if (!literalLength && !bytes.subarray(at, limit).includes(LINE_FEED)) return [limit, limit];
    const hit = find(bytes, needle, at);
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

/** Where the needle next starts, or else the end. */
function findBytes(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  for (let at = from; (at = bytes.indexOf(needle[0]!, at)) >= 0; at++) {
    let same = 1;
    while (same < needle.length && bytes[at + same] === needle[same]) same++;
    if (same === needle.length) return at;
  }
  return bytes.length;
}

/** The same, but blind to the bit that tells the cases apart, so that it may also stop too soon. */
function findFolded(bytes: Uint8Array, needle: Uint8Array, from: number): number {
  const first = needle[0]! | 32;
  for (let at = from, end = bytes.length - needle.length; at <= end; at++) {
    if ((bytes[at]! | 32) !== first) continue;
    let same = 1;
    while (same < needle.length && (bytes[at + same]! | 32) === (needle[same]! | 32)) same++;
    if (same === needle.length) return at;
  }
  return bytes.length;
}
