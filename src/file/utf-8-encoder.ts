import type { Bytes } from './byte-source.js';
import { BYTE_ESCAPE, isByteEscape, loneSurrogates, type Encoder } from './codec.js';

/** Kept separate from the decoder, because every editor can export text but only some open files. */
export const utf8Encoder: Encoder = { encoding: 'utf-8', encode };

export function encode(text: string, keepsBytes: boolean): Bytes | number {
  const encoder = new TextEncoder();
  let bytes: Bytes | undefined;
  let size = 0;
  let from = 0;
  for (const { index } of loneSurrogates(text)) {
    const unit = text.charCodeAt(index);
    if (!keepsBytes || !isByteEscape(unit)) return index;
    bytes ??= new Uint8Array(text.length * 3);
    size += encoder.encodeInto(text.slice(from, index), bytes.subarray(size)).written;
    bytes[size++] = unit - BYTE_ESCAPE;
    from = index + 1;
  }
  if (!bytes) return encoder.encode(text);
  return bytes.slice(0, size + encoder.encodeInto(text.slice(from), bytes.subarray(size)).written);
}
