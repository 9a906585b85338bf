import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { addInspector, createFindAndReplace, editorTarget, loadLanguage, type EditorStore } from '../../../src/core.js';
import {
  exported,
  exportedText,
  fromHex,
  nextTask,
  numberedLines,
  openIndexed,
  tinyPages,
  toHex,
  utf8,
  watchedStore,
} from '../../file/sources.js';

const code = Array.from({ length: 40 }, (_, n) => `void f${n}() {\r\n\tsay("é😀 ${n}"); // note\r\n\r\n}\r\n`).join('');
const commandArguments: Record<string, unknown> = {
  insertText: 'x',
  insertSnippet: 'f(${1:a})',
  goToLine: '97:3',
  clipboardPaste: 'a\nb',
  insertColumn: 'a\nb',
};

/** These look only at what is loaded, or need a page or a clipboard. */
const OTHERWISE = /bracket|fold|expand|collapse|clipboard(?!Paste)|Dialog/i;

async function outcome(store: EditorStore, id: string, anchor: number, head: number) {
  store.select(anchor, head);
  store.run(id, commandArguments[id]);
  await store.whenIdle();
  const ranges = store.getState().selection.ranges.map((range) => [range.anchor, range.head]);
  const text = await exportedText(store);
  store.undo();
  await store.whenIdle();
  return { id, ranges, text };
}

test('every command does to a paged document what it does to the same text in memory', async () => {
  const language = await loadLanguage('java');
  const ids = watchedStore()
    .commandIds()
    .filter((id) => !OTHERWISE.test(id));
  expect(ids.length).toBeGreaterThan(40);
  const places = fc.sample(fc.tuple(fc.nat(code.length - 200), fc.nat(200)), { seed: 8, numRuns: ids.length * 2 });
  for (const [index, [anchor, size]] of places.entries()) {
    const [paged, whole] = [await openIndexed(utf8(code), { pageSize: 48, maxPages: 1 }), watchedStore(code)];
    for (const store of [paged, whole]) store.configure({ language });
    const step = [ids[index >> 1]!, anchor, anchor + (index % 2) * size] as const;
    expect(await outcome(paged, ...step)).toEqual(await outcome(whole, ...step));
    expect([await exportedText(paged), paged.errors]).toEqual([code, []]);
  }
});

test('a command on the whole of a paged document works across more pages than stay in memory', async () => {
  for (const id of ['indentSelection', 'duplicateSelection', 'lineComments', 'toggleCase', 'deleteLine']) {
    const [paged, whole] = [await openIndexed(utf8(code), { pageSize: 8, maxPages: 1 }), watchedStore(code)];
    for (const store of [paged, whole]) store.configure({ language: await loadLanguage('java') });
    expect(await outcome(paged, id, 0, code.length)).toEqual(await outcome(whole, id, 0, code.length));
    expect(paged.errors).toEqual([]);
  }
});

test('a marker on a page that is not in memory follows edits before it', async () => {
  const text = numberedLines(500);
  const store = await openIndexed(utf8(text), tinyPages);
  const from = text.indexOf('line 400');
  store.markers.add({ from, to: from + 4, type: 'error', message: 'here' });
  store.edit({ from: 0, to: 1000, insert: '!' });
  await store.whenIdle();
  expect(store.markers.all()).toMatchObject([{ from: from - 999, to: from - 995 }]);
});

test('a fold over pages that are not in memory hides them, follows edits and opens for the caret', async () => {
  const text = numberedLines(500);
  const store = await openIndexed(utf8(text), tinyPages);
  const [from, to] = [text.indexOf('line 100'), text.indexOf('line 400')];
  store.perform(() => void store.folds.add({ from, to, collapsed: true }));
  store.edit({ from: 0, insert: '!' });
  store.select(from + 1);
  store.run('moveToNextLine');
  await store.whenIdle();
  expect(store.getState().selection.main.head).toBe(text.indexOf('line 401') + 1);
  store.select(from + 1000);
  await store.whenIdle();
  expect([store.folds.all(), store.errors]).toMatchObject([[{ from: from + 1, to: to + 1, collapsed: false }], []]);
});

test('a column selection stops at 10,000 rows, and can be typed into', async () => {
  const store = await openIndexed(utf8('abc\n'.repeat(30_000)), { pageSize: 4000, maxPages: 2 });
  for (const id of ['toggleColumnSelection', 'selectToDocumentEnd']) store.run(id);
  store.run('insertText', '#');
  await store.whenIdle();
  expect(store.errors).toEqual([]);
  expect(await exportedText(store)).toBe('#abc\n'.repeat(10_000) + 'abc\n'.repeat(20_000));
});

test('copying and inspecting too much are refused with no read, and name the alternative', async () => {
  const read = vi.fn((from: number, to: number) => new Uint8Array(to - from).fill(0x78));
  const store = await openIndexed({ size: 70_000_000, read });
  store.run('selectAll');
  await store.whenIdle();
  await nextTask();
  read.mockClear();
  expect(() => store.run('clipboardCut')).toThrow(/too many to copy.*exportStream/);
  const inspect = vi.fn(({ text }: { text: string }) => [{ from: 0, to: text.length, type: 'error', message: '' }]);
  const remove = addInspector(store, inspect, { delay: 0 });
  await vi.waitFor(() => expect(store.errors).toHaveLength(1));
  expect([store.errors[0]!.message, read.mock.calls]).toEqual([expect.stringContaining('exportStream'), []]);
  store.edit({ from: 70_000_000, insert: '!' });
  await vi.waitFor(() => expect(inspect).toHaveBeenCalledTimes(2));
  await nextTask();
  expect(store.errors).toHaveLength(1);
  remove();
});

test('find all and replace all cover a file that is still being indexed, and undo restores it', async () => {
  const text = numberedLines(500);
  const store = watchedStore();
  await store.openFile(new Blob([text]), tinyPages);
  const search = createFindAndReplace({ targets: [editorTarget(store)] });
  expect((await search.findAll({ text: 'é\\nline', mode: 'regex' })).count).toBe(499);
  await search.replaceAll({ text: 'line', mode: 'literal' }, 'row');
  expect(await exportedText(store)).toBe(text.replaceAll('line', 'row'));
  store.undo();
  await store.whenIdle();
  expect([await exportedText(store), store.errors]).toEqual([text, []]);
});

test('replace all keeps undecodable bytes and the spelling of the file', async () => {
  const store = await openIndexed(fromHex('61 ed 40 ff 0a '.repeat(50)), { ...tinyPages, encoding: 'shift_jis' });
  await createFindAndReplace({ targets: [editorTarget(store)] }).replaceAll({ text: 'a', mode: 'literal' }, 'b');
  expect(toHex(await exported(store))).toBe('62 ed 40 ff 0a '.repeat(50).trim());
});
