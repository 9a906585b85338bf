/** Carries JSON-RPC messages, without headers, between a client and a server. CodeMirror's client takes the same. */
export interface Transport {
  /** Throws if the connection is broken. */
  send(message: string): void;
  /** A transport that notices the end of its connection calls `onClose`. The client then subscribes anew. */
  subscribe(handler: (message: string) => void, onClose?: (reason: Error) => void): void;
  unsubscribe(handler: (message: string) => void): void;
}

/** One connection, from its opening to its end. */
export interface Channel {
  send(message: string): void;
  close(): void;
}

export type OpenChannel = (
  receive: (message: string | object) => void,
  fail: (reason: Error) => void,
) => Channel | Promise<Channel>;

/** The handlers that take a message as an object too, which saves writing and parsing what a worker has posted. */
export const objectHandlers = /* @__PURE__ */ new WeakSet<object>();

/** A transport that opens a channel for its first subscriber and closes it after its last. Early messages wait. */
export function createTransport(open: OpenChannel): Transport {
  const subscribers = new Map<(message: string) => void, ((reason: Error) => void) | undefined>();
  let current: { channel?: Channel; waiting: string[] } | undefined;

  function end() {
    const { channel } = current ?? {};
    current = undefined;
    channel?.close();
  }

  async function start() {
    const own: typeof current = (current = { waiting: [] });
    function fail(reason: unknown) {
      if (own !== current) return;
      end();
      const error = reason instanceof Error ? reason : new Error(String(reason));
      for (const onClose of [...subscribers.values()]) onClose?.(error);
    }
    try {
      // A failure must not reach the subscriber from inside its own call.
      await undefined;
      if (own !== current) return;
      const channel = await open((message) => {
        for (const handler of own === current ? [...subscribers.keys()] : []) {
          const isTaken = typeof message === 'string' || objectHandlers.has(handler);
          handler(isTaken ? (message as string) : JSON.stringify(message));
        }
      }, fail);
      if (own !== current) return channel.close();
      own.channel = channel;
      for (const message of own.waiting.splice(0)) channel.send(message);
    } catch (error) {
      fail(error);
    }
  }

  return {
    send(message) {
      if (!current) throw new Error('The connection to the language server is closed.');
      if (current.channel) current.channel.send(message);
      else current.waiting.push(message);
    },
    subscribe(handler, onClose) {
      subscribers.set(handler, onClose);
      if (!current) void start();
    },
    unsubscribe(handler) {
      if (subscribers.delete(handler) && subscribers.size === 0) end();
    },
  };
}
