import type { TextSummary } from './line-breaks.js';

export interface PageSummary extends TextSummary {
  /** The first and last UTF-16 unit. Only CR, LF and surrogates matter, so any other may be given as 0. */
  readonly firstUnit: number;
  readonly lastUnit: number;
}

/** Ends a hold. */
export type Release = () => void;

/** A stretch of text that need not be in memory. Its text and its summary never change. */
export interface Page<Content> {
  readonly summary: PageSummary;
  /** The text, if it is in memory now. */
  peek(): Content | undefined;
  /** Loads the text if need be, and keeps it in memory until the result is called. `signal` gives up the wait. */
  hold(signal?: AbortSignal): Promise<Release>;
  /** After `hold` has failed, resolves when it is worth calling again. */
  whenRetried?(): Promise<void>;
}

/** Something that can be waited for and then kept available, such as a page. */
export type Holdable = Pick<Page<unknown>, 'hold' | 'whenRetried'>;

/** The rest of a file that is being indexed. A hold waits for all of it. */
export interface Growth extends Holdable {
  /** Waits only until the document has more than this many lines, or is whole. */
  past?(lineCount: number): Holdable;
}

/** Thrown on reading text that is not in memory. Hold the `missing` pages, then read again. */
export class NotLoadedError extends Error {
  override readonly name = 'NotLoadedError';
  readonly missing: readonly Holdable[];

  constructor(missing: readonly Holdable[]) {
    super('This part of the document is not in memory. Read it inside whenLoaded(), or use exportStream.');
    this.missing = missing;
  }
}

/** Thrown, before any work is done, by an operation that would need too much of a document in memory. */
export class TooLargeError extends RangeError {
  override readonly name = 'TooLargeError';
}

/** The most UTF-16 units of a paged document that are read as one string. */
export const MAX_PAGED_STRING_LENGTH = 64_000_000;

/** How many times one `read` may ask for more pages. It restarts each time, so the cost is quadratic. */
const MAX_LOAD_ROUNDS = 64;

/** Runs `read` until it raises no `NotLoadedError`, holding the pages it asks for. It must be safe to repeat. */
export async function whenLoaded<Result>(read: () => Result): Promise<Result> {
  const releases: Release[] = [];
  try {
    for (let round = 0; round < MAX_LOAD_ROUNDS; round++) {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof NotLoadedError)) throw error;
        for (const page of error.missing) releases.push(await page.hold());
      }
    }
    throw new TooLargeError('This needs too much of the file in memory at once. Do it on a smaller range.');
  } finally {
    for (const release of releases) release();
  }
}

/** The result of `read`, or `undefined` where it would need text that is not in memory. */
export function ifLoaded<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotLoadedError) return undefined;
    throw error;
  }
}
