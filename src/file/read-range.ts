import { throwIfAborted } from '../tasks/time-slices.js';
import { BlobReader } from './blob-reader.js';
import type { Bytes, CheckedSource } from './byte-source.js';

/** The most bytes in one stream of a blob, and in one read of any other source. */
const STREAM_SIZE = 64 * 2 ** 20;
export const REQUEST_SIZE = 4 * 2 ** 20;

/** Below this, starting a stream costs more than it saves. */
export const MIN_STREAM_SIZE = 2 ** 20;

export function runLimit(source: CheckedSource): number {
  return source.blob ? STREAM_SIZE : REQUEST_SIZE;
}

/** Reads consecutive parts. Each is valid only until the next is requested. */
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
    let isStreaming = true;
    for (const length of lengths) {
      throwIfAborted(signal);
      const streamed: Bytes | undefined = isStreaming ? await reader.read(length).catch(() => undefined) : undefined;
      // A blob's stream fails without a reason. A plain read gives the reason, or succeeds if the file has only grown.
      isStreaming = !!streamed;
      yield streamed ?? (await source.read(from, from + length, signal));
      from += length;
    }
  } finally {
    reader.close();
  }
}
