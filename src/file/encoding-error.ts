/** The document holds a character that the encoding of an export has no bytes for. */
export class EncodingError extends Error {
  override readonly name = 'EncodingError';
  readonly encoding: string;
  readonly character: string;
  readonly offset: number;
  /** Counts from 0. The message counts from 1. */
  readonly line: number;

  constructor(encoding: string, character: string, offset: number, line: number) {
    const point = character.codePointAt(0)!;
    const hex = point.toString(16).toUpperCase().padStart(4, '0');
    const [what, advice] =
      point >= 0xdc80 && point <= 0xdcff
        ? [`The undecodable byte 0x${hex.slice(2)}`, 'Delete it, or save in the encoding that it came in.']
        : point >> 11 === 0x1b
          ? [`Half a surrogate pair (U+${hex})`, 'Delete it.']
          : [`"${character}" (U+${hex})`, 'Delete it, or save as UTF-8.'];
    super(`${what} on line ${line + 1} cannot be written as ${encoding}. ${advice}`);
    this.encoding = encoding;
    this.character = character;
    this.offset = offset;
    this.line = line;
  }
}
