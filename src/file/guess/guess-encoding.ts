import { createCodec } from '../create-codec.js';
import { findEncoding } from '../encodings.js';
import { candidates, type Candidate } from './languages.js';
import { readingCost } from './reading-cost.js';

const SAMPLE_SIZE = 4096;

/** How many words are looked at in search of new ones. */
const MAX_WORDS = 50_000;

/** How much ASCII before a byte above it belongs to its word. */
const MAX_LEAD_IN = 12;

/** These bytes never occur inside a multi-byte sequence. */
const isSeparator = (byte: number) => byte < 0x30 || (byte > 0x39 && byte < 0x40);

/**
 * The distinct words that contain non-ASCII bytes, separated by spaces. Repeats are dropped, so that a thousand pound
 * signs in a price list count as one piece of evidence.
 */
function distinctWords(bytes: Uint8Array): Uint8Array {
  const seen = new Set<string>();
  const sample: number[] = [];
  for (let at = 0, words = 0; at < bytes.length && sample.length < SAMPLE_SIZE && words < MAX_WORDS; at++) {
    if (bytes[at]! < 0x80) continue;
    let from = at;
    while (from > Math.max(0, at - MAX_LEAD_IN) && !isSeparator(bytes[from - 1]!)) from--;
    while (at < Math.min(bytes.length, from + SAMPLE_SIZE) && !isSeparator(bytes[at]!)) at++;
    const word = bytes.subarray(from, at);
    const key = String.fromCharCode(...word).replace(/\d+/g, '0');
    if (!seen.has(key)) sample.push(...word, 0x20);
    seen.add(key);
    words++;
  }
  return Uint8Array.from(sample);
}

function userLocale(): string {
  return globalThis.navigator?.language ?? new Intl.DateTimeFormat().resolvedOptions().locale;
}

/**
 * The cost, in bits, of an encoding being unusual for the locale. It matters only when the bytes give little evidence.
 */
function priorCost(candidate: Candidate, usual: Candidate): number {
  if (candidate === usual) return 0;
  if (candidate === candidates[0]) return 3;
  if (candidate.isCommon) return 4.5;
  return candidate.languages === usual.languages && usual !== candidates[0] ? 4 : candidate.locales ? 8 : 9;
}

/** The legacy encoding in which the bytes read most like some language. */
export function guessEncoding(bytes: Uint8Array, locale = userLocale()): string {
  const sample = distinctWords(bytes);
  const usual = candidates.find(({ locales }) => locales?.test(locale)) ?? candidates[0]!;
  let best = { encoding: usual.encoding, cost: Infinity };
  for (const candidate of candidates) {
    const { encoding, languages } = candidate;
    if (!findEncoding(encoding)) continue;
    const codec = createCodec(encoding);
    const text = codec.decode(sample);
    const prior = priorCost(candidate, usual);
    for (const language of languages) {
      const cost = prior + readingCost(text, language, codec, best.cost - prior);
      if (cost < best.cost) best = { encoding, cost };
    }
  }
  // GBK reads the four-byte sequences too, but only GB18030 writes any that the file does not have.
  return best.encoding === 'gbk' && hasFourBytes(sample) ? 'gb18030' : best.encoding;
}

function hasFourBytes(bytes: Uint8Array): boolean {
  for (let at = 0; at < bytes.length; at += bytes[at]! > 0x80 ? 2 : 1) {
    if (bytes[at]! > 0x80 && bytes[at + 1]! >= 0x30 && bytes[at + 1]! <= 0x39) return true;
  }
  return false;
}
