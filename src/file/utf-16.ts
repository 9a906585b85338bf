import { areInseparable } from '../text/line-breaks.js';
import { loneSurrogates, summarizeText, unitsToText, type Codec } from './codec.js';

/** Takes even numbers of bytes. The odd byte at the end of a cut-off file is kept beside its text. */
export function utf16Codec(encoding: string): Codec {
  const [low, high] = encoding === 'utf-16le' ? [0, 1] : [1, 0];
  const unitAt = (bytes: Uint8Array, at: number) => bytes[at + low]! | (bytes[at + high]! << 8);

  function decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length >> 1);
    for (let index = 0; index < units.length; index++) units[index] = unitAt(bytes, index * 2);
    return unitsToText(units);
  }

  return {
    encoding,
    decode,
    summarize: (bytes) => summarizeText(decode(bytes)),
    boundary(bytes, limit) {
      const at = limit + (limit % 2);
      return areInseparable(unitAt(bytes, at - 2), unitAt(bytes, at)) ? at + 2 : at;
    },
    encode(text, keepsBytes) {
      if (!keepsBytes) for (const { index } of loneSurrogates(text)) return index;
      const bytes = new Uint8Array(text.length * 2);
      for (let index = 0; index < text.length; index++) {
        bytes[index * 2 + low] = text.charCodeAt(index);
        bytes[index * 2 + high] = text.charCodeAt(index) >> 8;
      }
      return bytes;
    },
  };
}
