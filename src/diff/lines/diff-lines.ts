import { createPause, Rope, TooLargeError, whenLoaded, WorkerHost } from '../../core.js';
import { compareLines, type CompareOptions, type LineComparison } from './compare-lines.js';
import { diffTask } from './diff-task.js';
import type { Hunk } from './hunk.js';
import { hunksOf } from './slide.js';
import { runAtOnce } from './steps.js';

export interface DiffOptions extends CompareOptions {
  /** Stops the work. The promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** The most UTF-16 units in each text that is compared, and in a patch. */
export const MAX_DIFF_LENGTH = 200_000_000;
/** The most lines in each text that is compared, and in a patch. */
export const MAX_DIFF_LINES = 5_000_000;

/** Two texts of this length together take a few milliseconds, which is less than a worker needs to start. */
export const AT_ONCE_LENGTH = 200_000;
const AT_ONCE_BUDGET = { search: 200_000, total: 200_000 };
const READ_LENGTH = 4_000_000;

const host = /* @__PURE__ */ new WorkerHost(diffTask, () => import('./diff-worker.js?worker&inline'));

function hasTooManyLines(text: string): boolean {
  if (text.length < MAX_DIFF_LINES) return false;
  let lines = 1;
  for (let at = text.indexOf('\n'); at >= 0 && lines <= MAX_DIFF_LINES; at = text.indexOf('\n', at + 1)) lines++;
  for (let at = text.indexOf('\r'); at >= 0 && lines <= MAX_DIFF_LINES; at = text.indexOf('\r', at + 1)) {
    if (text[at + 1] !== '\n') lines++;
  }
  return lines > MAX_DIFF_LINES;
}

/** `name`, such as "The first text", starts the error's message. */
export function checkText(text: string | Rope, name: string): void {
  if (typeof text !== 'string' && !(text instanceof Rope)) {
    throw new TypeError(`${name} must be a string or a Rope, not ${text === null ? 'null' : typeof text}.`);
  }
  const refuse = (limit: number, unit: string) => {
    throw new TooLargeError(`${name} is too large to compare: the limit is ${limit.toLocaleString('en')} ${unit}.`);
  };
  if (text.length > MAX_DIFF_LENGTH) refuse(MAX_DIFF_LENGTH, 'characters');
  if (typeof text === 'string' ? hasTooManyLines(text) : text.lineCount > MAX_DIFF_LINES)
    refuse(MAX_DIFF_LINES, 'lines');
}

export function checkOptions({ ignoreWhitespace = false }: CompareOptions): void {
  if (![true, false, 'trailing', 'edges', 'all'].includes(ignoreWhitespace)) {
    throw new RangeError(
      `ignoreWhitespace must be a boolean, "trailing", "edges" or "all", not "${ignoreWhitespace}".`,
    );
  }
}

/** The whole text, also of a file whose pages are not in memory. */
export async function readText(text: string | Rope, signal?: AbortSignal): Promise<string> {
  if (typeof text === 'string' || !text.paged) return text.toString();
  const pause = createPause(signal);
  let read = '';
  for (let from = 0; from < text.length; from += READ_LENGTH) {
    read += await whenLoaded(() => text.slice(from, Math.min(from + READ_LENGTH, text.length)));
    await pause();
  }
  return read;
}

/** The hunks, if they can be had in a few milliseconds. They are then the very ones that `diffLater` gives. */
export function diffAtOnce(request: LineComparison): Hunk[] | undefined {
  if (request.a.length + request.b.length > AT_ONCE_LENGTH) return undefined;
  const { bounds, shortest } = runAtOnce(compareLines(request, AT_ONCE_BUDGET));
  return shortest ? hunksOf(bounds) : undefined;
}

export async function diffLater(request: LineComparison, signal?: AbortSignal): Promise<Hunk[]> {
  if (signal?.aborted) throw signal.reason;
  return diffAtOnce(request) ?? hunksOf((await host.run(request, { signal })).bounds);
}

/**
 * The lines in which two texts differ. Long work runs in a worker, or in time slices where there is none, and is
 * bounded for any input. It rejects with a `TooLargeError` past `MAX_DIFF_LENGTH` or `MAX_DIFF_LINES`.
 */
export async function diffLines(a: string | Rope, b: string | Rope, options: DiffOptions = {}): Promise<Hunk[]> {
  const { signal, ignoreWhitespace, ignoreLineBreaks } = options;
  checkText(a, 'The first text');
  checkText(b, 'The second text');
  checkOptions(options);
  const texts = { a: await readText(a, signal), b: await readText(b, signal) };
  const hunks = await diffLater({ ...texts, ignoreWhitespace, ignoreLineBreaks }, signal);
  if (signal?.aborted) throw signal.reason;
  return hunks;
}
