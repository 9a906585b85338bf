import { afterEach, expect, test, vi } from 'vitest';
import { WorkerHost } from '../../../src/tasks/worker-host.js';
import { numberedLines, openIndexed, tinyPages, utf8, wholeText } from '../../file/sources.js';
import { echoTask } from './echo-task.js';

function createHost() {
  const load = vi.fn(() => import('./echo-worker.js?worker&inline'));
  return { host: new WorkerHost(echoTask, load), load };
}

async function expectCancelToFree(host: WorkerHost<string, string>, next: string) {
  const controller = new AbortController();
  const stuck = host.run('spin', {
    signal: controller.signal,
    onStart: () => setTimeout(() => controller.abort(), 30),
  });
  const waiting = host.run('next');
  await expect(stuck).rejects.toMatchObject({ name: 'AbortError' });
  expect(await waiting).toBe(next);
}

afterEach(() => void vi.useRealTimers());

test('one worker starts on first use, serves every call, and passes on errors', async () => {
  const { host, load } = createHost();
  expect(load).not.toHaveBeenCalled();
  await expect(host.run('fail')).rejects.toThrow(new RangeError('asked to fail'));
  expect(await Promise.all([host.run('a'), host.run('b')])).toEqual(['a in a worker', 'b in a worker']);
  expect(load).toHaveBeenCalledOnce();
});

test('a cancel ends a worker that is stuck, and the next call gets another', async () => {
  await expectCancelToFree(createHost().host, 'next in a worker');
});

test('a worker ends when it has been idle', async () => {
  const { host, load } = createHost();
  await host.run('a');
  vi.useFakeTimers();
  await host.run('b');
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  expect(await host.run('c')).toBe('c in a worker');
  expect(load).toHaveBeenCalledTimes(2);
});

// A policy cannot be taken back, so this comes last.
test('where a policy refuses workers, tasks run on the page, can be cancelled, and files are indexed', async () => {
  const policy = { httpEquiv: 'Content-Security-Policy', content: "worker-src 'none'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  const { host, load } = createHost();
  expect(await host.run('a')).toBe('a on the page');
  await expectCancelToFree(host, 'next on the page');
  expect(load).toHaveBeenCalledOnce();
  expect(await wholeText(await openIndexed(utf8(numberedLines(300)), tinyPages))).toBe(numberedLines(300));
});
