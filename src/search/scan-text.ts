import { PageReader } from '../file/page-reader.js';
import { throwIfAborted, createPause, untilAborted } from '../tasks/time-slices.js';
import { TooLargeError } from '../text/page.js';
import type { Rope } from '../text/rope.js';
import type { Job } from './job.js';
import { SearchTimeoutError } from './query.js';
import { readChunk } from './read-chunk.js';
import { runScan } from './run-scan.js';
import { canScanLeaves, scanLeaves } from './scan-leaves.js';
import type { ScanReply, ScanRules } from './scan.js';

export const CHUNK_SIZE = 1 << 18;
const PAGED_CHUNK_SIZE = 1 << 23;
const MAX_PAGED_MATCH_LENGTH = 16_000_000;

export interface ScanSpan {
  /** Matches start at or after `from`, and before `until`. */
  readonly from?: number;
  readonly until?: number;
  readonly limit?: number;
  /** How many more matches to list. */
  readonly keep?: () => number;
}

export interface ScanBatch extends ScanReply {
  /** Where this batch's search, and its `output`, began. */
  readonly from: number;
  /** `next`, or one more once the very end of the text has been searched too. */
  readonly until: number;
  /** How much of the span is done, from 0 to 1. */
  readonly share: number;
}

export type ScanSettings = Pick<Job, 'signal' | 'timeLimit' | 'chunkSize' | 'reach'>;

/**
 * Searches a text window by window. In memory the result is that of one search of the whole: a pattern that stays in
 * its line gets whole lines, and any other gets the whole text. A paged text gets windows that overlap by `reach`.
 */
export async function* scanText(
  settings: ScanSettings,
  text: Rope,
  rules: ScanRules,
  span: ScanSpan = {},
): AsyncGenerator<ScanBatch> {
  const { signal, chunkSize = text.paged ? PAGED_CHUNK_SIZE : CHUNK_SIZE } = settings;
  const { pattern, ranges } = rules;
  const { literalLength, multiline } = pattern;
  const first = Math.max(span.from ?? 0, ranges[0]?.from ?? Infinity);
  const until = Math.min(span.until ?? Infinity, (ranges.at(-1)?.to ?? 0) + 1, text.length + 1);
  if (first >= until || pattern.source === '') return;

  const pause = createPause(signal);
  if (!span.limit && canScanLeaves(text, rules)) {
    const noOutput = { lengths: new Uint32Array(0), output: '', carry: '', from: first };
    for (const { matches, next } of scanLeaves(text, rules, first, until, chunkSize)) {
      const share = Math.min(1, (next - first) / (until - first));
      yield { ...noOutput, count: matches.length / 2, matches, next, until: next, share };
      await pause();
    }
    return;
  }

  const reach = literalLength ? literalLength + 2 : text.paged ? Math.max(settings.reach, 2) : Infinity;
  const byLines = reach === Infinity && !multiline;
  // A short search, such as that for the next match, should not wait for a long read.
  let size = span.limit ? Math.min(chunkSize, CHUNK_SIZE / 8) : chunkSize;
  const reader = new PageReader();
  function readFrom(from: number) {
    let to = Math.min(text.length, from + size, Math.max(until, from) + 2 * reach);
    size = Math.min(size * 2, chunkSize);
    if (reach === Infinity) {
      const line = text.lineAt(to) + 1;
      to = byLines && line < text.lineCount ? text.lineStart(line) : text.length;
    }
    const reading = readChunk(text, from, to, signal, reader);
    // One that was read ahead may never be waited for.
    reading.catch(() => {});
    return reading;
  }

  let start = byLines ? text.lineStart(text.lineAt(first)) : Math.max(0, first - reach);
  let reading = readFrom(start);
  let limit = span.limit ?? Infinity;
  for (let from = first, carry = ''; ;) {
    const { parts, end, readAsBytes } = await untilAborted(reading, signal);
    const last = end === text.length;
    const isNeeded = !last && text.paged && end < until;
    if (isNeeded) reading = readFrom(end);
    const keep = span.keep?.() ?? Infinity;
    const request = { ...rules, text: carry, parts, length: end - start, start, from, until, last, reach, limit, keep };
    const reply = await runScan(request, settings).catch(async (error: unknown) => {
      if (!readAsBytes || signal.aborted || error instanceof SearchTimeoutError) throw error;
      return runScan({ ...request, parts: await readAsBytes() }, settings);
    });
    throwIfAborted(signal);
    const next = Math.min(reply.next, text.length);
    yield { ...reply, from, next, until: reply.next, share: Math.min(1, (reply.next - first) / (until - first)) };
    limit -= reply.count;
    if (last || limit === 0 || reply.next >= until) return;
    ({ carry } = reply);
    if (carry.length > MAX_PAGED_MATCH_LENGTH + 2 * reach) {
      throw new TooLargeError(`In a file this large, a match can have at most ${MAX_PAGED_MATCH_LENGTH} characters.`);
    }
    from = next;
    start = end - carry.length;
    await pause();
    if (!isNeeded) reading = readFrom(end);
  }
}
