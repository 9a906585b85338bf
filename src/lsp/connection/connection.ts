import type { InitializeParams, InitializeResult, ServerCapabilities } from 'vscode-languageserver-protocol';
import { JsonRpc, METHOD_NOT_FOUND, ResponseError } from './json-rpc.js';
import { Listeners } from './listeners.js';
import { objectHandlers, type Transport } from './transport.js';
import { isRecord, recordOf, textOf, type Untrusted } from './untrusted.js';

export interface ServerStatus {
  /**
   * `idle` is before the first use and after `stop`. `slow` is `ready` with an answer overdue. `reconnecting` tries
   * again by itself. `failed` waits for `restart`, since the server has refused to start.
   */
  readonly state: 'idle' | 'connecting' | 'ready' | 'slow' | 'reconnecting' | 'failed';
  /** What the server calls itself. */
  readonly name?: string;
  /** The work that the server says it is doing, such as `Indexing 40%`. */
  readonly progress?: string;
  /** Why the last connection ended. */
  readonly error?: Error;
}

export interface ConnectionOptions {
  readonly transport: Transport;
  readonly timeout: number;
  initializeParams(): InitializeParams;
  /** Whether to reconnect after the connection is lost. */
  isNeeded(): boolean;
  onFault(error: unknown): void;
}

const SLOW_MILLISECONDS = 3000;
const FIRST_RETRY_MILLISECONDS = 250;
/** Also how long a connection must last for the next retry to be quick again. */
const LAST_RETRY_MILLISECONDS = 15_000;
const SHUTDOWN_MILLISECONDS = 1000;
/** A server gets at least this long to start, since that can take far longer than its answers do. */
const START_MILLISECONDS = 60_000;
/** A timer with a longer delay would fire at once. */
const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

const timeoutError = (method: string, timeout: number) =>
  new DOMException(`${method} got no answer in ${timeout} ms.`, 'TimeoutError');

/** The connection to one server: the handshake, the status and reconnecting. */
export class Connection {
  status: ServerStatus = { state: 'idle' };
  /** Set while the server is ready. */
  capabilities: Untrusted<ServerCapabilities> | undefined;
  readonly statusChanged = new Listeners();
  /** The server has become ready, or is gone. */
  readonly readyChanged = new Listeners();
  readonly #notified = new Listeners<{ method: string; params: unknown }>();
  #handlers: { method: string; handle(params: unknown): unknown }[] = [];
  #rpc: JsonRpc | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retries = 0;
  #readySince = Infinity;
  #overdue = 0;

  constructor(private readonly options: ConnectionOptions) {}

  /** Connects, unless that has begun already. */
  start(): void {
    if (this.status.state === 'idle') void this.#connect('connecting');
  }

  restart(): void {
    this.#end({ state: 'connecting' });
    this.#retries = 0;
    void this.#connect('connecting');
  }

  /** Asks the server to end, and closes the transport. */
  async stop(): Promise<void> {
    const rpc = this.#rpc;
    if (this.capabilities) {
      this.#setReady(undefined, { state: 'idle' });
      await rpc!.request('shutdown', undefined, AbortSignal.timeout(SHUTDOWN_MILLISECONDS)).catch(() => {});
      rpc!.notify('exit');
    }
    if (rpc === this.#rpc) this.#end({ state: 'idle' });
  }

  /** Waits for a first connection. Rejects if there is none, and none is on its way. */
  async whenReady(signal?: AbortSignal): Promise<void> {
    this.start();
    while (this.status.state === 'connecting' && !signal?.aborted) {
      await new Promise<void>((resolve) => {
        const stop = this.statusChanged.add(wake);
        signal?.addEventListener('abort', wake);
        function wake() {
          stop();
          signal?.removeEventListener('abort', wake);
          resolve();
        }
      });
    }
    if (signal?.aborted) throw signal.reason;
    if (!this.capabilities) throw this.status.error ?? new Error('The language server is not connected.');
  }

  /** The request is sent before this returns. */
  async request(method: string, params?: unknown, signal?: AbortSignal): Promise<unknown> {
    if (signal?.aborted) throw signal.reason;
    if (!this.capabilities) throw new Error('The language server is not connected.');
    const { timeout } = this.options;
    const own = new AbortController();
    const abort = () => own.abort(signal!.reason);
    const giveUp = () => own.abort(timeoutError(method, timeout));
    let isOverdue = false;
    let timer = setTimeout(
      () => {
        isOverdue = true;
        this.#countOverdue(1);
        if (timeout <= MAX_TIMER_MILLISECONDS) timer = setTimeout(giveUp, Math.max(0, timeout - SLOW_MILLISECONDS));
      },
      Math.min(timeout, SLOW_MILLISECONDS),
    );
    signal?.addEventListener('abort', abort);
    try {
      return await this.#rpc!.request(method, params, own.signal);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      if (isOverdue) this.#countOverdue(-1);
    }
  }

  /** Does nothing while the server is not ready. */
  notify(method: string, params?: unknown): void {
    if (this.capabilities) this.#rpc!.notify(method, params);
  }

  onNotification(method: string, listener: (params: unknown) => void): () => void {
    return this.#notified.add((event) => event.method === method && listener(event.params));
  }

  /** The latest handler of a method answers. */
  onRequest(method: string, handle: (params: unknown) => unknown): () => void {
    const entry = { method, handle };
    this.#handlers.push(entry);
    return () => void (this.#handlers = this.#handlers.filter((other) => other !== entry));
  }

  showProgress(progress: string | undefined): void {
    if (progress !== this.status.progress) this.#updateStatus({ progress });
  }

  async #connect(state: 'connecting' | 'reconnecting'): Promise<void> {
    const { transport, timeout, initializeParams, onFault } = this.options;
    // Drop the previous connection, whose server may still be shutting down.
    if (this.#rpc) this.#end({ state });
    const lose = (reason: unknown) => rpc === this.#rpc && this.#lose(reason);
    const rpc: JsonRpc = new JsonRpc({
      send(message) {
        try {
          transport.send(message);
        } catch (error) {
          // Handle the loss later: the sender may be in the middle of opening its documents.
          queueMicrotask(() => lose(error));
        }
      },
      onRequest: (method, params) => {
        const handler = this.#handlers.findLast((entry) => entry.method === method);
        if (!handler) throw new ResponseError(METHOD_NOT_FOUND, `The client has no method ${method}.`);
        return handler.handle(params);
      },
      onNotification: (method, params) => this.#notified.emit({ method, params }),
      onFault,
    });
    this.#rpc = rpc;
    this.#updateStatus({ state });
    const wait = Math.min(Math.max(timeout, START_MILLISECONDS), MAX_TIMER_MILLISECONDS);
    const timer = setTimeout(() => lose(timeoutError('initialize', wait)), wait);
    try {
      objectHandlers.add(rpc.receive);
      transport.subscribe(rpc.receive, lose);
      const { capabilities, serverInfo } = recordOf<InitializeResult>(
        await rpc.request('initialize', initializeParams()),
      );
      if (rpc !== this.#rpc) return;
      if (!isRecord(capabilities)) throw new ResponseError(0, 'The server did not say what it can do.');
      if ((capabilities.positionEncoding ?? 'utf-16') !== 'utf-16') {
        throw new ResponseError(0, 'The server does not count positions in UTF-16.');
      }
      rpc.notify('initialized', {});
      this.#readySince = Date.now();
      this.#setReady(capabilities, { state: 'ready', name: textOf(recordOf(serverInfo).name) || undefined });
    } catch (error) {
      if (rpc === this.#rpc && error instanceof ResponseError) this.#end({ state: 'failed', error });
      else lose(error);
    } finally {
      clearTimeout(timer);
    }
  }

  #lose(reason: unknown): void {
    const error = reason instanceof Error ? reason : new Error(String(reason));
    if (Date.now() - this.#readySince > LAST_RETRY_MILLISECONDS) this.#retries = 0;
    this.#readySince = Infinity;
    if (this.status.state === 'idle' || !this.options.isNeeded()) return this.#end({ state: 'idle', error });
    this.#end({ state: 'reconnecting', error });
    const wait = Math.min(FIRST_RETRY_MILLISECONDS * 2 ** this.#retries++, LAST_RETRY_MILLISECONDS);
    // The jitter keeps the clients of a restarted server from all reconnecting at the same moment.
    this.#retry = setTimeout(
      () => (this.options.isNeeded() ? void this.#connect('reconnecting') : this.#end({ state: 'idle', error })),
      wait * (0.75 + Math.random() / 2),
    );
  }

  #end(status: ServerStatus): void {
    const rpc = this.#rpc;
    this.#rpc = undefined;
    clearTimeout(this.#retry);
    rpc?.close(status.error ?? new Error('The connection to the language server was closed.'));
    if (rpc) this.options.transport.unsubscribe(rpc.receive);
    this.#setReady(undefined, { name: this.status.name, ...status });
  }

  #setReady(capabilities: Connection['capabilities'], status: ServerStatus): void {
    const isChanged = capabilities !== this.capabilities;
    this.capabilities = capabilities;
    this.status = status;
    if (isChanged) this.readyChanged.emit();
    this.statusChanged.emit();
  }

  #updateStatus(changes: Partial<ServerStatus>): void {
    this.#setReady(this.capabilities, { ...this.status, ...changes });
  }

  #countOverdue(step: number): void {
    const state = (this.#overdue += step) > 0 ? 'slow' : 'ready';
    if (this.capabilities && state !== this.status.state) this.#updateStatus({ state });
  }
}
