import { createTransport, type Transport } from './transport.js';

/**
 * Talks to a server that takes one message in each frame of a WebSocket. A function is called for every connection, so
 * it can fetch a fresh token, or give a socket of its own.
 */
export function webSocketTransport(
  address: string | URL | (() => string | URL | WebSocket | Promise<string | URL | WebSocket>),
): Transport {
  if (!address) throw new TypeError('webSocketTransport needs the address of the server.');
  return createTransport(async (receive, fail) => {
    const given = typeof address === 'function' ? await address() : address;
    const socket = typeof given === 'string' || given instanceof URL ? new WebSocket(given) : given;
    const waiting: string[] = [];
    if (socket.readyState > socket.OPEN) throw new Error('The WebSocket is closed.');
    socket.binaryType = 'arraybuffer';
    socket.addEventListener('open', () => waiting.splice(0).forEach((message) => socket.send(message)));
    socket.addEventListener('message', ({ data }: MessageEvent<string | ArrayBuffer>) =>
      receive(typeof data === 'string' ? data : new TextDecoder().decode(data)),
    );
    socket.addEventListener('error', () => fail(new Error('The WebSocket failed.')));
    socket.addEventListener('close', ({ code, reason }) =>
      fail(new Error(reason || `The WebSocket closed (${code}).`)),
    );
    return {
      send: (message) => void (socket.readyState === socket.CONNECTING ? waiting.push(message) : socket.send(message)),
      close: () => socket.close(),
    };
  });
}
