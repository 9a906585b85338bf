import { CARRIAGE_RETURN, LINE_FEED } from '../text/line-breaks.js';
import { BYTE_ESCAPE, unitsToText, type ByteSummary, type Codec } from './codec.js';
import { encode } from './utf-8-encoder.js';

export const utf8Codec: Codec = { encoding: 'utf-8', boundary, decode, summarize, encode };

function isContinuation(bytes: Uint8Array, at: number): boolean {
  return at < bytes.length && (bytes[at]! & 0xc0) === 0x80;
}

/** The length of the character that starts with a byte above ASCII, or 0 if none starts there. */
export function sequenceLength(bytes: Uint8Array, at: number): number {
  const lead = bytes[at]!;
  if (lead < 0xc2 || lead > 0xf4 || !isContinuation(bytes, at + 1)) return 0;
  if (lead < 0xe0) return 2;
  const second = bytes[at + 1]!;
  if (!isContinuation(bytes, at + 2)) return 0;
  // Overlong forms, surrogates and whatever lies past U+10FFFF are no characters.
  if (lead < 0xf0) return (lead === 0xe0 && second < 0xa0) || (lead === 0xed && second > 0x9f) ? 0 : 3;
  if (!isContinuation(bytes, at + 3)) return 0;
  return (lead === 0xf0 && second < 0x90) || (lead === 0xf4 && second > 0x8f) ? 0 : 4;
}

/** The first offset from `limit` on that splits no character and no CRLF. */
export function boundary(bytes: Uint8Array, limit: number): number {
  if (bytes[limit - 1] === CARRIAGE_RETURN && bytes[limit] === LINE_FEED) return limit + 1;
  let at = limit;
  while (at < limit + 3 && isContinuation(bytes, at)) at++;
  return at;
}

let strictDecoder: TextDecoder | undefined;

function decode(bytes: Uint8Array): string {
  try {
    return (strictDecoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })).decode(bytes);
  } catch {
    return decodeWithEscapes(bytes);
  }
}

function decodeWithEscapes(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes.length);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const lead = bytes[at]!;
    const length = lead < 0x80 ? 0 : sequenceLength(bytes, at);
    let point = length > 0 ? lead & (0x7f >> length) : lead < 0x80 ? lead : BYTE_ESCAPE + lead;
    for (let index = 1; index < length; index++) point = (point << 6) | (bytes[at + index]! & 0x3f);
    if (point > 0xffff) units[count++] = 0xd7c0 + (point >> 10);
    units[count++] = point > 0xffff ? 0xdc00 + (point & 0x3ff) : point;
    at += length || 1;
  }
  return unitsToText(units.subarray(0, count));
}

/** How many bytes of a word of ASCII are line feeds, or -1 if one is a carriage return. */
function lineFeedsIn(word: number): number {
  // Adding 0x7f to a byte of ASCII sets its top bit unless the byte is zero.
  if ((((word ^ 0x0d0d0d0d) + 0x7f7f7f7f) & 0x80808080) !== (0x80808080 | 0)) return -1;
  return Math.imul((~((word ^ 0x0a0a0a0a) + 0x7f7f7f7f) & 0x80808080) >>> 7, 0x01010101) >>> 24;
}

/** Skips sixteen bytes at a time where none is above ASCII or as low as CR. Indexing spends its time here. */
function summarize(bytes: Uint8Array): ByteSummary {
  const size = bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  let length = size;
  let lineFeeds = 0;
  let crBreaks = 0;
  let crlfBreaks = 0;
  let strayBytes = 0;
  let wideCharacters = 0;
  for (let at = 0; at < size;) {
    for (; at + 16 <= size; at += 16) {
      const a = view.getInt32(at, true);
      const b = view.getInt32(at + 4, true);
      const c = view.getInt32(at + 8, true);
      const d = view.getInt32(at + 12, true);
      const borrows = (a - 0x0e0e0e0e) | (b - 0x0e0e0e0e) | (c - 0x0e0e0e0e) | (d - 0x0e0e0e0e);
      const all = a | b | c | d;
      if (((all | borrows) & 0x80808080) === 0) continue;
      if ((all & 0x80808080) !== 0) break;
      const inA = lineFeedsIn(a);
      const inB = lineFeedsIn(b);
      const inC = lineFeedsIn(c);
      const inD = lineFeedsIn(d);
      if ((inA | inB | inC | inD) < 0) break;
      lineFeeds += inA + inB + inC + inD;
    }
    for (const end = Math.min(at + 16, size); at < end; at++) {
      const byte = bytes[at]!;
      if (byte > 0x7f) {
        const sequence = sequenceLength(bytes, at);
        if (sequence === 0) {
          strayBytes++;
        } else {
          wideCharacters++;
          length -= sequence === 2 ? 1 : 2;
          at += sequence - 1;
        }
      } else if (byte === LINE_FEED) {
        lineFeeds++;
      } else if (byte === CARRIAGE_RETURN) {
        if (at + 1 < size && bytes[at + 1] === LINE_FEED) crlfBreaks++;
        else crBreaks++;
      }
    }
  }
  const first = bytes[0]!;
  const firstUnit = first < 0x80 ? first : sequenceLength(bytes, 0) === 0 ? BYTE_ESCAPE + first : 0;
  const lastUnit = bytes[size - 1]! < 0x80 ? bytes[size - 1]! : 0;
  const [breaks, isPlain] = [lineFeeds + crBreaks, strayBytes === 0];
  return { length, breaks, crBreaks, crlfBreaks, firstUnit, lastUnit, isPlain, strayBytes, wideCharacters };
}

/** How many UTF-16 units valid UTF-8 decodes to. Several times as fast as a summary. */
export function countUnits(bytes: Uint8Array): number {
  const size = bytes.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, size);
  let count = size;
  for (let at = 0; at < size;) {
    for (; at + 16 <= size; at += 16) {
      const all =
        view.getInt32(at, true) |
        view.getInt32(at + 4, true) |
        view.getInt32(at + 8, true) |
        view.getInt32(at + 12, true);
      if ((all & 0x80808080) !== 0) break;
    }
    for (const end = Math.min(at + 16, size); at < end; at++) {
      const byte = bytes[at]!;
      if (byte >= 0xf0) count++;
      else if (byte >> 6 === 2) count--;
    }
  }
  return count;
}
