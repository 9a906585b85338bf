import { mkdtempSync, openAsBlob, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fileStatus, noticesField, retryFile } from '../../../src/core.js';
import { PageHolder, pagesOf } from '../../../src/text/page-holder.js';
import {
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

const text = numberedLines(500);

test('a file that cannot be opened leaves the document and its undo, and can be retried', async () => {
  const store = watchedStore('old');
  store.edit({ from: 3, insert: '!' });
  const source = new TestSource(utf8('new'));
  source.failFrom(0);
  await expect(store.openFile(source)).rejects.toThrow('"test.log" could not be read: the disk is on fire');
  expect([store.getText(), store.getState().canUndo]).toEqual(['old!', true]);
  source.before = undefined;
  await retryFile(store);
  expect(store.getText()).toBe('new');
});

test.each([
  [null, {}, 'A file must be'],
  [{ size: 3 }, {}, 'A file must be'],
  [{ size: NaN, read() {} }, {}, 'whole number of bytes, not NaN'],
  [{ size: 3, read() {} }, {}, '3 bytes were asked for at byte 0, and none came'],
  [new Blob(), { pageSize: 0 }, 'pageSize must be'],
  [new Blob(), { maxPages: 1.5 }, 'maxPages must be'],
])('bad input is refused clearly (%#)', async (input, options, message) => {
  await expect(watchedStore().openFile(input as never, options)).rejects.toThrow(message);
});

test('indexing that fails is reported, exports no half file, and goes on when retried', async () => {
  const source = new TestSource(utf8(text));
  source.failFrom(1);
  const store = watchedStore();
  await store.openFile(source, tinyPages);
  store.edit({ from: 0, insert: '!' });
  await expect(store.whenIndexed()).rejects.toMatchObject({ code: 'read' });
  await nextTask();
  expect(store.errors).toEqual([fileStatus(store.getState())?.error]);
  await expect(exportedText(store)).rejects.toThrow('on fire');
  source.before = undefined;
  await retryFile(store);
  expect(fileStatus(store.getState())).toMatchObject({ error: undefined, progress: 1 });
  expect(await exportedText(store)).toBe(`!${text}`);
});

test('a short read is an error, and whoever waits for the page gets it after a retry', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  const { doc } = store.getState();
  source.bytes = source.bytes.subarray(0, 100);
  const [onError, onLoad] = [vi.fn(), vi.fn()];
  new PageHolder(onError, onLoad).set(pagesOf(doc, doc.length - 1, doc.length));
  await vi.waitFor(() => expect(fileStatus(store.getState())?.error?.message).toMatch(/asked for .* and 0 came/));
  expect([onError.mock.calls.length, onLoad.mock.calls.length]).toEqual([1, 0]);
  source.bytes = utf8(text);
  await retryFile(store);
  await vi.waitFor(() => expect(onLoad).toHaveBeenCalled());
  expect(doc.slice(doc.length - 1)).toBe('\n');
});

test('a page whose lines are not those that were indexed is refused', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  source.bytes = utf8(text.replaceAll('\n', ' '));
  store.edit({ from: 3001, insert: '!' });
  await store.whenIdle();
  await nextTask();
  expect(store.errors).toMatchObject([{ code: 'changed' }]);
  expect(store.getState().canUndo).toBe(false);
});

test('after a file has grown on disk, the edits can be carried on with the new one, but not with another', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ropewalk-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'growing.log');
  writeFileSync(path, text);
  const store = await openIndexed(await openAsBlob(path), tinyPages);
  store.edit({ from: 0, insert: '!' });
  writeFileSync(path, `${text}more\n`);
  await expect(wholeText(store)).rejects.toThrow('was changed or removed');
  await expect(exportedText(store)).rejects.toMatchObject({ code: 'changed' });
  await expect(retryFile(store, new Blob(['\n'.repeat(9000)]))).rejects.toMatchObject({ code: 'changed' });
  await retryFile(store, await openAsBlob(path));
  expect(await exportedText(store)).toBe(`!${text}`);
});

test.each(['openFile', 'setText', 'abort'])('%s cancels an opening that is under way', async (cause) => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(0);
  const controller = new AbortController();
  const store = watchedStore('kept');
  const first = store.openFile(source, { signal: controller.signal });
  await vi.waitFor(() => expect(source.reads).toHaveLength(1));
  if (cause === 'openFile') await store.openFile(new Blob(['kept']));
  else if (cause === 'setText') store.setText('kept');
  else controller.abort();
  await expect(first).rejects.toMatchObject({ name: 'AbortError' });
  resume();
  await store.whenIndexed();
  await nextTask();
  expect([store.getText(), store.errors]).toEqual(['kept', []]);
});

test('of two files that are opened at once, the later wins', async () => {
  const store = watchedStore();
  void store.openFile(new Blob(['first']));
  void store.openFile(new Blob(['second']));
  await store.whenIndexed();
  expect(store.getText()).toBe('second');
});

test('another document ends the indexing of the first, and gets none of its pages', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1000);
  const store = watchedStore();
  await store.openFile(source, { pageSize: 1, maxPages: 1 });
  const indexed = store.whenIndexed();
  await vi.waitFor(() => expect(source.reads.at(-1)![0]).toBeGreaterThan(1000));
  store.setText('other');
  const count = source.reads.length;
  resume();
  await expect(indexed).rejects.toMatchObject({ name: 'AbortError' });
  await nextTask();
  expect([store.getText(), source.reads.length, store.errors]).toEqual(['other', count, []]);
});

test('an export that has begun is whole even if another document is loaded', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(1);
  const store = watchedStore();
  await store.openFile(source, tinyPages);
  const saving = exportedText(store);
  await nextTask();
  store.setText('other');
  resume();
  expect([await saving, store.getText()]).toEqual([text, 'other']);
});

test('retrying held typing reads its page, and does not open a file that failed to open meanwhile', async () => {
  const [source, other] = [new TestSource(utf8(text)), new TestSource(utf8('other'))];
  const store = await openIndexed(source, tinyPages);
  source.failFrom(0);
  store.run('goToLine', 251);
  store.run('insertText', 'typed ');
  await store.whenIdle();
  other.failFrom(0);
  await expect(store.openFile(other)).rejects.toThrow();
  source.before = other.before = undefined;
  const notices = () => noticesField.read(store.getState());
  notices()[0]!.actions![0]!.run();
  await vi.waitFor(() => expect(notices().map(({ id }) => id)).not.toContain('inputHeld'));
  expect(await exportedText(store)).toBe(text.replace('line 250 ', 'typed line 250 '));
});
