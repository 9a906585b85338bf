/*
 * The characters of a legacy encoding, as the platform's decoder gives them. A sequence of bytes is written as one
 * number, its first byte highest. One or two UTF-16 units are written as one number too, the first lowest.
 */

/** Stands for a sequence that is no character. No sequence above ASCII decodes to an ASCII unit. */
export const INVALID = 1;

const GB18030_REPLACEMENT_CHARACTER = 0x8431a437;
const GB18030_FIRST_ASTRAL = 189_000;
const GB18030_BASIC_COUNT = 39_420;

/** The Big5 characters that the Encoding Standard writes with the later of their two sequences. */
const BIG5_LATER = [0x2550, 0x255e, 0x2561, 0x256a, 0x5341, 0x5345];

/** The four Big5 sequences that stand for a letter and a mark. Chromium and Node both decode them wrongly. */
const BIG5_PAIRS: Readonly<Record<number, number>> = {
  0x8862: 0x0304_00ca,
  0x8864: 0x030c_00ca,
  0x88a3: 0x0304_00ea,
  0x88a5: 0x030c_00ea,
};

export class LegacyTable {
  readonly isMultiByte: boolean;
  readonly hasFourBytes: boolean;
  private readonly decoder: TextDecoder;
  private readonly short: Uint32Array;
  private readonly long = new Map<number, number>();
  /** The first spelling that the file had for each character. Some characters have several. */
  private readonly seen = new Map<number, number>();
  private inverse: Map<number, number> | undefined;

  constructor(private readonly encoding: string) {
    this.hasFourBytes = encoding.startsWith('gb');
    this.isMultiByte = this.hasFourBytes || /^(shift_jis|euc-|big5)/.test(encoding);
    this.decoder = new TextDecoder(this.hasFourBytes ? 'gb18030' : encoding);
    this.short = new Uint32Array(this.isMultiByte ? 0x10000 : 0x100);
  }

  /** The units of a sequence that stands in the file, or `INVALID`. */
  unitsOf(sequence: number): number {
    const known = sequence < 0x10000 ? this.short[sequence] : this.long.get(sequence);
    if (known) return known;
    const units = this.ask(sequence);
    if (sequence < 0x10000) this.short[sequence] = units;
    else this.long.set(sequence, units);
    if (!this.seen.has(units)) this.seen.set(units, sequence);
    return units;
  }

  sequenceOf(units: number): number | undefined {
    const found = this.seen.get(units) ?? (this.inverse ??= this.invert()).get(units);
    if (found || this.encoding !== 'gb18030' || (units & 0xfc00) !== 0xd800 || units <= 0xffff) return found;
    return fourBytes(GB18030_FIRST_ASTRAL + ((units & 0x3ff) << 10) + ((units >>> 16) & 0x3ff));
  }

  private ask(sequence: number): number {
    if (this.encoding === 'big5' && sequence in BIG5_PAIRS) return BIG5_PAIRS[sequence]!;
    const bytes = new Uint8Array(4);
    const size = writeSequence(sequence, bytes, 0);
    // As a stream, since some versions of Node otherwise read windows-1252 as Latin-1.
    const text = this.decoder.decode(bytes.subarray(0, size), { stream: true }) + this.decoder.decode();
    const isCharacter = /^[^\p{ASCII}\p{Cs}\ufffd]$/u.test(text) || sequence === GB18030_REPLACEMENT_CHARACTER;
    return isCharacter ? (text.charCodeAt(0) | (text.charCodeAt(1) << 16)) >>> 0 : INVALID;
  }

  private invert(): Map<number, number> {
    const { encoding } = this;
    const inverse = new Map<number, number>();
    const add = (sequence: number) => {
      const units = this.ask(sequence);
      const prefersLater = encoding === 'big5' && BIG5_LATER.includes(units);
      if (units !== INVALID && (prefersLater || !inverse.has(units))) inverse.set(units, sequence);
    };
    const high = Array.from({ length: 0x80 }, (_, index) => 0x80 + index);
    if (encoding !== 'gb18030') high.forEach(add);
    if (!this.isMultiByte) return inverse;

    // Rows that repeat characters of other rows come last, as the standard's encoders leave them out.
    const isRepeat = (lead: number) =>
      encoding === 'big5' ? lead < 0xa1 : encoding === 'shift_jis' && lead >= 0xed && lead <= 0xef;
    const leads = high.filter((lead) => this.ask(lead) === INVALID);
    for (const lead of leads.sort((a, b) => Number(isRepeat(a)) - Number(isRepeat(b)))) {
      for (let trail = 0x40; trail < 0xff; trail++) add(lead * 0x100 + trail);
    }
    if (encoding === 'euc-jp') for (let pair = 0xa1a1; pair < 0xfeff; pair++) add(0x8f0000 + pair);
    if (encoding === 'gb18030') for (let pointer = 0; pointer < GB18030_BASIC_COUNT; pointer++) add(fourBytes(pointer));
    if (encoding === 'shift_jis' || encoding === 'euc-jp') {
      // The standard's encoders write the yen sign, the overline and the minus sign as the characters that stand for them.
      inverse.set(0xa5, 0x5c).set(0x203e, 0x7e).set(0x2212, inverse.get(0xff0d)!);
    }
    return inverse;
  }
}

/** The four-byte sequences of GB18030 count in digits of 126 and 10 values by turns. */
function fourBytes(pointer: number): number {
  const digit = (unit: number, values: number) => Math.floor(pointer / unit) % values;
  return 0x81308130 + digit(12_600, 126) * 2 ** 24 + (digit(1260, 10) << 16) + (digit(10, 126) << 8) + digit(1, 10);
}

/** Gives the offset after the bytes that it wrote. */
export function writeSequence(sequence: number, bytes: Uint8Array, at: number): number {
  for (let shift = (31 - Math.clz32(sequence)) & 24; shift >= 0; shift -= 8) bytes[at++] = sequence >>> shift;
  return at;
}
