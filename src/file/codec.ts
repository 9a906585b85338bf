import { summarize } from '../text/line-breaks.js';
import type { PageSummary } from '../text/page.js';
import type { Bytes } from './byte-source.js';

/** An undecodable byte becomes the lone surrogate `BYTE_ESCAPE + byte`, so that saving can restore it. */
export const BYTE_ESCAPE = 0xdc00;

/** How many bytes past its limit `boundary` needs to see. */
export const LOOKAHEAD = 8;

export interface ByteSummary extends PageSummary {
  /** Whether the bytes are valid UTF-8, which anyone can decode without the codec. */
  readonly isPlain: boolean;
  /** When read as UTF-8: the counts of invalid bytes and of multi-byte characters. Both are 0 for UTF-16 and UTF-32. */
  readonly strayBytes: number;
  readonly wideCharacters: number;
}

export const NOT_UTF8 = { isPlain: false, strayBytes: 0, wideCharacters: 0 } as const;

export interface Encoder {
  readonly encoding: string;
  /** Whether escape sequences switch between character sets. If so, text can be split only after an ASCII character. */
  readonly hasStates?: boolean;
  /**
   * The bytes of a text, or the index of the first character that has none. `keepsBytes` says that the text was
   * decoded from this encoding, so that its lone surrogates stand for what they were decoded from.
   */
  encode(text: string, keepsBytes: boolean): Bytes | number;
}

/** The original bytes of a range of decoded text, or `undefined` if the range splits a byte sequence. O(1). */
export type Slicer = (from: number, to: number) => Bytes | undefined;

export interface Codec extends Encoder {
  /** The first offset from `limit` on that splits no character and no CRLF. `bytes` must start at such an offset. */
  boundary(bytes: Uint8Array, limit: number): number;
  /** Never fails, and loses nothing. */
  decode(bytes: Uint8Array): string;
  /** The summary of what `decode` would give. */
  summarize(bytes: Uint8Array): ByteSummary;
  /** Present only for encodings that can have several byte sequences for one character. */
  slicer?(bytes: Bytes): Slicer;
}

export function isByteEscape(unit: number): boolean {
  return unit >= BYTE_ESCAPE + 0x80 && unit <= BYTE_ESCAPE + 0xff;
}

/** Unlike a `TextDecoder`, this keeps lone surrogates. */
export function unitsToText(units: Uint16Array): string {
  const parts: string[] = [];
  for (let at = 0; at < units.length; at += 8192) {
    parts.push(Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + 8192)) as string);
  }
  return parts.join('');
}

export function loneSurrogates(text: string): Iterable<RegExpExecArray> {
  return /[\ud800-\udfff]/.test(text) ? text.matchAll(/\p{Cs}/gu) : [];
}

/** For a codec with no quicker way to a summary than decoding. */
export function summarizeDecoded(text: string): ByteSummary {
  return { ...summarize(text), firstUnit: text.charCodeAt(0), lastUnit: text.charCodeAt(text.length - 1), ...NOT_UTF8 };
}
