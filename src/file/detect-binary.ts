import { loneSurrogates } from './codec.js';
import { createCodec } from './create-codec.js';

/* Bytes with many NULs are either binary, or UTF-16 or UTF-32 without a byte order mark. */

/**
 * Whether a unit is a control code that text does not use. Bell, backspace, white space, ESC and field separators are
 * allowed.
 */
function isControl(unit: number): boolean {
  return unit < 0x07 || (unit > 0x0d && unit < 0x1a);
}

/** Some NULs alone do not make a file binary: exports pad their fields with them, and crashes leave them in logs. */
export function looksBinary(bytes: Uint8Array): boolean {
  const first = bytes.findIndex((byte) => byte !== 0);
  let zeros = 0;
  let controls = 0;
  // What is left of a hole at the start does not count, unless no text follows.
  for (const byte of bytes.subarray(first > 0 && bytes[first + 1] ? first : 0)) {
    if (byte === 0) zeros++;
    else if (isControl(byte)) controls++;
  }
  return zeros > bytes.length / 5 || (zeros > 0 && controls > bytes.length / 100);
}

export function unmarkedUtf32(bytes: Uint8Array): string | undefined {
  return ['utf-32le', 'utf-32be'].find((encoding) => {
    const text = createCodec(encoding).decode(bytes);
    // An array of small numbers is valid too, but has no words or lines.
    const looksLikeText = text.length > 1 && /[ \n]|^[!-~]+$/.test(text);
    return looksLikeText && [...text].every((one) => !isControl(one.charCodeAt(0)) && !/\p{Cs}/u.test(one));
  });
}

/**
 * Picks the byte order that gives valid text with the most ASCII. Spaces and line feeds count most, since every script
 * uses them.
 */
export function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 === 1 && bytes.length < 32) return undefined;
  const [little, big] = ['utf-16le', 'utf-16be'].map((encoding) => {
    const text = createCodec(encoding).decode(bytes);
    let ascii = 0;
    let faults = [...loneSurrogates(text)].length;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (isControl(unit) || unit >= 0xfffe) faults++;
      else if (unit < 0x80) ascii += unit === 0x0a || unit === 0x20 ? 8 : 1;
    }
    return faults > text.length / 500 || ascii < 2 ? 0 : ascii;
  }) as [number, number];
  return little > big * 2 ? 'utf-16le' : big > little * 2 ? 'utf-16be' : undefined;
}
