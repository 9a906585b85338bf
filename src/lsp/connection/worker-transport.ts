import { createTransport, type Transport } from './transport.js';

/**
 * Talks to a server in a worker. Messages are posted as objects, as `vscode-languageserver/browser` expects. A worker
 * that a function gives is started on first use, started again after an uncaught error, and ended with the client.
 */
export function workerTransport(
  source: Worker | MessagePort | (() => Worker | MessagePort | Promise<Worker | MessagePort>),
): Transport {
  if (typeof source !== 'function' && typeof source?.postMessage !== 'function') {
    throw new TypeError('workerTransport needs a worker, a message port or a function that gives one.');
  }
  return createTransport(async (receive, fail) => {
    const isOwn = typeof source === 'function';
    const port = isOwn ? await source() : source;
    const listening = new AbortController();
    const listen = (type: string, listener: (event: Partial<MessageEvent & ErrorEvent>) => void) =>
      port.addEventListener(type, listener, { signal: listening.signal });
    listen('message', ({ data }) => receive(data ?? {}));
    // The app's own worker lives on after an error, and would refuse a second `initialize`.
    if (isOwn) listen('error', ({ message }) => fail(new Error(message || 'The worker could not be started.')));
    if ('start' in port) port.start();
    return {
      send: (message) => port.postMessage(JSON.parse(message)),
      close() {
        listening.abort();
        if (isOwn) void ('terminate' in port ? port.terminate() : port.close());
      },
    };
  });
}
