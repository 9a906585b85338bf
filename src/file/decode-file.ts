import { summarize } from '../text/line-breaks.js';
import { blobSource, type Bytes } from './byte-source.js';
import { EncodingError } from './errors.js';
import { readFormat } from './file-format.js';
import { joinBytes } from './join-bytes.js';

export interface DecodedFile {
  readonly text: string;
  /** Encodes new text with this file's encoding and byte order mark. */
  encode(text: string): Bytes;
}

/** Reads a whole file as one string, with no editor. */
export async function decodeFile(
  blob: Blob,
  { encoding, signal }: { encoding?: string; signal?: AbortSignal } = {},
): Promise<DecodedFile> {
  const source = blobSource(blob);
  const bytes = await source.read(0, source.size, signal);
  const { format, from, to } = await readFormat(source, bytes, { encoding, signal });
  const { codec, trailer } = format;
  const mark = bytes.slice(0, from);

  function encode(text: string): Bytes {
    const body = codec.encode(text, true);
    if (typeof body === 'number') {
      const character = String.fromCodePoint(text.codePointAt(body)!);
      throw new EncodingError(codec.encoding, character, body, summarize(text.slice(0, body)).breaks);
    }
    return joinBytes([mark, body, trailer]);
  }
  return { text: codec.decode(bytes.subarray(from, to)), encode };
}
