import { throwIfAborted } from '../../tasks/time-slices.js';
import { wireLengthOf } from './headers.js';
import { bytesOf, discard, type RemoteFile } from './remote-file.js';
import { StatusError, withRetries } from './retries.js';

/** A growing file can pass each size that is found. */
const MAX_ESTIMATES = 3;

/**
 * The size of a file whose server answers ranges but hides `Content-Range`. Lengths are only estimates: a size counts
 * once a request for the two bytes around it has brought exactly one.
 */
export async function findSize(remote: RemoteFile, signal: AbortSignal | undefined): Promise<number | undefined> {
  /** Another origin's 416 often comes without CORS headers, and then looks like a broken connection. */
  function orNothing(error: unknown): 0 {
    throwIfAborted(signal);
    if (error instanceof StatusError && error.status !== 416) throw error;
    return 0;
  }

  /** 0 if the file is smaller than this, 1 if it is just this large, and 2 if it is larger. */
  function compare(size: number): Promise<number> {
    async function attempt() {
      const response = await remote.get(signal, size - 1, size + 1);
      return response.status === 206 ? (await bytesOf(response)).length : (discard(response), 0);
    }
    return withRetries(attempt, signal, 0).catch(orNothing);
  }

  async function estimate(from: number): Promise<number> {
    const response = await withRetries(() => remote.get(signal, from), signal, 0);
    discard(response);
    return (response.status === 206 ? from : 0) + (wireLengthOf(response) ?? 0);
  }

  // The file is larger than `low`, and smaller than `high`.
  let [low, high] = [0, Infinity];
  for (let round = 0; high - low > 1 && low < Number.MAX_SAFE_INTEGER / 16; round++) {
    const estimated = round < MAX_ESTIMATES && high === Infinity ? await estimate(low).catch(() => 0) : 0;
    const size = estimated > low ? estimated : high === Infinity ? low * 16 + 1 : Math.floor((low + high) / 2);
    const order = await compare(size);
    if (order === 1) return size;
    if (order === 0) high = size;
    else low = size;
  }
  return undefined;
}
