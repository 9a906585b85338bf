import type { Pause } from '../../core.js';

/** Work that yields wherever it may be interrupted, so that the same code runs at once or in time slices. */
export type Steps<Result = void> = Generator<void, Result, void>;

/** A loop over lines yields once in this many. */
export const LINES_PER_STEP = 4096;

export function runAtOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

export async function runInSlices<Result>(steps: Steps<Result>, pause: Pause): Promise<Result> {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    const paused = pause();
    if (paused) await paused;
  }
}
