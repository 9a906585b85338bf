import { PageReader } from '../../file/page-reader.js';
import { createPause, throwIfAborted, untilAborted } from '../../tasks/time-slices.js';
import { WorkerHost } from '../../tasks/worker-host.js';
import { TooLargeError } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import { SearchTimeoutError } from '../query.js';
import { readChunk } from '../read-chunk.js';
import type { TextPart } from '../scan-parts.js';
import { runInTime, withinTime } from '../time-limit.js';
import type { LineRules } from './line-query.js';
import { matchParts, type LinesReply, type LinesRequest } from './match-parts.js';

/** The first chunk is small, so that the first rows come soon. Each further one is twice as large, up to a limit. */
const FIRST_CHUNK_SIZE = 1 << 19;
const MAX_CHUNK_SIZE = 1 << 21;
const MAX_PAGED_CHUNK_SIZE = 1 << 25;

/** A literal cannot stall, and this much text takes less time to match than to send. */
const MAX_UNSENT_LENGTH = 1 << 16;

const MAX_LINE_LENGTH = 32_000_000;

/** What a pattern may spend on one chunk. */
const TIME_LIMIT_MILLISECONDS = 10_000;

/** The matches among the lines `from` to `to`. All count from the start of the text. */
export interface LineBatch {
  readonly from: number;
  readonly to: number;
  readonly matches: Uint32Array;
}

const areLiterals = ({ include, exclude }: LineRules) => [...include, ...exclude].every((it) => it.literalLength > 0);

/** Filters have a worker of their own, so that neither they nor find wait for the other. */
const host = /* @__PURE__ */ new WorkerHost(
  (request: LinesRequest, pause) =>
    matchParts(request, pause, areLiterals(request) ? undefined : (run) => withinTime(run, TIME_LIMIT_MILLISECONDS)),
  () => import('./lines-worker.js?worker&inline'),
);

/** Finds the matching lines of a text, chunk by chunk. No page goes through the cache of its file. */
export async function* matchLines(text: Rope, rules: LineRules, signal: AbortSignal): AsyncGenerator<LineBatch> {
  const reader = new PageReader();
  const pause = createPause(signal);
  const isLiteral = areLiterals(rules);
  let size = FIRST_CHUNK_SIZE;

  function readFrom(from: number) {
    const reading = readChunk(text, from, Math.min(text.length, from + size), signal, reader);
    size = Math.min(size * 2, text.paged ? MAX_PAGED_CHUNK_SIZE : MAX_CHUNK_SIZE);
    return allowUnawaited(reading);
  }

  let reading = readFrom(0);
  async function matchNext(carry: string): Promise<LinesReply & { last: boolean }> {
    const { parts, end, readAsBytes } = await untilAborted(reading, signal);
    const last = end === text.length;
    if (!last) reading = readFrom(end);
    const match = (given: readonly TextPart[]) => {
      const request = { ...rules, parts: given, carry, last };
      if (isLiteral && !text.paged && text.length <= MAX_UNSENT_LENGTH) return matchParts(request, pause);
      return runInTime(host, request, signal, isLiteral ? undefined : TIME_LIMIT_MILLISECONDS);
    };
    const reply = await match(parts).catch(async (error: unknown) => {
      if (!readAsBytes || signal.aborted || error instanceof SearchTimeoutError) throw error;
      return match(await readAsBytes());
    });
    if (reply.carry.length <= MAX_LINE_LENGTH) return { ...reply, last };
    throw new TooLargeError(`A filter takes lines of at most ${MAX_LINE_LENGTH} characters.`);
  }

  for (let from = 0, matching = matchNext(''); ;) {
    const { matches, breaks, carry, last } = await matching;
    throwIfAborted(signal);
    if (last && from + breaks !== text.lineCount - 1) throw new Error('The file was changed after it was opened.');
    // The worker goes on while the page shows this batch.
    if (!last) matching = allowUnawaited(matchNext(carry));
    yield { from, to: last ? text.lineCount : from + breaks, matches: matches.map((line) => from + line) };
    if (last) return;
    from += breaks;
    await pause();
  }
}

/** Prevents an unhandled rejection from work that was started early and may never be awaited. */
function allowUnawaited<Value>(promise: Promise<Value>): Promise<Value> {
  promise.catch(() => {});
  return promise;
}
