import type { PageReader } from '../file/page-reader.js';
import { plainBytesOf, type ByteRange } from '../file/read-pieces.js';
import { MIN_STREAM_SIZE } from '../file/read-range.js';
import { areInseparable } from '../text/line-breaks.js';
import type { Rope } from '../text/rope.js';
import type { TextPart } from './scan-parts.js';

export interface Chunk {
  readonly parts: readonly TextPart[];
  readonly end: number;
  /** Throws the fault of a scan of these parts, or the clearer one of their file. */
  explain?(error: unknown): Promise<never>;
}

/** The most characters of a paged text that are decoded on the page for one chunk. */
const MAX_DECODED_LENGTH = 1 << 19;

/**
 * Reads from `from` to about `to`, parting no CRLF and no surrogate pair. Whole pages of plain UTF-8 are left as
 * bytes, for the worker to decode, and no page of a file goes through its cache.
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
  const runs: (string | ByteRange)[] = [''];
  let end = from;
  let decoded = 0;
  for (const piece of text.pieces(from)) {
    if (end > from && (end >= to || decoded >= MAX_DECODED_LENGTH)) break;
    signal.throwIfAborted();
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
      runs[runs.length - 1] = { ...last, to: bytes.to };
    } else runs.push(bytes);
  }

  function toPart(run: string | ByteRange): TextPart | Promise<TextPart> {
    if (typeof run === 'string') return run;
    const { blob, read } = run.source;
    return blob && run.to - run.from >= MIN_STREAM_SIZE ? blob.slice(run.from, run.to) : read(run.from, run.to, signal);
  }

  async function explain(error: unknown): Promise<never> {
    // A blob's stream fails without saying why, but a plain read of it does say.
    for (const run of runs)
      if (typeof run !== 'string' && run.source.blob) await run.source.read(run.from, run.from + 1, signal);
    throw error;
  }
  return { parts: await Promise.all(runs.map(toPart)), end, explain };
}
