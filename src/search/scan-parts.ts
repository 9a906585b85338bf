import { BlobReader } from '../file/blob-reader.js';
import type { Pause } from '../file/time-slices.js';
import { utf8Codec } from '../file/utf-8.js';
import { CARRIAGE_RETURN, LINE_FEED } from '../text/line-breaks.js';
import { scan, type ScanReply, type ScanRequest } from './scan.js';

/** Text, or UTF-8 that starts and ends with whole characters and whole line breaks. */
export type TextPart = string | Uint8Array<ArrayBuffer> | Blob;

export interface PartsRequest extends ScanRequest {
  /** What follows `text`. */
  readonly parts: readonly TextPart[];
  /** The length of `text` and of the text of all the parts. */
  readonly length: number;
}

/** Decoded in pieces this small, a file takes a third of the time: most are ASCII, and all die young. */
const PIECE_SIZE = 1 << 15;
const READ_SIZE = 1 << 20;
/** Counting the characters of bytes is several times as fast as decoding them, from this many on. */
const MIN_GAP = 1 << 11;

/** The bytes that every match has, where text without them need not be decoded. */
function needleOf({
  pattern,
  template,
  copy,
}: Pick<ScanRequest, 'pattern' | 'template' | 'copy'>): Uint8Array | undefined {
  const { source, flags, literalLength } = pattern;
  const text = source.replace(/\\(.)/gs, '$1');
  const isPlain = text.length === literalLength && !flags.includes('i') && !/[\r\n]/.test(text);
  return isPlain && !template && !copy ? new TextEncoder().encode(text) : undefined;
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

/** The first offset from `at` on that parts no character and no CRLF. */
function wholeFrom(bytes: Uint8Array, at: number): number {
  while (bytes[at]! >> 6 === 2 || (bytes[at] === LINE_FEED && bytes[at - 1] === CARRIAGE_RETURN)) at++;
  return at;
}

/** Scans parts as one window, though never holding the text of more than a piece of them. */
export async function scanParts({ parts, length, ...request }: PartsRequest, pause: Pause, scanOne = scan) {
  const replies: ScanReply[] = [];
  const end = request.start + length;
  let { text, start, from, limit, keep } = request;
  let carried = text.length;
  let isDone = false;

  async function add(piece: string, isBeforeGap = false) {
    text += piece;
    const isWhole = start + text.length >= end;
    // What is carried over is searched again, so it should be the lesser part.
    if (isDone || (!isWhole && !isBeforeGap && text.length < Math.max(carried * 4, PIECE_SIZE / 2))) return;
    const copy = !!request.template;
    const reply = scanOne({ ...request, text, start, from, limit, keep, copy, last: isWhole && request.last });
    replies.push({ ...reply, carry: '' });
    start += text.length - reply.carry.length;
    text = reply.carry;
    carried = text.length;
    from = reply.next;
    limit -= reply.count;
    keep -= reply.count;
    isDone = isWhole || limit === 0 || from >= request.until;
    await pause();
  }

  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const needle = needleOf(request);
  /** So many bytes are decoded on either side of a gap, which settles the matches before it and is context after it. */
  const margin = (needle?.length ?? 0) * 6 + 64;
  /** Gives the number of bytes that are left over, as they may be half of something. */
  async function addBytes(bytes: Uint8Array, isWhole: boolean): Promise<number> {
    let at = 0;
    while (!isDone && at < bytes.length - (isWhole ? 0 : PIECE_SIZE + 4)) {
      const hit = needle ? findBytes(bytes, needle, at) : at;
      if (hit - at < MIN_GAP + 2 * margin) {
        await add(decoder.decode(bytes.subarray(at, (at = wholeFrom(bytes, at + (needle ? MIN_GAP : PIECE_SIZE))))));
        continue;
      }
      await add(decoder.decode(bytes.subarray(at, (at = wholeFrom(bytes, at + margin)))), true);
      if (isDone) break;
      start += text.length + utf8Codec.summarize(bytes.subarray(at, (at = wholeFrom(bytes, hit - margin)))).length;
      [text, carried, from] = ['', 0, Math.max(from, start)];
    }
    return bytes.length - at;
  }

  for (const part of parts) {
    if (typeof part === 'string') await add(part);
    else if (ArrayBuffer.isView(part)) await addBytes(part, true);
    else {
      const reader = new BlobReader(part);
      try {
        for (let left = part.size, kept = 0; left > 0 && !isDone;) {
          // The same total at each read lets the reader keep its buffer.
          const size = Math.min(left, READ_SIZE - kept);
          left -= size;
          kept = await addBytes(await reader.read(size, kept), left === 0);
        }
      } finally {
        reader.close();
      }
    }
  }
  if (!isDone) throw new Error('The file was changed after it was opened.');
  return { ...merge(replies, request.copy), carry: text };
}

function merge(replies: readonly ScanReply[], copy: boolean | undefined): ScanReply {
  const count = replies.reduce((sum, reply) => sum + reply.count, 0);
  const output = count > 0 || copy ? replies.map((reply) => reply.output).join('') : '';
  if (replies.length === 1) return { ...replies[0]!, output };
  const matches = new Float64Array(replies.reduce((sum, reply) => sum + reply.matches.length, 0));
  const lengths = new Uint32Array(replies.reduce((sum, reply) => sum + reply.lengths.length, 0));
  let listed = 0;
  for (const reply of replies) {
    if (reply.matches.length > 0) matches.set(reply.matches, listed * 2);
    if (reply.lengths.length > 0) lengths.set(reply.lengths, listed);
    listed += reply.count;
  }
  return { ...replies.at(-1)!, count, output, matches, lengths };
}
