import { summarize } from '../text/line-breaks.js';
import { blobSource, type Bytes } from './byte-source.js';
import { EncodingError } from './errors.js';
import { readFormat } from './file-format.js';

export interface DecodedFile {
  readonly text: string;
  readonly encoding: string;
  readonly bom: boolean;
  /** The bytes of another text in this file's format. */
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
  const { codec, bom, trailer } = format;
  const mark = bytes.slice(0, from);

  function encode(text: string): Bytes {
    const body = codec.encode(text, true);
    if (typeof body === 'number') {
      const character = String.fromCodePoint(text.codePointAt(body)!);
      throw new EncodingError(codec.encoding, character, body, summarize(text.slice(0, body)).breaks);
    }
    const whole = new Uint8Array(mark.length + body.length + trailer.length);
    whole.set(mark);
    whole.set(body, mark.length);
    whole.set(trailer, mark.length + body.length);
    return whole;
  }
  return { text: codec.decode(bytes.subarray(from, to)), encoding: codec.encoding, bom, encode };
}
