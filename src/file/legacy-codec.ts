import { CARRIAGE_RETURN, LINE_FEED } from '../text/line-breaks.js';
import type { Bytes } from './byte-source.js';
import { BYTE_ESCAPE, isByteEscape, unitsToText, type ByteSummary, type Codec, type Slicer } from './codec.js';
import { INVALID, LegacyTable, writeSequence } from './legacy-table.js';
import { utf8Codec } from './utf-8.js';

/** No byte below this one is ever part of a longer sequence. */
const LOWEST_TRAIL = 0x30;

/** Any encoding that is ASCII below 0x80 and has no shift states. */
export class LegacyCodec implements Codec {
  private readonly table: LegacyTable;
  /** The one or two units of the character that `step` last crossed. */
  private units = 0;

  constructor(readonly encoding: string) {
    this.table = new LegacyTable(encoding);
  }

  boundary(bytes: Uint8Array, limit: number): number {
    let at = limit;
    // A trail byte can look like a lead byte, so characters are counted from the last place that is certain.
    while (this.table.isMultiByte && at > 0 && bytes[at - 1]! >= LOWEST_TRAIL) at--;
    while (at < limit) at = this.step(bytes, at);
    return bytes[at - 1] === CARRIAGE_RETURN && bytes[at] === LINE_FEED ? at + 1 : at;
  }

  decode(bytes: Uint8Array): string {
    const units = new Uint16Array(bytes.length);
    let count = 0;
    for (let at = 0; at < bytes.length;) {
      if (bytes[at]! < 0x80) {
        units[count++] = bytes[at++]!;
      } else {
        at = this.step(bytes, at);
        units[count++] = this.units;
        if (this.units > 0xffff) units[count++] = this.units >>> 16;
      }
    }
    return unitsToText(units.subarray(0, count));
  }

  summarize(bytes: Uint8Array): ByteSummary {
    // The bytes of CR and LF are never part of another character, here as in UTF-8, whose scan is the fastest.
    const asUtf8 = utf8Codec.summarize(bytes);
    if (asUtf8.isPlain && asUtf8.length === bytes.length) return asUtf8;
    let length = bytes.length;
    for (let at = 0; this.table.isMultiByte && at < bytes.length; at++) {
      if (bytes[at]! < 0x80) continue;
      const next = this.step(bytes, at);
      length -= next - at - (this.units > 0xffff ? 2 : 1);
      at = next - 1;
    }
    this.step(bytes, 0);
    return { ...asUtf8, length, firstUnit: this.units & 0xffff, isPlain: false };
  }

  encode(text: string, keepsBytes: boolean): Bytes | number {
    const { table } = this;
    const bytes = new Uint8Array(text.length * (table.isMultiByte ? 4 : 1));
    let size = 0;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit < 0x80) {
        bytes[size++] = unit;
        continue;
      }
      // Two units share a sequence as a surrogate pair or, in Big5, as a letter with a macron or a caron.
      const next = text.charCodeAt(index + 1);
      const mayPair = unit >> 10 === 0x36 ? next >> 10 === 0x37 : next === 0x304 || next === 0x30c;
      const pair = mayPair ? table.sequenceOf((unit | (next << 16)) >>> 0) : undefined;
      const sequence = pair ?? (keepsBytes && isByteEscape(unit) ? unit - BYTE_ESCAPE : table.sequenceOf(unit));
      if (!sequence) return index;
      size = writeSequence(sequence, bytes, size);
      if (pair) index++;
    }
    return size === bytes.length ? bytes : bytes.slice(0, size);
  }

  slicer(bytes: Bytes): Slicer {
    if (!this.table.isMultiByte) return (from, to) => bytes.subarray(from, to);
    // Where each unit starts, or -1 for the second of two that share a sequence.
    const starts = new Int32Array(bytes.length + 1);
    let count = 0;
    for (let at = 0; at < bytes.length;) {
      starts[count++] = at;
      at = this.step(bytes, at);
      if (this.units > 0xffff) starts[count++] = -1;
    }
    starts[count] = bytes.length;
    return (from, to) => (starts[from]! < 0 || starts[to]! < 0 ? undefined : bytes.subarray(starts[from], starts[to]));
  }

  /** Crosses one character, or one byte that starts none. */
  private step(bytes: Uint8Array, at: number): number {
    const { table } = this;
    const lead = bytes[at]!;
    this.units = lead;
    if (lead < 0x80) return at + 1;
    let length = 1;
    let units = table.unitsOf(lead);
    if (units === INVALID && table.isMultiByte) {
      const second = bytes[at + 1] ?? 0;
      length = table.hasFourBytes && second < 0x40 ? 4 : lead === 0x8f && this.encoding === 'euc-jp' ? 3 : 2;
      let sequence = lead;
      for (let index = 1; index < length; index++) sequence = sequence * 0x100 + (bytes[at + index] ?? 0);
      const isWellShaped = length < 4 || (sequence & 0xf080f0) === 0x308030;
      if (second >= LOWEST_TRAIL && at + length <= bytes.length && isWellShaped) units = table.unitsOf(sequence);
    }
    this.units = units === INVALID ? BYTE_ESCAPE + lead : units;
    return at + (units === INVALID ? 1 : length);
  }
}
