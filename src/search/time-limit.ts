import { throwIfAborted } from '../tasks/time-slices.js';
import type { WorkerHost } from '../tasks/worker-host.js';
import { SearchTimeoutError } from './query.js';
import type { TextPart } from './scan-parts.js';

interface NodeProcess {
  getBuiltinModule?(name: 'node:vm'): { runInNewContext(code: string, context: object, options: object): unknown };
}

/** Node can interrupt a call on its own thread. A page cannot, and learns only afterwards that one took too long. */
export function withinTime<Result>(run: () => Result, timeout: number): Result {
  const vm = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.('node:vm');
  if (!vm) {
    const started = performance.now();
    const result = run();
    if (performance.now() - started > timeout) throw new SearchTimeoutError();
    return result;
  }
  try {
    return vm.runInNewContext('run()', { run }, { timeout }) as Result;
  } catch (error) {
    throw (error as { code?: string }).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new SearchTimeoutError() : error;
  }
}

/** Hands a request and its bytes to a host, whose worker is ended if it takes longer than `timeout`. */
export async function runInTime<Request extends { readonly parts: readonly TextPart[] }, Reply>(
  host: WorkerHost<Request, Reply>,
  request: Request,
  signal: AbortSignal,
  timeout: number | undefined,
): Promise<Reply> {
  const transfer = request.parts.flatMap((part) => (ArrayBuffer.isView(part) ? part.buffer : []));
  const controller = new AbortController();
  const cancel = () => controller.abort(signal.reason);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onStart = (inWorker: boolean) => {
    if (inWorker && timeout !== undefined)
      timer = setTimeout(() => controller.abort(new SearchTimeoutError()), timeout);
  };
  throwIfAborted(signal);
  signal.addEventListener('abort', cancel);
  try {
    return await host.run(request, { signal: controller.signal, transfer, onStart });
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', cancel);
  }
}
