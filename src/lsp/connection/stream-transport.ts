import { createTransport, type Transport } from './transport.js';

/** The output and the input of a server's process. */
export interface ServerStreams {
  readonly readable: ReadableStream<Uint8Array>;
  readonly writable: WritableStream<Uint8Array>;
  /** Ends the process. */
  close?(): void;
}

const MAX_HEADER_BYTES = 16_384;
const MAX_MESSAGE_BYTES = 256 * 2 ** 20;

/** Takes bytes as they come, and gives `receive` the text of each message. */
function createFrameReader(receive: (message: string) => void) {
  let header = '';
  let body: Uint8Array | undefined;
  let filled = 0;
  return (chunk: Uint8Array) => {
    for (let at = 0; at < chunk.length;) {
      if (body) {
        const part = chunk.subarray(at, at + body.length - filled);
        body.set(part, filled);
        at += part.length;
        filled += part.length;
      } else {
        header += String.fromCharCode(chunk[at++]!);
        if (header.length > MAX_HEADER_BYTES) throw new Error('The server’s output has no Content-Length header.');
        if (!header.endsWith('\r\n\r\n')) continue;
        // Whatever else a server prints, such as a greeting, is passed over.
        const length = /content-length: *(\d+)/i.exec(header)?.[1];
        if (Number(length) > MAX_MESSAGE_BYTES) throw new RangeError(`A message of ${length} bytes is too large.`);
        [header, body, filled] = ['', length ? new Uint8Array(Number(length)) : undefined, 0];
      }
      if (body?.length !== filled) continue;
      receive(new TextDecoder().decode(body));
      body = undefined;
    }
  };
}

/** Talks to a server over its standard input and output. `start` is called for every connection. */
export function streamTransport(start: () => ServerStreams | Promise<ServerStreams>): Transport {
  if (typeof start !== 'function') throw new TypeError('streamTransport needs a function that starts the server.');
  return createTransport(async (receive, fail) => {
    const streams = await start();
    const [reader, writer] = [streams.readable.getReader(), streams.writable.getWriter()];
    const take = createFrameReader(receive);
    const encoder = new TextEncoder();
    async function read() {
      for (let next; !(next = await reader.read()).done;) take(next.value);
      throw new Error('The server has ended.');
    }
    read().catch(fail);
    return {
      send(message) {
        const body = encoder.encode(message);
        writer.write(encoder.encode(`Content-Length: ${body.length}\r\n\r\n`)).catch(fail);
        writer.write(body).catch(fail);
      },
      close() {
        void Promise.allSettled([reader.cancel(), writer.close()]);
        streams.close?.();
      },
    };
  });
}
