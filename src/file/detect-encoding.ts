import { createCodec } from './create-codec.js';
import { looksBinary, unmarkedUtf16, unmarkedUtf32 } from './detect-binary.js';
import { startsWithMark, unitSize } from './byte-order.js';
import { findEncoding } from './encodings.js';
import { guessEncoding } from './guess/guess-encoding.js';
import { sequenceLength, utf8Codec } from './utf-8.js';

export interface Detection {
  readonly encoding: string;
  /** Whether the encoding is neither declared nor proved by the bytes read so far. */
  readonly guessed: boolean;
  /**
   * What the encoding is based on. `named`: it was declared, and is final. `bytes`: it was detected, and later bytes
   * may disprove it. `ascii`: all text so far is ASCII, so later bytes decide without changing that text.
   */
  readonly basis: 'named' | 'bytes' | 'ascii';
}

export interface DetectionHints {
  /** Whether the file ends where the bytes do. */
  readonly isWhole: boolean;
  /** The encoding that a `Content-Type` names. */
  readonly charset?: string;
  readonly locale?: string;
}

const SAMPLE_SIZE = 32_768;

/** A run of this many NULs is a hole left by a crash or a log rotation. Detection ignores it. */
const MIN_HOLE = 16;

/** UTF-32 is tested first, because its byte order mark starts with that of UTF-16. */
const MARKED = ['utf-8', 'utf-32le', 'utf-32be', 'utf-16le', 'utf-16be'];

const certain = (encoding: string): Detection => ({ encoding, guessed: false, basis: 'named' });
const guess = (encoding: string): Detection => ({ encoding, guessed: true, basis: 'bytes' });

/** Returns `undefined` for binary data. */
export function detectEncoding(bytes: Uint8Array, { isWhole, charset, locale }: DetectionHints): Detection | undefined {
  const marked = MARKED.find((encoding) => startsWithMark(bytes, encoding));
  if (marked) return certain(marked);
  const named = charset && !/ascii/i.test(charset) ? findEncoding(charset) : undefined;
  if (named && unitSize(named) > 1) return certain(named);
  const start = withoutHoles(bytes);
  if (bytes.length > 0 && (start.length === 0 || looksBinary(start))) {
    const encoding = unmarkedUtf32(start) ?? unmarkedUtf16(start);
    return encoding ? guess(encoding) : undefined;
  }

  const text = isWhole ? bytes : withoutLastWord(bytes);
  const { strayBytes, wideCharacters } = utf8Codec.summarize(text);
  const isUtf8 = strayBytes === 0 || wideCharacters > strayBytes;
  const isAscii = strayBytes + wideCharacters === 0;
  const declared = isAscii || !isUtf8 ? declaredEncoding(bytes, isAscii) : undefined;
  for (const encoding of [named, declared]) {
    // Servers and templates often declare UTF-8 wrongly, so the rest of the file is still checked.
    if (encoding === 'utf-8' && isUtf8) return { encoding, guessed: false, basis: 'bytes' };
    if (encoding && encoding !== 'utf-8' && fits(text, encoding)) return certain(encoding);
  }
  return isAscii ? sevenBitEncoding(bytes, isWhole) : detectByContent(bytes, { isWhole, locale });
}

/** Tells UTF-8 from the legacy encodings that share ASCII with it, by what the bytes above ASCII look like. */
export function detectByContent(bytes: Uint8Array, { isWhole, locale }: DetectionHints): Detection {
  const text = isWhole ? bytes : withoutLastWord(bytes);
  const { strayBytes, wideCharacters } = utf8Codec.summarize(text);
  if (strayBytes + wideCharacters === 0) return { encoding: 'utf-8', guessed: !isWhole, basis: 'ascii' };
  // A log may end in the middle of its first non-ASCII character, which its writer will complete.
  if (wideCharacters === 0 && strayBytes <= 3 && isStartOfCharacter(text.subarray(-strayBytes))) {
    return { ...guess(strayBytes > 1 ? 'utf-8' : guessEncoding(text, locale)), basis: 'ascii' };
  }
  // Other encodings seldom form valid sequences by chance, so a few stray bytes do not speak against UTF-8.
  if (wideCharacters <= strayBytes || isUtf8ByChance(text)) return guess(guessEncoding(text, locale));
  return { encoding: 'utf-8', guessed: wideCharacters < strayBytes * 10, basis: 'bytes' };
}

function isStartOfCharacter(bytes: Uint8Array): boolean {
  return [0x80, 0xa0].some((next) => sequenceLength(Uint8Array.of(...bytes, next, 0x80, 0x80), 0) > bytes.length);
}

/**
 * Detects legacy text that is valid UTF-8 by chance. If a table's only non-ASCII character is a unit, such as 元 in GBK,
 * it reads as one rare letter repeated throughout.
 */
function isUtf8ByChance(bytes: Uint8Array): boolean {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const text = utf8Codec.decode(bytes.subarray(first, utf8Codec.boundary(bytes, first + SAMPLE_SIZE)));
  const [character = ''] = text;
  const isRare = /[\u0500-\u052f\u0700-\u077f]/.test(character);
  return isRare && !/\P{ASCII}/u.test(text.replaceAll(character, ''));
}

/** Drops the end of a partial sample, which may stop in the middle of a character. */
function withoutLastWord(bytes: Uint8Array): Uint8Array {
  const end = bytes.findLastIndex((byte) => byte < 0x30) + 1;
  return bytes.subarray(0, bytes.length - end < 16 ? end : utf8Codec.boundary(bytes, bytes.length - 4));
}

/**
 * A sample from the start of the bytes, without holes. It drops multiples of four bytes, to keep UTF-16 and UTF-32
 * aligned.
 */
function withoutHoles(bytes: Uint8Array): Uint8Array {
  const sample = new Uint8Array(SAMPLE_SIZE);
  let size = 0;
  for (let at = 0; at < bytes.length && size < SAMPLE_SIZE; at++) {
    let end = at;
    while (bytes[end] === 0) end++;
    if (end - at >= MIN_HOLE) at += (end - at) & ~3;
    if (at < bytes.length) sample[size++] = bytes[at]!;
  }
  return sample.subarray(0, size);
}

/** An encoding declaration in XML, HTML or CSS, or in a comment on the first two lines, as in Python and Ruby. */
const DECLARATION =
  /(?:^<\?xml\s[^>]*?encoding\s*=|<meta\s[^>]*?charset\s*=|^@charset|^(?:.*\r?\n)?[ \t]*#.*?coding[:=])\s*["']?([\w-]+)/i;

/** The encoding that a file names near its start. */
function declaredEncoding(bytes: Uint8Array, isAscii: boolean): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  const [declaration = '', label] = DECLARATION.exec(start) ?? [];
  // The meta tag may be in a string in source code, and pure ASCII gives no way to verify it.
  if (isAscii && /^<meta/i.test(declaration) && !/^\s*</.test(start)) return undefined;
  // Ignore a declaration of ASCII: it does not say how non-ASCII text would be encoded.
  const encoding = label && !/ascii/i.test(label) ? findEncoding(label) : undefined;
  return encoding && unitSize(encoding) === 1 ? encoding : undefined;
}

/** Whether the bytes have next to no undecodable bytes and control codes in an encoding. */
function fits(bytes: Uint8Array, encoding: string): boolean {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  if (first < 0) return true;
  const text = createCodec(encoding).decode(bytes.subarray(first, first + SAMPLE_SIZE));
  const count = (pattern: RegExp) => text.slice(0, SAMPLE_SIZE / 4).match(pattern)?.length ?? 0;
  return count(/[\p{Cs}\x80-\x9f]/gu) <= count(/\P{ASCII}/gu) / 20;
}

/** ASCII reads the same in most encodings, but the rest of a file may not be ASCII. */
function sevenBitEncoding(bytes: Uint8Array, isWhole: boolean): Detection | undefined {
  for (let at = 0; (at = bytes.indexOf(0x1b, at) + 1) > 0;) {
    const escape = String.fromCharCode(...bytes.subarray(at, at + 4));
    if (/^\$[@B][!-~]{2}/.test(escape)) return guess('iso-2022-jp');
    // ISO-2022-KR and ISO-2022-CN, which the platform does not decode.
    if (/^\$\)[ACG]/.test(escape)) return undefined;
  }
  return { encoding: 'utf-8', guessed: !isWhole, basis: 'ascii' };
}
