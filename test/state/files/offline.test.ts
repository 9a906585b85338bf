import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MemoryHandle } from '../../file/memory-handle.js';

const onDemand = [
  '../../../src/state/files/file-actions.js',
  '../../../src/search/operations.js',
  '../../../src/file/decode-file.js',
];

const goOnline = () => onDemand.forEach((path) => vi.doUnmock(path));

beforeEach(() => {
  for (const path of onDemand) vi.doMock(path, () => Promise.reject(new TypeError('Failed to fetch')));
});
afterEach(goOnline);

const { createEditorStore, createFindAndReplace, filesTarget, retryFile, saveFile } =
  await import('../../../src/core.js');

test('typed text is exported and saved, again and again, with no code loaded on demand', async () => {
  const store = createEditorStore({ text: 'é\n' });
  expect(await new Response(store.exportStream({ lineBreak: 'crlf', encoding: 'UTF-8' })).text()).toBe('é\r\n');
  const file = new MemoryHandle('notes.txt');
  await saveFile(store, { handle: file.handle });
  store.edit({ from: 0, insert: '!' });
  await saveFile(store);
  expect(file.text).toBe('!é\n');
});

test('an opening and a legacy export whose code did not arrive work when they are tried again', async () => {
  const store = createEditorStore({ text: 'é' });
  const exported = () => new Response(store.exportStream({ encoding: 'latin1' })).arrayBuffer();
  await expect(exported()).rejects.toThrow();
  await expect(store.openFile(new Blob(['opened']))).rejects.toThrow();
  goOnline();
  expect([...new Uint8Array(await exported())]).toEqual([0xe9]);
  await retryFile(store);
  expect(store.getText()).toBe('opened');
});

test('a search whose code did not arrive fails, and the next one works', async () => {
  const search = createFindAndReplace({ targets: [filesTarget([new File(['a a'], 'a.txt')])] });
  await expect(search.findAll({ text: 'a' })).rejects.toThrow();
  expect(search.getState().searches[0]?.status).toBe('failed');
  vi.doUnmock(onDemand[1]!);
  await expect(search.findAll({ text: 'a' })).rejects.toThrow('a.txt could not be read');
  goOnline();
  expect((await search.findAll({ text: 'a' })).count).toBe(2);
});
