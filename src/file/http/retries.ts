import { throwIfAborted, untilAborted } from '../../tasks/time-slices.js';
import { retryDelayOf } from './headers.js';

const TRANSIENT_STATUSES = [408, 425, 429, 500, 502, 503, 504];
const MAX_RETRIES = 4;
const FIRST_DELAY = 200;

/** If the server asks for a longer wait, fail and let the user retry. */
const MAX_DELAY = 60_000;

export class StatusError extends Error {
  readonly status: number;
  readonly retryDelay: number | undefined;

  constructor(response: Response) {
    super(`its server answered with status ${response.status}.`);
    this.status = response.status;
    this.retryDelay = retryDelayOf(response);
  }

  get isTransient(): boolean {
    return TRANSIENT_STATUSES.includes(this.status);
  }
}

/** Tries again, after ever longer waits, while a server is busy or the network fails. */
export async function withRetries<Result>(
  attempt: () => Promise<Result>,
  signal: AbortSignal | undefined,
  networkRetries = MAX_RETRIES,
): Promise<Result> {
  for (let retries = 0; ; retries++) {
    try {
      return await attempt();
    } catch (error) {
      throwIfAborted(signal);
      const isStatus = error instanceof StatusError;
      // `fetch` reports both a broken connection and a CORS refusal as a TypeError.
      const isNetwork = (error as Partial<Error> | undefined)?.name === 'TypeError';
      const allowed = isStatus && error.isTransient ? MAX_RETRIES : isNetwork ? networkRetries : 0;
      // Add jitter, so that reads that failed together do not retry together.
      const backOff = FIRST_DELAY * 2 ** retries * (1 - Math.random() / 4);
      const delay = Math.max(backOff, (isStatus && error.retryDelay) || 0);
      if (retries >= allowed || delay > MAX_DELAY) throw error;
      let timer: ReturnType<typeof setTimeout> | undefined;
      await untilAborted(new Promise((resolve) => (timer = setTimeout(resolve, delay))), signal).finally(() =>
        clearTimeout(timer),
      );
    }
  }
}
