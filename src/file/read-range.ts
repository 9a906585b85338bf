import { BlobReader } from './blob-reader.js';
import { asFileError, titleOf, type Bytes, type CheckedSource } from './byte-source.js';

/** The most bytes in one stream of a blob, and in one read of any other source. */
export const STREAM_SIZE = 64 * 2 ** 20;
export const REQUEST_SIZE = 4 * 2 ** 20;

/** Below this, starting a stream costs more than it saves. */
export const MIN_STREAM_SIZE = 2 ** 20;

export function runLimit(source: CheckedSource): number {
  return source.blob ? STREAM_SIZE : REQUEST_SIZE;
}

/** Reads parts that follow one another. Each is good only until the next is asked for. */
export async function* readRange(
  source: CheckedSource,
  from: number,
  lengths: readonly number[],
  signal?: AbortSignal,
): AsyncGenerator<Bytes> {
  const to = lengths.reduce((sum, length) => sum + length, from);
  if (!source.blob || to - from < MIN_STREAM_SIZE) {
    const bytes = await source.read(from, to, signal);
    let at = 0;
    for (const length of lengths) {
      yield bytes.subarray(at, at + length);
      at += length;
    }
    return;
  }
  const reader = new BlobReader(source.blob.slice(from, to));
  try {
    for (const length of lengths) {
      signal?.throwIfAborted();
      yield await reader.read(length).catch((cause) => explain(source, from, cause));
    }
  } finally {
    reader.close();
  }
}

/** A blob's stream fails without saying why, but a plain read of it does say. */
export async function explain(source: CheckedSource, at: number, cause: unknown): Promise<never> {
  if (source.blob) await source.read(at, at + 1);
  throw asFileError(titleOf(source), cause);
}
