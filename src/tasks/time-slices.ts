/** Await it between steps of long work. It lets the page draw once a slice is used up, and throws on cancel. */
export type Pause = () => Promise<void> | undefined;

const SLICE_MILLISECONDS = 8;

/** Replaces `signal.throwIfAborted()`, which Jest 29's jsdom lacks. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

export function createPause(signal?: AbortSignal): Pause {
  let deadline = performance.now() + SLICE_MILLISECONDS;
  return () => {
    throwIfAborted(signal);
    if (performance.now() < deadline) return undefined;
    return nextTask().then(() => {
      deadline = performance.now() + SLICE_MILLISECONDS;
      throwIfAborted(signal);
    });
  };
}

/** Waits for the next task. It uses a message, because browsers delay nested timers and timers in hidden tabs. */
export function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    // Node delivers messages without giving timers a turn.
    const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
    if (setImmediate) return setImmediate(() => resolve(undefined));
    if (typeof MessageChannel === 'undefined') return setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}

/** Settles as `promise` does, or rejects as soon as `signal` aborts. */
export function untilAborted<Value>(promise: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    void promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}
