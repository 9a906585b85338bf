import { loneSurrogates } from './codec.js';
import { createCodec } from './create-codec.js';
import { findEncoding, startsWithMark } from './encodings.js';
import { sequenceLength } from './utf-8.js';

export interface Detection {
  readonly encoding: string;
  /** Whether only the frequencies of its bytes speak for it. */
  readonly guessed: boolean;
}

const SAMPLE_SIZE = 32_768;

/** By how many points in a hundred another single-byte encoding must beat the most common one. */
const WESTERN_ADVANTAGE = 10;

/** With fewer bytes above ASCII, the detector only sees the language of the words around them. */
const MIN_EVIDENCE = 4;

/** Gives `undefined` for bytes that are no text. `isWhole` says that the file ends where they do. */
export async function detectEncoding(bytes: Uint8Array, isWhole: boolean): Promise<Detection | undefined> {
  const marked = ['utf-8', 'utf-16le', 'utf-16be'].find((encoding) => startsWithMark(bytes, encoding));
  // UTF-32 starts as UTF-16 does.
  if (marked) return marked === 'utf-16le' && bytes[2] === 0 && bytes[3] === 0 ? undefined : certain(marked);
  const start = bytes.subarray(0, SAMPLE_SIZE);
  if (looksBinary(start)) {
    const encoding = unmarkedUtf16(start);
    return encoding ? { encoding, guessed: true } : undefined;
  }
  // The last bytes of a part may be the start of a character.
  if (looksUtf8(bytes, isWhole ? bytes.length : bytes.length - 3)) return certain('utf-8');
  const sample = linesAboveAscii(bytes);
  const declared = declaredEncoding(bytes);
  if (declared && fits(createCodec(declared).decode(sample))) return certain(declared);
  return { encoding: await guessLegacy(sample), guessed: true };
}

/** As XML, HTML and CSS name it, or a comment on one of the first two lines, as in Python and Ruby. */
const DECLARATION =
  /(?:^<\?xml\s[^>]*?encoding\s*=|<meta\s[^>]*?charset\s*=|^@charset|^(?:.*\r?\n)?[ \t]*#.*?coding[:=])\s*["']?([\w-]+)/i;

/** The legacy encoding that a file names near its start. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 1024)))?.[1];
  // A file that says ASCII and is not has told nothing.
  const encoding = label && !/ascii/i.test(label) ? findEncoding(label) : undefined;
  return encoding?.startsWith('utf') ? undefined : encoding;
}

/** Whether a decoded sample, which may end within a character, has next to no undecodable bytes and control codes. */
function fits(text: string): boolean {
  return [...text.slice(0, -1).matchAll(/[\p{Cs}\x80-\x9f]/gu)].length <= text.length / 200;
}

function certain(encoding: string): Detection {
  return { encoding, guessed: false };
}

/** Bells, backspaces, white space, escape sequences and separators of fields all occur in text. */
function isControl(unit: number): boolean {
  return unit < 0x07 || (unit > 0x0d && unit < 0x1a);
}

/** Some NULs alone do not make a file binary: exports pad their fields with them, and crashes leave them in logs. */
function looksBinary(bytes: Uint8Array): boolean {
  let zeros = 0;
  let controls = 0;
  for (const byte of bytes) {
    if (byte === 0) zeros++;
    else if (isControl(byte)) controls++;
  }
  return zeros > bytes.length / 5 || (zeros > 0 && controls > bytes.length / 100);
}

/** The order that gives well-formed text with the most ASCII, above all spaces and line feeds, which any script has. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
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

/** Other encodings seldom form valid sequences by chance, so a few stray bytes do not speak against UTF-8. */
function looksUtf8(bytes: Uint8Array, end: number): boolean {
  let valid = 0;
  let invalid = 0;
  for (let at = 0; at < end; at++) {
    if (bytes[at]! < 0x80) continue;
    const length = sequenceLength(bytes, at);
    if (length === 0) invalid++;
    else valid++;
    at += Math.max(length - 1, 0);
  }
  return invalid === 0 || valid > invalid;
}

/** In code and logs, the lines that tell encodings apart would be outweighed by the rest. */
function linesAboveAscii(bytes: Uint8Array): Uint8Array {
  const sample = new Uint8Array(SAMPLE_SIZE);
  let size = 0;
  for (let at = 0, taken = 0; at < bytes.length && size < SAMPLE_SIZE; at++) {
    if (bytes[at]! < 0x80) continue;
    let from = at;
    while (from > Math.max(taken, at - 200) && bytes[from - 1] !== 0x0a) from--;
    taken = Math.min(bytes.indexOf(0x0a, at) + 1 || bytes.length, from + SAMPLE_SIZE - size);
    sample.set(bytes.subarray(from, taken), size);
    size += taken - from;
    at = taken - 1;
  }
  return sample.subarray(0, size);
}

/** Keeps the byte after each high one, which may be its trail, and one space for each stretch of ASCII. */
function withoutAscii(bytes: Uint8Array): Uint8Array {
  const isNearHigh = (at: number) => bytes[at]! >= 0x80 || bytes[at - 1]! >= 0x80;
  return bytes
    .map((byte, at) => (isNearHigh(at) ? byte : 0x20))
    .filter((byte, at, all) => byte !== 0x20 || all[at - 1] !== 0x20);
}

/** Accented letters come one or two at a time. Long runs of them are another script, misread. */
function isLatinNoise(text: string): boolean {
  const count = (pattern: RegExp) => text.match(pattern)?.join('').length ?? 0;
  return count(/[\x80-\u02ff]{3,}/g) > count(/\P{ASCII}/gu) / 2;
}

async function guessLegacy(sample: Uint8Array): Promise<string> {
  if (sample.filter((byte) => byte >= 0x80).length < MIN_EVIDENCE) return 'windows-1252';
  const library = await import('chardet');
  // It is CommonJS, whose exports each loader puts in another place.
  const { analyse } = 'analyse' in library ? library : (library as { default: typeof import('chardet') }).default;
  // The English of the code around a comment would otherwise speak for a Western encoding.
  const isOtherScript = isLatinNoise(createCodec('windows-1252').decode(sample));
  let best = { encoding: 'windows-1252', score: 0 };
  for (const { name, confidence } of analyse(isOtherScript ? withoutAscii(sample) : sample)) {
    let encoding = findEncoding(name);
    if (!encoding || encoding.startsWith('utf')) continue;
    const text = createCodec(encoding).decode(sample);
    if (!fits(text) || isLatinNoise(text)) continue;
    if (encoding === 'gb18030' && typeof createCodec('gbk').encode(text, true) !== 'number') encoding = 'gbk';
    const score = confidence + (encoding === 'windows-1252' ? WESTERN_ADVANTAGE : 0);
    if (score > best.score) best = { encoding, score };
  }
  return best.encoding;
}
