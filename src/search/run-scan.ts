import { WorkerHost } from '../tasks/worker-host.js';
import type { Job } from './job.js';
import { scanParts, type PartsRequest } from './scan-parts.js';
import { scan, type ScanReply, type ScanRequest } from './scan.js';
import { runInTime, withinTime } from './time-limit.js';

/** A longer window gets the time limit once for each this many characters. */
const TIME_LIMIT_LENGTH = 1 << 23;
const MAX_DELAY = 2 ** 31 - 1;

interface TimedRequest extends PartsRequest {
  readonly timeout: number;
}

/** The one worker of a page. It starts on first use and ends when it has been idle for a while. */
const host = /* @__PURE__ */ new WorkerHost(
  (request: TimedRequest, pause) => scanParts(request, pause, (window) => scanWithoutWorker(window, request.timeout)),
  () => import('./scan-worker.js?worker&inline'),
);

function scanWithoutWorker(request: ScanRequest, timeout: number): ScanReply {
  return request.pattern.literalLength > 0 ? scan(request) : withinTime(() => scan(request), timeout);
}

/** A literal cannot stall, so it is searched on the spot unless there are bytes to decode. */
export async function runScan(
  request: PartsRequest,
  { signal, timeLimit }: Pick<Job, 'signal' | 'timeLimit'>,
): Promise<ScanReply> {
  const { parts, length } = request;
  const isLiteral = request.pattern.literalLength > 0;
  if (isLiteral && parts.every((part) => typeof part === 'string')) return scanParts(request, () => undefined);

  const timeout = Math.min(Math.ceil(timeLimit * Math.max(1, length / TIME_LIMIT_LENGTH)), MAX_DELAY);
  return runInTime(host, { ...request, timeout }, signal, isLiteral ? undefined : timeout);
}
