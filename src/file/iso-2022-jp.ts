import { CARRIAGE_RETURN } from '../text/line-breaks.js';
import type { Bytes } from './byte-source.js';
import { BYTE_ESCAPE, isByteEscape, summarizeDecoded, unitsToText, type ByteSummary, type Codec } from './codec.js';
import { INVALID, LegacyTable } from './legacy-table.js';

const ESCAPE = 0x1b;

/** Each set of characters by the two bytes that follow ESC to switch to it. */
const ASCII = 0x2842;
const ROMAN = 0x284a;
const KANA = 0x2849;
const KANJI = 0x2442;
const OLD_KANJI = 0x2440;
const SETS = [ASCII, ROMAN, KANA, KANJI, OLD_KANJI];

/** The two characters that JIS-Roman has in place of the backslash and the tilde. */
const ROMAN_UNITS: Readonly<Record<number, number>> = { 0x5c: 0xa5, 0x7e: 0x203e };
const ROMAN_BYTES: Readonly<Record<number, number>> = { 0xa5: 0x5c, 0x203e: 0x7e };

const FIRST_HALF_WIDTH = 0xff61;
const LAST_HALF_WIDTH = 0xff9f;

function switchAt(bytes: Uint8Array, at: number): number | undefined {
  return bytes[at] === ESCAPE ? SETS.find((set) => set === ((bytes[at + 1]! << 8) | bytes[at + 2]!)) : undefined;
}

/** The Japanese encoding of mail. What a byte means depends on the escapes before it, so a file in it is never paged. */
export class Iso2022JpCodec implements Codec {
  readonly encoding = 'iso-2022-jp';
  readonly hasStates = true;
  /** EUC-JP has the same characters, with the top bit of each byte set. */
  private readonly table = new LegacyTable('euc-jp');
  private kanji = KANJI;
  private hasKana = false;

  /** Unlike other codecs, it looks back: to the last place up to `limit` at which ASCII is in force. */
  boundary(bytes: Uint8Array, limit: number): number {
    let last = 0;
    for (let at = 0, set = ASCII; at < limit; at++) {
      if (set === ASCII && bytes[at - 1] !== CARRIAGE_RETURN) last = at;
      const next = switchAt(bytes, at);
      if (next) [set, at] = [next, at + 2];
    }
    return last;
  }

  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0, set = ASCII; at < bytes.length; at++) {
      const byte = bytes[at]!;
      const next = switchAt(bytes, at);
      if (next) {
        [set, at] = [next, at + 2];
        if (set === KANA) this.hasKana = true;
        if (set === OLD_KANJI) this.kanji = set;
      } else if (byte > 0x7f) units[count++] = BYTE_ESCAPE + byte;
      else if (set === ASCII || byte <= 0x20 || byte === 0x7f) units[count++] = byte;
      else if (set === ROMAN) units[count++] = ROMAN_UNITS[byte] ?? byte;
      else if (set === KANA) units[count++] = byte < 0x60 ? FIRST_HALF_WIDTH + byte - 0x21 : byte;
      else {
        const trail = bytes[at + 1] ?? 0;
        const isPair = trail > 0x20 && trail < 0x7f;
        const unit = isPair ? this.table.unitsOf((byte << 8) | trail | 0x8080) : INVALID;
        units[count++] = unit === INVALID ? BYTE_ESCAPE + byte : unit;
        if (isPair && unit === INVALID) units[count++] = BYTE_ESCAPE + trail;
        if (isPair) at++;
      }
    }
    return unitsToText(units.subarray(0, count));
  }

  summarize(bytes: Uint8Array): ByteSummary {
    return summarizeDecoded(this.decode(bytes));
  }

  encode(text: string, keepsBytes: boolean): Bytes | number {
    const bytes = new Uint8Array(text.length * 5 + 3);
    let size = 0;
    let current = ASCII;
    function write(set: number, sequence?: number): void {
      if (set !== current) bytes.set([ESCAPE, set >> 8, (current = set) & 0xff], (size += 3) - 3);
      if (sequence === undefined) return;
      if (sequence > 0xff) bytes[size++] = sequence >> 8;
      bytes[size++] = sequence;
    }
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      const isHalfWidth = unit >= FIRST_HALF_WIDTH && unit <= LAST_HALF_WIDTH;
      // Written as it is, such text would be read back as a switch.
      if (unit === ESCAPE && /^(\([BJI]|\$[@B])/.test(text.slice(index + 1, index + 3))) return index;
      if (unit < 0x80) write(ASCII, unit);
      else if (unit in ROMAN_BYTES) write(ROMAN, ROMAN_BYTES[unit]);
      else if (isHalfWidth && this.hasKana) write(KANA, unit - FIRST_HALF_WIDTH + 0x21);
      else if (keepsBytes && unit >> 8 === BYTE_ESCAPE >> 8)
        write(isByteEscape(unit) ? current : this.kanji, unit & 0xff);
      else {
        const sequence = this.table.sequenceOf(isHalfWidth ? toFullWidth(unit) : unit) ?? 0;
        if (sequence < 0xa1a1 || sequence > 0xfefe) return index;
        write(this.kanji, sequence & 0x7f7f);
      }
    }
    write(ASCII);
    return bytes.slice(0, size);
  }
}

/** As the Encoding Standard writes half-width kana. The two sound marks become signs of their own, not combining ones. */
function toFullWidth(unit: number): number {
  return unit >= 0xff9e ? unit - 0xff9e + 0x309b : String.fromCharCode(unit).normalize('NFKC').charCodeAt(0);
}
