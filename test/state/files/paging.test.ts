import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { fileStatus, Rope, TooLargeError, whenLoaded, type PageLoadEvent } from '../../../src/core.js';
import { createCodec } from '../../../src/file/create-codec.js';
import { convertLineBreaks } from '../../../src/text/line-breaks.js';
import { PageHolder, pagesOf } from '../../../src/text/page-holder.js';
import type { RopePage } from '../../../src/text/rope.js';
import {
  exported,
  exportedText,
  nextTask,
  numberedLines,
  openIndexed,
  TestSource,
  tinyPages,
  utf8,
  watchedStore,
  wholeText,
} from '../../file/sources.js';
import { pagedRope } from '../../text/rope-model.js';

const text = numberedLines(500);
const residentCount = (doc: Rope) =>
  [...doc.pieces()].filter((piece) => typeof piece !== 'string' && piece.page.peek()).length;

test.each([
  ['utf-8', ['é', '日', '😀', '\udcff']],
  ['utf-16be', ['é', '😀', '\u0a0d']],
  ['shift_jis', ['日', '表', 'ｱ', '\udcff']],
  ['gb18030', ['中', '😀', '\x80']],
])('random edits, undos and redos on tiny, slow pages in %s export what a string would', async (encoding, special) => {
  const codec = createCodec(encoding);
  const units = fc.constantFrom('a', '0', '\n', '\r', '\r\n', ...special);
  const step = fc.oneof(
    { weight: 3, arbitrary: fc.tuple(fc.nat(), fc.nat(30), fc.string({ unit: units, maxLength: 3 })) },
    fc.constantFrom('undo' as const, 'redo' as const, 'wait' as const),
  );
  const property = fc.asyncProperty(
    fc.string({ unit: units, minLength: 30, maxLength: 150, size: 'max' }),
    fc.record({ pageSize: fc.integer({ min: 1, max: 9 }), maxPages: fc.integer({ min: 1, max: 3 }) }),
    fc.array(step, { maxLength: 14, size: 'max' }),
    fc.constantFrom(undefined, 'lf' as const, 'crlf' as const),
    async (original, paging, steps, lineBreak) => {
      const source = new TestSource(codec.encode(original, true) as Uint8Array);
      source.before = (from) => from % 3 === 0 && new Promise(setImmediate);
      const store = watchedStore();
      await store.openFile(source, { ...paging, encoding });
      const versions = [original];
      let at = 0;
      for (const next of steps) {
        if (next === 'wait') await new Promise(setImmediate);
        else if (next === 'undo') [at] = [Math.max(at - 1, 0), store.undo()];
        else if (next === 'redo') [at] = [Math.min(at + 1, versions.length - 1), store.redo()];
        else {
          const characters = [...versions[at]!];
          const start = next[0] % (characters.length + 1);
          const [from, to] = [start, start + next[1]].map((count) => characters.slice(0, count).join('').length) as [
            number,
            number,
          ];
          if (from === to && !next[2]) continue;
          // Edits go in while the file is still being indexed, as far as it has come.
          await store.whenIdle();
          if (to >= store.getState().doc.length - 1) await store.whenIndexed();
          store.edit({ from, to, insert: next[2] });
          versions.splice(at + 1, Infinity, versions[at]!.slice(0, from) + next[2] + versions[at++]!.slice(to));
        }
      }
      await store.whenIdle();
      const expected = versions[at]!;
      expect(await exported(store, { lineBreak })).toEqual(
        codec.encode(lineBreak ? convertLineBreaks(expected, lineBreak) : expected, true),
      );
      expect(await wholeText(store)).toBe(expected);
      expect(store.getState().doc.summary).toEqual(Rope.from(expected).summary);
      expect(store.errors).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 120 });
});

test('a small file is loaded whole', async () => {
  const store = await openIndexed(new File([text], 'small.txt'));
  expect([store.getText(), store.getState().doc.paged]).toEqual([text, false]);
  expect(fileStatus(store.getState())).toMatchObject({ name: 'small.txt', encoding: 'utf-8', progress: 1 });
  store.setText('other');
  expect(fileStatus(store.getState())).toBeUndefined();
});

test('the first screen can be read and edited before the rest is indexed, and an export waits for the rest', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const store = watchedStore();
  await store.openFile(source, { ...tinyPages });
  expect(store.getState().doc.line(1).text).toBe('line 1 é');
  expect(fileStatus(store.getState())?.progress).toBeLessThan(0.1);
  expect(() => store.getText()).toThrow('exportStream');
  store.edit({ from: 0, insert: 'first ' });
  const saving = exportedText(store);
  store.edit({ from: 0, insert: 'later ' });
  resume();
  expect(await saving).toBe(`first ${text}`);
  expect(store.getState().doc.lineCount).toBe(501);
  store.undo();
  store.undo();
  expect(await exportedText(store)).toBe(text);
});

test('keys that come while a page loads are applied in order', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  const resume = source.holdFrom(0);
  const at = text.indexOf('line 300');
  store.select(at);
  for (const key of 'abc') store.run('insertText', key);
  store.run('backspaceChar');
  await nextTask();
  expect(fileStatus(store.getState())?.loading).toBe(true);
  resume();
  await store.whenIdle();
  expect(await exportedText(store)).toBe(`${text.slice(0, at)}ab${text.slice(at)}`);
  expect(fileStatus(store.getState())?.loading).toBe(false);
});

test('selecting all waits for the index, and deleting it and undoing read next to nothing', async () => {
  const source = new TestSource(utf8(text));
  const store = watchedStore();
  await store.openFile(source, tinyPages);
  store.run('selectAll');
  await store.whenIdle();
  source.reads.length = 0;
  store.run('deleteChar');
  await store.whenIdle();
  expect(store.getText()).toBe('');
  store.undo();
  await store.whenIdle();
  expect(source.reads.length).toBeLessThan(10);
  expect(await exportedText(store)).toBe(text);
});

test('no more than maxPages stay in memory, edited ones too, and the next page is read ahead', async () => {
  const events: PageLoadEvent[] = [];
  const store = await openIndexed(utf8(text), { pageSize: 32, maxPages: 6, onPageLoad: (event) => events.push(event) });
  for (let from = 5000; from > 0; from -= 500) store.edit({ from, insert: '!' });
  await store.whenIdle();
  await nextTask();
  const { doc } = store.getState();
  expect(new Set(pagesOf(doc, 0, doc.length).filter((page) => (page as RopePage).peek())).size).toBe(6);
  events.length = 0;
  await whenLoaded(() => doc.charCodeAt(2700));
  await vi.waitFor(() => expect(events).toHaveLength(6));
  const { page } = events[0]!;
  expect(events.slice(0, 3)).toEqual([
    { phase: 'start', page, readAhead: false },
    { phase: 'end', page, readAhead: false },
    { phase: 'start', page: page + 1, readAhead: true },
  ]);
});

test('the read of a page that the view has left is aborted, and the page can be asked for again', async () => {
  const source = new TestSource(utf8(text));
  const events: PageLoadEvent[] = [];
  const store = await openIndexed(source, { ...tinyPages, onPageLoad: (event) => events.push(event) });
  const { doc } = store.getState();
  const signals: AbortSignal[] = [];
  source.before = (_from, _to, signal) => new Promise(() => signals.push(signal!));
  const onLoad = vi.fn();
  const view = new PageHolder(store.reportError, onLoad);
  for (const offset of [1000, 2000, 3000]) view.set(pagesOf(doc, offset, offset + 1));
  await vi.waitFor(() => expect(events.filter(({ phase }) => phase === 'cancel')).toHaveLength(2));
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, false]);
  source.before = undefined;
  view.set(pagesOf(doc, 1000, 1001));
  await vi.waitFor(() => expect(onLoad).toHaveBeenCalledOnce());
  await nextTask();
  expect([doc.slice(1000, 1001), store.errors]).toEqual([text[1000], []]);
  expect(fileStatus(store.getState())).toMatchObject({ loading: false, error: undefined });
});

test('a read goes on for a command after the view has left its page', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  const { doc } = store.getState();
  const resume = source.holdFrom(0);
  const view = new PageHolder(store.reportError);
  view.set(pagesOf(doc, 1000, 1001));
  const reading = whenLoaded(() => doc.slice(1000, 1001));
  view.set([]);
  await nextTask();
  resume();
  expect(await reading).toBe(text[1000]);
});

test('Go to Line waits only until the index has reached that line', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(4500);
  const store = watchedStore();
  await store.openFile(source, { pageSize: 1, maxPages: 4 });
  store.run('goToLine', '100');
  await store.whenIdle();
  expect(store.getState().selection.main.head).toBe(text.indexOf('line 99'));
  expect(fileStatus(store.getState())?.progress).toBeLessThan(1);
  store.run('goToLine', '9999');
  resume();
  await store.whenIdle();
  expect([store.getState().selection.main.head, store.errors]).toEqual([text.length, []]);
});

test('an export reads only as fast as it is taken, tells its progress, and evicts nothing', async () => {
  const source = new TestSource(new Uint8Array(20 * 2 ** 20).fill(0x61));
  const store = await openIndexed(source);
  const resident = residentCount(store.getState().doc);
  source.reads.length = 0;
  const fractions: number[] = [];
  const reader = store.exportStream({ onProgress: (fraction) => fractions.push(fraction) }).getReader();
  let size = (await reader.read()).value!.length;
  await nextTask();
  expect(source.reads).toEqual([[0, 4 * 2 ** 20]]);
  for (let chunk; (chunk = (await reader.read()).value);) size += chunk.length;
  expect([size, fractions.length, fractions.at(-1)]).toEqual([source.size, 80, 1]);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(residentCount(store.getState().doc)).toBe(resident);
});

test.each([1000, 2 ** 22])(
  'an export fills a reused buffer of %i bytes, and other chunks are for keeping',
  async (size) => {
    const long = numberedLines(100_000);
    const store = await openIndexed(utf8(long), { pageSize: 50_000, maxPages: 2 });
    store.edit({ from: 0, insert: '!' });
    const reader = store.exportStream().getReader({ mode: 'byob' });
    const decoder = new TextDecoder();
    let written = '';
    for (let buffer = new ArrayBuffer(size); ;) {
      const { value, done } = await reader.read(new Uint8Array(buffer));
      if (done) break;
      written += decoder.decode(value, { stream: true });
      buffer = value.buffer;
    }
    expect([written === `!${long}`, (await exportedText(store)) === written]).toEqual([true, true]);
  },
);

test('cancelling an export, by its stream or its signal, aborts the read that is under way', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  const signals: AbortSignal[] = [];
  source.before = (_from, _to, signal) => new Promise(() => signal && signals.push(signal));
  const controller = new AbortController();
  const reader = store.exportStream().getReader();
  void reader.read();
  const aborted = exported(store, { signal: controller.signal });
  await vi.waitFor(() => expect(signals).toHaveLength(2));
  await reader.cancel();
  controller.abort();
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect(signals.map((signal) => signal.aborted)).toEqual([true, true]);
});

test('pages that belong to no file are exported from their text', async () => {
  const store = await openIndexed(utf8(text), tinyPages);
  store.edit({ from: 2, to: 100, insert: pagedRope('één\ntwee', 3) });
  await store.whenIdle();
  expect(await exportedText(store)).toBe(`li${'één\ntwee'}${text.slice(100)}`);
});

test('one line of 100 MB opens and takes an edit at its end, but is refused as one string', async () => {
  const size = 100_000_000;
  const store = await openIndexed({ size, read: (from, to) => new Uint8Array(to - from).fill(0x78) });
  store.select(size);
  store.run('insertText', '!');
  await store.whenIdle();
  const { doc, selection } = store.getState();
  expect([doc.positionAt(selection.main.head), doc.slice(size - 1)]).toEqual([{ line: 0, column: size + 1 }, 'x!']);
  expect(() => store.getText()).toThrow(TooLargeError);
  expect(() => store.getText()).toThrow('Use exportStream');
});
