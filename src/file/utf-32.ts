import { CARRIAGE_RETURN, LINE_FEED } from '../text/line-breaks.js';
import { BYTE_ESCAPE, summarizeDecoded, unitsToText, type Codec } from './codec.js';

/** Takes whole fours of bytes. Four that are no character are decoded as four undecodable bytes. */
export function utf32Codec(encoding: string): Codec {
  const isLittle = encoding === 'utf-32le';
  const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

  function decode(bytes: Uint8Array): string {
    const view = viewOf(bytes);
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
      const point = view.getUint32(at, isLittle);
      if (point > 0x10ffff || point >> 11 === 0x1b) {
        for (const byte of bytes.subarray(at, at + 4)) units[count++] = BYTE_ESCAPE + byte;
      } else if (point > 0xffff) {
        units[count++] = 0xd7c0 + (point >> 10);
        units[count++] = 0xdc00 + (point & 0x3ff);
      } else units[count++] = point;
    }
    return unitsToText(units.subarray(0, count));
  }

  return {
    encoding,
    decode,
    summarize: (bytes) => summarizeDecoded(decode(bytes)),
    boundary(bytes, limit) {
      const at = (limit + 3) & ~3;
      if (at === 0 || at + 4 > bytes.length) return at;
      const pointAt = (offset: number) => viewOf(bytes).getUint32(offset, isLittle);
      return pointAt(at - 4) === CARRIAGE_RETURN && pointAt(at) === LINE_FEED ? at + 4 : at;
    },
    encode(text, keepsBytes) {
      const bytes = new Uint8Array(text.length * 4);
      const view = viewOf(bytes);
      let size = 0;
      for (let index = 0; index < text.length; size += 4) {
        const point = text.codePointAt(index)!;
        if (point >> 11 !== 0x1b) {
          view.setUint32(size, point, isLittle);
          index += point > 0xffff ? 2 : 1;
          continue;
        }
        if (!keepsBytes || !/^[\udc00-\udcff]{4}/.test(text.slice(index, index + 4))) return index;
        for (let at = size; at < size + 4; at++) bytes[at] = text.charCodeAt(index++) - BYTE_ESCAPE;
      }
      return size === bytes.length ? bytes : bytes.slice(0, size);
    },
  };
}
