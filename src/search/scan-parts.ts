import { BlobReader } from '../file/blob-reader.js';
import type { Pause } from '../tasks/time-slices.js';
import { boundary, countUnits } from '../file/utf-8.js';
import { decodeTemporary } from './decode-temporary.js';
import { createGapFinder } from './gaps.js';
import { scan, type ScanReply, type ScanRequest } from './scan.js';

/** Text, or UTF-8 that starts and ends with whole characters and whole line breaks. */
export type TextPart = string | Uint8Array<ArrayBuffer> | Blob;

export interface PartsRequest extends ScanRequest {
  /** What follows `text`. */
  readonly parts: readonly TextPart[];
  /** The length of `text` and of the text of all the parts. */
  readonly length: number;
}

/** Decoding in pieces this small takes a third of the time: most are ASCII, and all are cheap to garbage-collect. */
const PIECE_SIZE = 1 << 15;
const READ_SIZE = 1 << 20;

/** Scans the parts as one window, but holds only one piece of their text in memory at a time. */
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
  const findGap = request.template || request.copy ? undefined : createGapFinder(request.pattern);
  /** Returns the number of bytes left unread, which may be part of a character or of a CRLF. */
  async function addBytes(bytes: Uint8Array, isWhole: boolean): Promise<number> {
    let at = 0;
    while (!isDone && at < bytes.length - (isWhole ? 0 : PIECE_SIZE + 4)) {
      const pieceEnd = Math.min(bytes.length, boundary(bytes, at + PIECE_SIZE));
      const [gap, next] = findGap?.(bytes, at, pieceEnd) ?? [pieceEnd, pieceEnd];
      await add(decodeTemporary(decoder, bytes.subarray(at, gap)), gap < next);
      at = next;
      if (isDone || at === gap) continue;
      start += text.length + countUnits(bytes.subarray(gap, at));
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
