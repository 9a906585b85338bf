import type { Channel } from '../connection/transport.js';

/** Waits until the worker confirms that it has the service. The page may forbid workers, or a bundler may drop either. */
function startWorker(): Promise<Worker | undefined> {
  return new Promise<Worker | undefined>((resolve) => {
    const worker = new Worker(new URL('./json-worker.js', import.meta.url), { type: 'module' });
    const giveUp = () => resolve(void worker.terminate());
    worker.onmessage = ({ data }) => (data === true ? resolve(worker) : giveUp());
    worker.onerror = (event) => (event.preventDefault(), giveUp());
  }).catch(() => undefined);
}

/** Starts the JSON server in a worker or, where the page can have none, on the page. */
export async function openJsonChannel(
  receive: (message: string) => void,
  fail: (error: Error) => void,
): Promise<Channel> {
  const worker = await startWorker();
  if (worker) {
    worker.onmessage = ({ data }: MessageEvent<string>) => receive(data);
    worker.onerror = ({ message }) => fail(new Error(message));
    return { send: (message) => worker.postMessage(message), close: () => worker.terminate() };
  }
  const [{ serveJson }, { loadService }] = await Promise.all([import('./json-server.js'), import('./load-service.js')]);
  return { send: serveJson(await loadService(), receive), close() {} };
}
