import { throwIfAborted, createPause, untilAborted, type Pause } from './time-slices.js';

/** Work that can run in a worker or on the main thread. It must keep no state between calls. */
export type Task<Input, Output> = (input: Input, pause: Pause) => Output | Promise<Output>;

export interface RunOptions {
  /** Aborting cancels this call. If the call is running, its worker is terminated, even in an endless loop. */
  readonly signal?: AbortSignal;
  readonly transfer?: Transferable[];
  /** Called as the task begins, after any wait for its turn, with whether it runs in a worker. */
  readonly onStart?: (inWorker: boolean) => void;
}

type Reply<Output> = { output: Output } | { error: unknown };

const IDLE_MILLISECONDS = 3000;

/** Runs calls of one task in order: in a worker if the page allows workers, and otherwise in time slices. */
export class WorkerHost<Input, Output> {
  private worker: Promise<Worker | undefined> | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  /** `load` imports, with `?worker&inline`, a script that passes the same task to `serveTask`. */
  constructor(
    private readonly task: Task<Input, Output>,
    private readonly load: () => Promise<{ default: new () => Worker }>,
  ) {}

  run(input: Input, options: RunOptions = {}): Promise<Output> {
    const result = this.queue.then(() => this.runNow(input, options));
    this.queue = result.then(
      () => {},
      () => {},
    );
    return untilAborted(result, options.signal);
  }

  private async runNow(input: Input, { signal, transfer = [], onStart }: RunOptions): Promise<Output> {
    throwIfAborted(signal);
    clearTimeout(this.idleTimer);
    // A refusal is remembered, so that a page's policy is tried, and its violation logged, only once.
    const worker = await (this.worker ??= this.start());
    if (!worker) {
      onStart?.(false);
      const pause = createPause(signal);
      await pause();
      return untilAborted(Promise.resolve(this.task(input, pause)), signal);
    }
    const stop = () => {
      worker.terminate();
      this.worker = undefined;
    };
    const replied = new Promise<Reply<Output>>((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Reply<Output>>) => resolve(data);
      worker.onerror = worker.onmessageerror = () => reject(new Error('The worker stopped before it was done.'));
      onStart?.(true);
      worker.postMessage(input, transfer);
    });
    const reply = await untilAborted(replied, signal).catch((error: unknown) => {
      stop();
      throw error;
    });
    worker.onmessage = worker.onerror = worker.onmessageerror = null;
    this.idleTimer = setTimeout(stop, IDLE_MILLISECONDS);
    if ('error' in reply) throw reply.error;
    return reply.output;
  }

  /** A security policy can block a worker by throwing or by a later error event, so wait for its first message. */
  private async start(): Promise<Worker | undefined> {
    if (typeof Worker === 'undefined') return undefined;
    const script = await this.load().catch(() => undefined);
    // A failed download does not mean that workers are blocked, so the next call tries again.
    if (!script) return (this.worker = undefined);
    try {
      const worker = new script.default();
      return await new Promise((resolve) => {
        worker.onmessage = () => resolve(worker);
        worker.onerror = (event) => {
          event.preventDefault();
          worker.terminate();
          resolve(undefined);
        };
      });
    } catch {
      return undefined;
    }
  }
}

/** Call this in a worker's script to answer the calls of a `WorkerHost`. */
export function serveTask<Input, Output>(task: Task<Input, Output>): void {
  self.onmessage = async ({ data }: MessageEvent<Input>) => {
    try {
      self.postMessage({ output: await task(data, () => undefined) });
    } catch (error) {
      self.postMessage({ error });
    }
  };
  self.postMessage('ready');
}
