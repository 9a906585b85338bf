import { afterEach, expect, test, vi } from 'vitest';
import { clipboardHistoryField, filterLines, hideLines, Rope, type EditorStore } from '../../../src/core.js';
import { FILTERED } from '../../../src/state/logs/line-filter.js';
import type { RopePage } from '../../../src/text/rope.js';
import { nextTask, watchedStore } from '../../file/sources.js';

afterEach(() => void vi.unstubAllGlobals());

const PAGES = 300;
const content = Rope.from(`shown\n${'x'.repeat(2 ** 18)}\n`);
const everyShownLine = 'shown\n'.repeat(PAGES);
const copied = (store: EditorStore) => clipboardHistoryField.read(store.getState()).map(({ text }) => text);

/** Selects all of 79 million characters under a filter. Each page has two lines, of which `hidden` picks those to hide. */
async function selectAll(hidden = (page: number) => [{ from: page * 2 + 1, to: page * 2 + 2 }]) {
  const counts = { held: 0, mostHeld: 0, isBroken: false };
  const pages = Array.from({ length: PAGES }, (): RopePage => {
    let holds = 0;
    return {
      summary: { ...content.summary, firstUnit: 0, lastUnit: 10 },
      peek: () => (holds > 0 ? content : undefined),
      async hold() {
        if (counts.isBroken) throw new Error('offline');
        if (holds++ === 0) counts.mostHeld = Math.max(counts.mostHeld, ++counts.held);
        return () => void (--holds === 0 && counts.held--);
      },
    };
  });
  const store = watchedStore();
  store.load(Rope.fromPages(pages));
  // Matching so much text would take seconds, so the filter is stopped and its lines are given.
  const controller = new AbortController();
  const filtering = filterLines(store, 'shown', controller).catch(() => {});
  await vi.waitUntil(() => store.getState().extensions.some((extension) => extension.copied), { interval: 1 });
  controller.abort();
  await filtering;
  hideLines(store, FILTERED, [...pages.keys()].flatMap(hidden));
  store.run('selectAll');
  await store.whenIdle();
  counts.mostHeld = counts.held;
  return { store, counts };
}

/** A system clipboard that takes promises. The result has what it will hold. */
function stubClipboard(): Promise<string>[] {
  const written: Promise<string>[] = [];
  vi.stubGlobal('ClipboardItem', Object);
  vi.stubGlobal('navigator', {
    clipboard: {
      writeText: async (text: string) => void written.push(Promise.resolve(text)),
      async write([item]: Record<string, Promise<Blob>>[]) {
        written.push(item!['text/plain']!.then((blob) => blob.text()));
        await written.at(-1);
      },
    },
  });
  return written;
}

test('shown lines in any number of pages are read in turn, and the clipboard is claimed at the key press', async () => {
  const { store, counts } = await selectAll();
  const written = stubClipboard();
  store.run('clipboardCopy');
  expect(written).toHaveLength(1);
  expect(await written[0]).toBe(everyShownLine);
  expect([copied(store), store.errors]).toEqual([[everyShownLine], []]);
  expect(counts.mostHeld).toBeLessThan(8);
});

test('a clipboard that takes no promise gets the text once it is read', async () => {
  const { store } = await selectAll();
  const written = stubClipboard();
  vi.stubGlobal('ClipboardItem', undefined);
  store.select(2, store.getState().doc.length - content.length + 3);
  await store.whenIdle();
  store.run('clipboardCopy');
  await vi.waitUntil(() => written.length > 0);
  expect(await written[0]).toBe(everyShownLine.slice(2, -3));
});

test('a later copy takes the place of one that is still being read', async () => {
  const { store } = await selectAll();
  const written = stubClipboard();
  store.run('clipboardCopy');
  store.select(store.getState().doc.length - content.length, store.getState().doc.length);
  store.run('clipboardCopy');
  await expect(written[0]).rejects.toMatchObject({ name: 'AbortError' });
  await store.whenIdle();
  expect([copied(store), store.errors]).toEqual([['shown\n'], []]);
});

test('a page that cannot be read is reported once, and nothing is copied', async () => {
  const { store, counts } = await selectAll();
  stubClipboard();
  counts.isBroken = true;
  store.run('clipboardCopy');
  await nextTask();
  expect([copied(store), store.errors]).toEqual([[], [new Error('offline')]]);
});

test('shown text that is too long for a string is refused', async () => {
  const { store } = await selectAll((page) => [{ from: page * 2, to: page * 2 + 1 }]);
  store.run('clipboardCopy');
  await vi.waitUntil(() => store.errors.length > 0, { timeout: 10_000 });
  expect([copied(store), store.errors[0]!.name]).toEqual([[], 'TooLargeError']);
});

test('a cut of lines that lie so far apart is refused, and changes nothing', async () => {
  const { store } = await selectAll();
  expect(() => store.run('clipboardCut')).toThrow('too far apart');
  expect([copied(store), store.getState().canUndo]).toEqual([[], false]);
});
