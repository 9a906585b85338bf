import { titleOf, type Bytes, type CheckedSource } from './byte-source.js';
import type { Codec, Encoder } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectEncoding } from './detect-encoding.js';
import { byteOrderMark, startsWithMark, unitSize } from './byte-order.js';
import { requireEncoding } from './encodings.js';
import { FileError } from './errors.js';
import type { Fingerprint } from './fingerprint.js';

/** How a file's text is written. */
export interface FileFormat<Coder extends Encoder = Encoder> {
  readonly codec: Coder;
  readonly bom: boolean;
  readonly guessed: boolean;
  /**
   * The incomplete code unit at the end of a UTF-16 or UTF-32 file. It is kept out of the text, where it would misalign
   * anything typed after it.
   */
  readonly trailer: Bytes;
}

/** The file that a document was opened from or last saved to. */
export interface StoredFile {
  readonly source: CheckedSource;
  readonly format: FileFormat;
  readonly fingerprint: Fingerprint;
}

export interface FormatOptions {
  readonly encoding?: string;
  readonly locale?: string;
  readonly signal?: AbortSignal;
}

/** Enough to tell an encoding by. */
const SAMPLE_SIZE = 2 ** 16;

async function detect(source: CheckedSource, head: Bytes, { encoding, locale, signal }: FormatOptions) {
  if (encoding) {
    const named = requireEncoding(encoding);
    const other = named.replace('le', 'be');
    // These labels give no byte order, so the byte order mark decides.
    const isOther = /^utf-?(16|32)$/i.test(encoding) && startsWithMark(head, other);
    return { encoding: isOther ? other : named, guessed: false, basis: 'named' } as const;
  }
  const { size, charset } = source;
  const isWhole = head.length === size;
  // A log that was truncated while its writer had it open starts with NULs, so sample its end.
  const sample =
    isWhole || head.some(Boolean)
      ? head
      : await source.read(Math.max(0, size - SAMPLE_SIZE - (size % 4)), size, signal);
  return detectEncoding(sample, { isWhole, charset, locale });
}

export type FileLayout = Awaited<ReturnType<typeof readFormat>>;

/** The format of a file that starts with `head`, and the range of its bytes that is text. */
export async function readFormat(source: CheckedSource, head: Bytes, options: FormatOptions) {
  const found = await detect(source, head, options);
  if (!found) {
    const advice = 'Give an encoding to open it as text all the same.';
    throw new FileError('binary', `${titleOf(source)} is a binary file, or in an unknown encoding. ${advice}`);
  }
  const { encoding, guessed, basis } = found;
  const { size } = source;
  const bom = startsWithMark(head, encoding);
  const to = size - (size % unitSize(encoding));
  const format: FileFormat<Codec> = {
    codec: createCodec(encoding),
    bom,
    guessed,
    trailer: await source.read(to, size, options.signal),
  };
  return { format, basis, from: bom ? byteOrderMark(encoding).length : 0, to };
}
