import { createPause } from '../../core.js';
import { nextTimer } from './next-timer.js';
import { recordOf, recordsOf, textOf } from './untrusted.js';

/** An error that the other side answered a request with. */
export class ResponseError extends Error {
  override readonly name = 'ResponseError';

  constructor(
    readonly code: number,
    message: string,
    readonly data?: unknown,
  ) {
    super(message);
  }
}

export const METHOD_NOT_FOUND = -32601;
const INTERNAL_ERROR = -32603;

/** A longer message is received, parsed and handled in three separate tasks. */
const LONG_MESSAGE_LENGTH = 200_000;

export interface RpcOwner {
  send(message: string): void;
  onRequest(method: string, params: unknown): unknown;
  onNotification(method: string, params: unknown): void;
  /** Called when a message cannot be read, or its handler throws. */
  onFault(error: unknown): void;
}

/** Ids are never used twice, so an answer from an earlier connection over the same transport fits no request. */
let lastId = 0;

/** One end of a JSON-RPC connection. Messages are handled in order, never from inside the transport's own call. */
export class JsonRpc {
  readonly #awaited = new Map<unknown, { resolve(result: unknown): void; reject(reason: unknown): void }>();
  #inbox: unknown[] = [];
  #isReading = false;
  #closedBy: Error | undefined;

  constructor(private readonly owner: RpcOwner) {}

  readonly receive = (message: string | object): void => {
    this.#inbox.push(message);
    if (!this.#isReading) void this.#read();
  };

  notify(method: string, params?: unknown): void {
    this.#send({ method, params });
  }

  /** Aborting `signal` cancels the request, which rejects at once with the signal's reason. */
  async request(method: string, params?: unknown, signal?: AbortSignal): Promise<unknown> {
    if (signal?.aborted) throw signal.reason;
    if (this.#closedBy) throw this.#closedBy;
    const id = ++lastId;
    const cancel = () => {
      this.#awaited.get(id)?.reject(signal!.reason);
      this.notify('$/cancelRequest', { id });
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.#awaited.set(id, { resolve, reject });
        this.#send({ id, method, params });
      });
    } finally {
      this.#awaited.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Fails the open requests. Nothing more is sent or handled. */
  close(reason: Error): void {
    this.#closedBy ??= reason;
    for (const { reject } of this.#awaited.values()) reject(reason);
  }

  #send(message: object): void {
    if (!this.#closedBy) this.owner.send(JSON.stringify({ jsonrpc: '2.0', ...message }));
  }

  async #read(): Promise<void> {
    this.#isReading = true;
    const pause = createPause();
    while (this.#inbox.length > 0) {
      for (const text of this.#inbox.splice(0)) {
        try {
          const isLong = typeof text === 'string' && text.length > LONG_MESSAGE_LENGTH;
          await (isLong ? nextTimer() : pause());
          const parsed: unknown = typeof text === 'string' ? JSON.parse(text) : text;
          if (isLong) await nextTimer();
          for (const message of recordsOf(parsed)) if (!this.#closedBy) this.#handle(message);
        } catch (error) {
          this.owner.onFault(error);
        }
      }
    }
    this.#isReading = false;
  }

  #handle({ id, method, params, result, error }: Readonly<Record<string, unknown>>): void {
    if (typeof method === 'string') {
      if (typeof id === 'string' || typeof id === 'number') void this.#answer(id, method, params);
      else this.owner.onNotification(method, params);
    } else if (error) {
      const { code, message, data } = recordOf(error);
      const fault = new ResponseError(typeof code === 'number' ? code : INTERNAL_ERROR, textOf(message), data);
      this.#awaited.get(id)?.reject(fault);
    } else this.#awaited.get(id)?.resolve(result ?? null);
  }

  async #answer(id: string | number, method: string, params: unknown): Promise<void> {
    try {
      this.#send({ id, result: (await this.owner.onRequest(method, params)) ?? null });
    } catch (error) {
      const code = error instanceof ResponseError ? error.code : INTERNAL_ERROR;
      this.#send({ id, error: { code, message: error instanceof Error ? error.message : String(error) } });
    }
  }
}
