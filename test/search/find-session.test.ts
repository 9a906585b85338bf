import { afterEach, expect, test, vi } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { createDocuments } from '../../src/components/document-pane/documents.js';
import { sessionOf } from '../../src/search/find-session.js';
import { createFindAndReplace } from '../../src/search/index.js';
import { searchOf } from '../../src/state/find/index.js';

afterEach(() => void vi.useRealTimers());

/** Watches a document that never finishes being read. */
async function watchSlowSearch() {
  const read = vi.fn(() => new Promise<never>(() => {}));
  let edit!: () => void;
  const search = createFindAndReplace({ query: { text: 'a' } });
  const subscribe = (listener: (changed: 'text') => void) => ((edit = () => listener('text')), () => {});
  search.configure({ targets: [{ name: 'slow', documents: () => [{ id: 1, name: 'slow', read }], subscribe }] });
  const session = sessionOf(search);
  session.watch();
  await vi.waitUntil(() => read.mock.calls.length > 0 && session.getState().live, 60_000);
  vi.useFakeTimers();
  return { session, read, edit, status: () => session.getState().live!.status };
}

test('a slow search that starts again after an edit, or for another query, never shows as cancelled', async () => {
  const { session, read, edit, status } = await watchSlowSearch();
  for (const change of [edit, () => session.search.configure({ query: { text: 'b' } })]) {
    change();
    for (let time = 0; time < 300; time += 20) {
      await vi.advanceTimersByTimeAsync(20);
      expect(status()).toBe('running');
    }
  }
  expect(read).toHaveBeenCalledTimes(3);
});

test('Cancel right after an edit holds', async () => {
  const { session, read, edit, status } = await watchSlowSearch();
  edit();
  session.cancel();
  await vi.advanceTimersByTimeAsync(5000);
  expect([status(), read.mock.calls.length]).toEqual(['cancelled', 1]);
});

test('a query typed while a file is still being read is counted and selected in all of it', async () => {
  const bytes = new TextEncoder().encode(`${'some line\n'.repeat(300_000)}needle`);
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  const read = async (from: number, to: number) => {
    if (to > 2_000_000) await released;
    return bytes.slice(from, to);
  };
  const store = createEditorStore();
  await store.openFile({ size: bytes.length, read }, { pageSize: 50_000, maxPages: 4, encoding: 'utf-8' });
  const session = sessionOf(searchOf(store));
  const stop = session.watch();
  session.type({ text: 'needle' });
  await vi.waitUntil(() => session.getState().live?.status === 'running', 60_000);
  release();
  await vi.waitUntil(() => session.getState().position, 60_000);
  expect([session.getState().live!.count, store.getState().selection.main.from]).toEqual([1, 3_000_000]);
  stop();
});

test('the old count is not shown for another tab, for another file, or after replacing all', async () => {
  const documents = createDocuments([
    { name: 'one', text: 'a' },
    { name: 'two', text: 'a a' },
  ]);
  const session = sessionOf(documents.search);
  const count = () => session.getState().live?.count;
  const stop = session.watch();
  documents.search.configure({ query: { text: 'a' } });
  for (const [before, change] of [
    [1, () => documents.activate('two')],
    [2, () => documents.getState().active!.store.openFile(new Blob(['a a a']))],
    [3, () => session.replaceAll()],
  ] as const) {
    await vi.waitUntil(() => count() === before, 60_000);
    await change();
    expect(count()).not.toBe(before);
  }
  stop();
});
