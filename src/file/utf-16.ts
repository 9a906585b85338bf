import { areInseparable, CARRIAGE_RETURN, LINE_FEED } from '../text/line-breaks.js';
import { loneSurrogates, NOT_UTF8, unitsToText, type ByteSummary, type Codec } from './codec.js';

/** Takes even numbers of bytes. The odd byte at the end of a cut-off file is kept beside its text. */
export function utf16Codec(encoding: string): Codec {
  const [low, high] = encoding === 'utf-16le' ? [0, 1] : [1, 0];
  const unitAt = (bytes: Uint8Array, at: number) => bytes[at + low]! | (bytes[at + high]! << 8);

  const strictDecoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });

  function decode(bytes: Uint8Array): string {
    try {
      return strictDecoder.decode(bytes);
    } catch {
      return decodeWithLoneSurrogates(bytes);
    }
  }

  function decodeWithLoneSurrogates(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length >> 1);
    for (let index = 0; index < units.length; index++) units[index] = unitAt(bytes, index * 2);
    return unitsToText(units);
  }

  function summarize(bytes: Uint8Array): ByteSummary {
    const size = bytes.length & ~1;
    let [lineFeeds, crBreaks, crlfBreaks] = [0, 0, 0];
    for (let at = 0; at < size; at += 2) {
      const unit = bytes[at + low]!;
      if (unit > CARRIAGE_RETURN || bytes[at + high] !== 0) continue;
      if (unit === LINE_FEED) lineFeeds++;
      else if (unit !== CARRIAGE_RETURN) continue;
      else if (at + 2 < size && unitAt(bytes, at + 2) === LINE_FEED) crlfBreaks++;
      else crBreaks++;
    }
    const ends = { firstUnit: unitAt(bytes, 0), lastUnit: unitAt(bytes, size - 2) };
    return { length: size / 2, breaks: lineFeeds + crBreaks, crBreaks, crlfBreaks, ...ends, ...NOT_UTF8 };
  }

  return {
    encoding,
    decode,
    summarize,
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
