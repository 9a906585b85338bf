import { boundary } from '../file/utf-8.js';

/** Shorter runs of ASCII are not worth copying separately. Longer ones would exceed the argument limit of a call. */
const MIN_RUN = 256;
const MAX_RUN = 8192;

/**
 * Decodes valid UTF-8 that is read once and dropped. Chromium allocates a `TextDecoder`'s strings outside its heap,
 * where gigabytes of them cost twice as much as short-lived heap strings. So runs of ASCII bypass the decoder.
 */
export function decodeTemporary(decoder: TextDecoder, bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0, step = MIN_RUN; at < bytes.length;) {
    const limit = Math.min(bytes.length - 3, at + MAX_RUN);
    let end = at;
    while (end < limit && (view.getInt32(end, true) & 0x80808080) === 0) end += 4;
    const isRun = end - at >= MIN_RUN;
    // Text that is mostly not ASCII goes to the decoder in ever larger parts.
    step = isRun ? MIN_RUN : step * 2;
    const part = bytes.subarray(at, (at = isRun ? end : boundary(bytes, at + step)));
    text += isRun ? Reflect.apply(String.fromCharCode, null, part) : decoder.decode(part);
  }
  return text;
}
