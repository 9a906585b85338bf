import { afterEach, expect, test, vi } from 'vitest';
import { fileStatus, retryFile, saveFile } from '../../../src/core.js';
import {
  exportedText,
  numberedLines,
  openIndexed,
  TestSource,
  utf8,
  watchedStore,
  wholeText,
} from '../../file/sources.js';

const text = numberedLines(3000);
const paging = { pageSize: 1000, maxPages: 2 };

async function write(handle: FileSystemFileHandle, content: string): Promise<FileSystemFileHandle> {
  const writable = await handle.createWritable();
  await writable.write(content);
  await writable.close();
  return handle;
}

async function createFile(content: string): Promise<FileSystemFileHandle> {
  const folder = await navigator.storage.getDirectory();
  return write(await folder.getFileHandle(`${crypto.randomUUID()}.log`, { create: true }), content);
}

const contentOf = async (handle: FileSystemFileHandle) => (await handle.getFile()).text();

/** The real dialog empties the file that is chosen in it. */
function pick(handle: FileSystemFileHandle) {
  const picker = vi.fn(() => write(handle, ''));
  vi.stubGlobal('showSaveFilePicker', picker);
  return picker;
}

function catchDownload(): () => Promise<[name: string, blob: Blob]> {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
  const create = vi.spyOn(URL, 'createObjectURL');
  return async () => [(click.mock.contexts[0] as HTMLAnchorElement).download, create.mock.lastCall![0] as Blob];
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

test('after saves over the open file, the document, its undo and edits made meanwhile all go on working', async () => {
  const handle = await createFile(text);
  const store = await openIndexed(handle, paging);
  store.edit({ from: 10, to: 20_000, insert: 'short' });
  await store.whenIdle();
  const edited = `${text.slice(0, 10)}short${text.slice(20_000)}`;
  const saving = saveFile(store);
  store.edit({ from: 0, insert: '!' });
  expect(await saving).toEqual({ name: handle.name, handle });
  expect([await contentOf(handle), await wholeText(store)]).toEqual([edited, `!${edited}`]);
  store.undo();
  store.undo();
  await store.whenIdle();
  await Promise.all([saveFile(store), saveFile(store)]);
  expect([await contentOf(handle), await wholeText(store)]).toEqual([text, text]);
  store.redo();
  await store.whenIdle();
  expect([await exportedText(store), store.errors]).toEqual([edited, []]);
});

test('a save in another encoding and line break makes that encoding the file’s own', async () => {
  const handle = await createFile(text);
  const store = await openIndexed(handle, paging);
  store.setLineBreak('crlf');
  await saveFile(store, { encoding: 'utf-16le' });
  await saveFile(store);
  expect(new TextDecoder('utf-16le').decode(await (await handle.getFile()).arrayBuffer())).toBe(
    text.replaceAll('\n', '\r\n'),
  );
  expect(fileStatus(store.getState())).toMatchObject({ encoding: 'utf-16le', bom: true });
  expect(await wholeText(store)).toBe(text);
});

test('a save that fails or is cancelled leaves the file as it was', async () => {
  const handle = await createFile(text);
  const store = await openIndexed(handle, paging);
  store.edit({ from: 30_000, insert: 'Ж' });
  await store.whenIdle();
  await expect(saveFile(store, { encoding: 'latin1' })).rejects.toThrow('"Ж"');
  const controller = new AbortController();
  const saving = saveFile(store, { signal: controller.signal, onProgress: (done) => done > 0.5 && controller.abort() });
  await expect(saving).rejects.toMatchObject({ name: 'AbortError' });
  expect([await contentOf(handle), (await wholeText(store)).length]).toEqual([text, text.length + 1]);
});

test('what another program wrote is not replaced unasked, even after a retry has taken the longer file', async () => {
  const handle = await createFile(text);
  const store = await openIndexed(handle, paging);
  await write(handle, `${text}more`);
  await expect(wholeText(store)).rejects.toMatchObject({ code: 'changed' });
  await retryFile(store);
  await expect(saveFile(store)).rejects.toThrow('was changed by another program');
  await saveFile(store, { overwrite: true });
  expect(await contentOf(handle)).toBe(text);
});

test('a large file that is removed fails its export with a clear error', async () => {
  const handle = await createFile(text.repeat(100));
  const store = await openIndexed(handle, { maxPages: 2 });
  await (await navigator.storage.getDirectory()).removeEntry(handle.name);
  const drain = store.exportStream().pipeTo(new WritableStream());
  await expect(drain).rejects.toThrow(`"${handle.name}" was changed or removed`);
});

test('choosing the open file itself in the dialog loses nothing, and the next save asks no more', async () => {
  const handle = await createFile(text);
  const store = await openIndexed(await handle.getFile(), paging);
  const picker = pick(handle);
  store.edit({ from: 0, insert: '!' });
  await saveFile(store);
  expect(await contentOf(handle)).toBe(`!${text}`);
  store.undo();
  await saveFile(store);
  expect([await contentOf(handle), picker.mock.calls.length]).toEqual([text, 1]);
});

test('a new document asks once, and then keeps to its file and its encoding', async () => {
  const handle = await createFile('');
  const picker = pick(handle);
  const store = watchedStore('é');
  await Promise.all([saveFile(store), saveFile(store, { encoding: 'latin1' })]);
  store.edit({ from: 0, insert: '!' });
  await saveFile(store);
  expect([(await handle.getFile()).size, picker.mock.calls.length]).toEqual([2, 1]);
  expect(fileStatus(store.getState())).toMatchObject({ name: handle.name, encoding: 'windows-1252', progress: 1 });
  await write(handle, 'from elsewhere');
  await expect(saveFile(store)).rejects.toThrow('was changed by another program');
});

test('text that cannot be encoded is refused before the dialog could empty a file', async () => {
  const picker = pick(await createFile('precious'));
  await expect(saveFile(watchedStore('Ж'), { encoding: 'latin1' })).rejects.toThrow('"Ж"');
  expect(picker).not.toHaveBeenCalled();
});

test('closing the dialog saves nothing', async () => {
  vi.stubGlobal('showSaveFilePicker', () => Promise.reject(new DOMException('', 'AbortError')));
  expect(await saveFile(watchedStore('a'))).toBeUndefined();
});

test('without the dialog the document is downloaded', async () => {
  vi.stubGlobal('showSaveFilePicker', undefined);
  const downloaded = catchDownload();
  const store = await openIndexed(new File([text], 'app.log'), paging);
  store.edit({ from: 0, insert: '!' });
  expect(await saveFile(store)).toEqual({ name: 'app.log' });
  const [name, blob] = await downloaded();
  expect([name, await blob.text()]).toEqual(['app.log', `!${text}`]);
});

test('after a download, the document and its undo no longer need their source', async () => {
  vi.stubGlobal('showSaveFilePicker', undefined);
  catchDownload();
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, paging);
  store.edit({ from: 10, to: 20_000 });
  await store.whenIdle();
  await saveFile(store);
  source.failFrom(0);
  expect(await exportedText(store)).toBe(text.slice(0, 10) + text.slice(20_000));
  store.undo();
  await store.whenIdle();
  expect(await exportedText(store)).toBe(text);
});

test('a file too large to copy before the dialog opens is downloaded instead', async () => {
  const picker = pick(await createFile(''));
  const downloaded = catchDownload();
  const file = new File(Array(140).fill(new Blob([new Uint8Array(2 ** 20).fill(0x61)])), 'big.log');
  await saveFile(await openIndexed(file));
  expect([(await downloaded())[1].size, picker.mock.calls.length]).toEqual([file.size, 0]);
});
