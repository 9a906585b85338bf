import { throwIfAborted } from '../tasks/time-slices.js';
import { WorkerHost } from '../tasks/worker-host.js';
import type { Job } from './job.js';
import { SearchTimeoutError } from './query.js';
import { scanParts, type PartsRequest } from './scan-parts.js';
import { scan, type ScanReply, type ScanRequest } from './scan.js';

/** A longer window gets the time limit once for each this many characters. */
const TIME_LIMIT_LENGTH = 1 << 23;
const MAX_DELAY = 2 ** 31 - 1;

interface TimedRequest extends PartsRequest {
  readonly timeout: number;
}

interface NodeProcess {
  getBuiltinModule?(name: 'node:vm'): { runInNewContext(code: string, context: object, options: object): unknown };
}

/** The one worker of a page. It starts on first use and ends when it has been idle for a while. */
const host = /* @__PURE__ */ new WorkerHost(
  (request: TimedRequest, pause) => scanParts(request, pause, (window) => scanWithoutWorker(window, request.timeout)),
  () => import('./scan-worker.js?worker&inline'),
);

/** Node can interrupt a call on its own thread. A page cannot, and learns only afterwards that one took too long. */
function scanWithoutWorker(request: ScanRequest, timeout: number): ScanReply {
  if (request.pattern.literalLength > 0) return scan(request);
  const vm = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:vm');
  if (!vm) {
    const started = performance.now();
    const reply = scan(request);
    if (performance.now() - started > timeout) throw new SearchTimeoutError();
    return reply;
  }
  try {
    return vm.runInNewContext('run()', { run: () => scan(request) }, { timeout }) as ScanReply;
  } catch (error) {
    throw (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new SearchTimeoutError() : error;
  }
}

/** A literal cannot stall, so it is searched on the spot unless there are bytes to decode. */
export async function runScan(
  request: PartsRequest,
  { signal, timeLimit }: Pick<Job, 'signal' | 'timeLimit'>,
): Promise<ScanReply> {
  const { parts, length } = request;
  const isLiteral = request.pattern.literalLength > 0;
  if (isLiteral && parts.every((part) => typeof part === 'string')) return scanParts(request, () => undefined);

  const transfer = parts.flatMap((part) => (ArrayBuffer.isView(part) ? part.buffer : []));
  const timeout = Math.min(Math.ceil(timeLimit * Math.max(1, length / TIME_LIMIT_LENGTH)), MAX_DELAY);
  const controller = new AbortController();
  const cancel = () => controller.abort(signal.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onStart = (inWorker: boolean) => {
    if (inWorker && !isLiteral) timer = setTimeout(() => controller.abort(new SearchTimeoutError()), timeout);
  };
  throwIfAborted(signal);
  signal.addEventListener('abort', cancel);
  try {
    return await host.run({ ...request, timeout }, { signal: controller.signal, transfer, onStart });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  }
}
