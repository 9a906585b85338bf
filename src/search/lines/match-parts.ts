import { BlobReader } from '../../file/blob-reader.js';
import { boundary } from '../../file/utf-8.js';
import type { Pause } from '../../tasks/time-slices.js';
import { splitLines } from '../../text/line-breaks.js';
import { createFinder } from '../byte-finder.js';
import { decodeTemporary } from '../decode-temporary.js';
import { plainPartsOf } from '../plain-parts.js';
import type { TextPart } from '../scan-parts.js';
import { lineFeedsIn } from './line-feeds.js';
import { createLineTest, type LineRules } from './line-query.js';

export interface LinesRequest extends LineRules {
  /** The start of the first line, which the parts go on with. */
  readonly carry: string;
  readonly parts: readonly TextPart[];
  /** Whether the parts end the text, and so its last line. An empty last line is no line. */
  readonly last: boolean;
}

export interface LinesReply {
  /** The lines that match, counted from the first. */
  readonly matches: Uint32Array;
  /** How many line breaks the parts hold. */
  readonly breaks: number;
  /** The unfinished line at the end. */
  readonly carry: string;
}

/** Small pieces of text are cheap to garbage-collect, and small blocks of bytes stay in the CPU cache. */
const PIECE_SIZE = 1 << 15;
const BLOCK_SIZE = 1 << 18;
const READ_SIZE = 1 << 20;

/** Finds the matching lines. Where every match holds some plain text, only the lines with its bytes are decoded. */
export async function matchParts(
  request: LinesRequest,
  pause: Pause,
  guard: (run: () => void) => void = (run) => run(),
): Promise<LinesReply> {
  const isMatch = createLineTest(request);
  const find = finderOf(request);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const matches: number[] = [];
  let { carry } = request;
  let line = 0;

  function addText(text: string): void {
    const lines = text.includes('\r') ? splitLines(text) : text.split('\n');
    lines[0] = carry + lines[0];
    carry = lines.pop()!;
    for (const content of lines) {
      if (isMatch(content)) matches.push(line);
      line++;
    }
  }

  function addDecoded(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length;) {
      addText(decodeTemporary(decoder, bytes.subarray(at, (at = boundary(bytes, at + PIECE_SIZE)))));
    }
  }

  function addBlock(bytes: Uint8Array): void {
    const feeds = find && lineFeedsIn(bytes, !!request.ignored);
    if (!feeds?.length) return addDecoded(bytes);
    const [first, last] = [feeds[0]! + 1, feeds.at(-1)! + 1];
    addDecoded(bytes.subarray(0, first));
    const above = line - 1;
    for (let index = 0, hit; (hit = find!(bytes, feeds[index]! + 1)) < last;) {
      const start = index;
      while (feeds[index]! < hit) index++;
      index = Math.max(index, start + 1);
      const text = decoder.decode(bytes.subarray(feeds[index - 1]! + 1, feeds[index]));
      if (isMatch(text.endsWith('\r') ? text.slice(0, -1) : text)) matches.push(above + index);
      if (index === feeds.length - 1) break;
    }
    line = above + feeds.length;
    addDecoded(bytes.subarray(last));
  }

  /** Returns the number of bytes left unread, which may be part of a character or of a CRLF. */
  async function addBytes(bytes: Uint8Array, isWhole: boolean): Promise<number> {
    const end = isWhole ? bytes.length : boundary(bytes, bytes.length - 8);
    for (let at = 0; at < end;) {
      const block = bytes.subarray(at, (at = Math.min(end, boundary(bytes, at + BLOCK_SIZE))));
      guard(() => addBlock(block));
      await pause();
    }
    return bytes.length - end;
  }

  for (const part of request.parts) {
    if (typeof part === 'string') guard(() => addText(part));
    else if (ArrayBuffer.isView(part)) await addBytes(part, true);
    else {
      const reader = new BlobReader(part);
      try {
        for (let left = part.size, kept = 0; left > 0;) {
          const size = Math.min(left, READ_SIZE - kept);
          left -= size;
          kept = await addBytes(await reader.read(size, kept), left === 0);
        }
      } finally {
        reader.close();
      }
    }
  }
  if (request.last && carry) guard(() => isMatch(carry) && matches.push(line));
  return { matches: Uint32Array.from(matches), breaks: line, carry: request.last ? '' : carry };
}

function finderOf({ include, parts }: LinesRequest) {
  const needles = include.map(plainPartsOf);
  const hasBytes = parts.some((part) => typeof part !== 'string');
  if (!hasBytes || include.length === 0 || needles.some(({ length }) => length === 0)) return undefined;
  const encode = (needle: string) => new TextEncoder().encode(needle);
  return createFinder(needles.flat().map(encode), include[0]!.flags.includes('i'));
}
