import { titleOf, type Bytes, type CheckedSource } from './byte-source.js';
import type { Codec, Encoder } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectEncoding } from './detect-encoding.js';
import { byteOrderMark, isUtf16, requireEncoding, startsWithMark } from './encodings.js';
import { FileError } from './errors.js';

/** How a file's text is written. */
export interface FileFormat<Coder extends Encoder = Encoder> {
  readonly codec: Coder;
  readonly bom: boolean;
  readonly guessed: boolean;
  /** The odd byte at the end of a UTF-16 file. In the text, it would shift all that is typed after it. */
  readonly trailer: Bytes;
}

/** The file that a document was opened from or last saved to. */
export interface StoredFile {
  source: CheckedSource;
  format: FileFormat;
}

/** The format of a file that starts with `head`, and the range of its bytes that is text. */
export async function readFormat(source: CheckedSource, head: Bytes, label: string | undefined, signal?: AbortSignal) {
  // This label names no order, so the mark does.
  if (label?.toLowerCase() === 'utf-16' && startsWithMark(head, 'utf-16be')) label = 'utf-16be';
  const { size } = source;
  const found = label
    ? { encoding: requireEncoding(label), guessed: false }
    : await detectEncoding(head, head.length === size);
  if (!found) {
    const advice = 'Give an encoding to open it as text all the same.';
    throw new FileError('binary', `${titleOf(source)} is a binary file, or in an unknown encoding. ${advice}`);
  }
  const { encoding, guessed } = found;
  const bom = startsWithMark(head, encoding);
  const to = isUtf16(encoding) ? size - (size % 2) : size;
  const format: FileFormat<Codec> = {
    codec: createCodec(encoding),
    bom,
    guessed,
    trailer: await source.read(to, size, signal),
  };
  return { format, from: bom ? byteOrderMark(encoding).length : 0, to };
}
