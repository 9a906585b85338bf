import { throwIfAborted } from '../tasks/time-slices.js';
import type { PageReader } from '../file/page-reader.js';
import { plainBytesOf, readRun, type PageRun } from '../file/read-pieces.js';
import { MIN_STREAM_SIZE } from '../file/read-range.js';
import { areInseparable } from '../text/line-breaks.js';
import type { Rope } from '../text/rope.js';
import type { TextPart } from './scan-parts.js';

export interface Chunk {
  readonly parts: readonly TextPart[];
  readonly end: number;
  /** Set if a part is a blob. A blob's stream fails without a reason, so this reads the parts as bytes to get one. */
  readAsBytes?(): Promise<TextPart[]>;
}

/** The most characters of a paged text that are decoded on the page for one chunk. */
const MAX_DECODED_LENGTH = 1 << 19;

/**
 * Reads from `from` to about `to`, without splitting a CRLF or a surrogate pair. Whole pages of valid UTF-8 are left as
 * bytes for the worker to decode. It bypasses the file's page cache.
 */
export async function readChunk(
  text: Rope,
  from: number,
  to: number,
  signal: AbortSignal,
  reader: PageReader,
): Promise<Chunk> {
  if (!text.paged) {
    const end = areInseparable(text.charCodeAt(to - 1), text.charCodeAt(to)) ? to + 1 : to;
    return { parts: [text.slice(from, end)], end };
  }
  const runs: (string | PageRun)[] = [''];
  let end = from;
  let decoded = 0;
  for (const piece of text.pieces(from)) {
    if (end > from && (end >= to || decoded >= MAX_DECODED_LENGTH)) break;
    throwIfAborted(signal);
    const length = typeof piece === 'string' ? piece.length : piece.to - piece.from;
    const bytes = typeof piece !== 'string' && length === piece.page.summary.length && plainBytesOf(piece.page);
    const last = runs.at(-1)!;
    end += length;
    if (!bytes) {
      const part =
        typeof piece === 'string' ? piece : (await reader.read(piece.page, signal)).text.slice(piece.from, piece.to);
      if (typeof last === 'string') runs[runs.length - 1] = last + part;
      else runs.push(part);
      decoded += length;
    } else if (typeof last !== 'string' && last.source === bytes.source && last.to === bytes.from) {
      last.pages.push(...bytes.pages);
      last.to = bytes.to;
    } else runs.push(bytes);
  }

  const isStreamed = (run: string | PageRun) =>
    typeof run !== 'string' && run.source.blob && run.to - run.from >= MIN_STREAM_SIZE;
  const toBytes = async (run: string | PageRun) => (typeof run === 'string' ? run : readRun(run, signal));
  const toPart = (run: string | PageRun) =>
    typeof run !== 'string' && isStreamed(run) ? run.source.blob!.slice(run.from, run.to) : toBytes(run);
  const readAsBytes = runs.some(isStreamed) ? () => Promise.all(runs.map(toBytes)) : undefined;
  return { parts: await Promise.all(runs.map(toPart)), end, readAsBytes };
}
