import { throwIfAborted, createPause, untilAborted, type Pause } from './time-slices.js';

/** Work that runs in a worker or on the page alike. It keeps nothing from one call to the next. */
export type Task<Input, Output> = (input: Input, pause: Pause) => Output | Promise<Output>;

export interface RunOptions {
  /** Ends the worker, however stuck it is, if it is running this call. */
  readonly signal?: AbortSignal;
  readonly transfer?: Transferable[];
  /** Called as the task begins, after any wait for its turn, with whether it runs in a worker. */
  readonly onStart?: (inWorker: boolean) => void;
}

type Reply<Output> = { output: Output } | { error: unknown };

const IDLE_MILLISECONDS = 3000;

/** Runs the calls of one task in turn: in a worker where the page may have one, else in time slices. */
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

  /** A policy can refuse a worker by a throw or by a later event, so one counts only once it has spoken. */
  private async start(): Promise<Worker | undefined> {
    if (typeof Worker === 'undefined') return undefined;
    const script = await this.load().catch(() => undefined);
    // A script that did not arrive is no refusal, so the next call asks for it again.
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

/** All that a worker's script has to do. */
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
