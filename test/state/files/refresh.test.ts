import { describe, expect, test, vi } from 'vitest';
import { fileStatus, refreshFile, retryFile, saveFile, type EditorStore } from '../../../src/core.js';
import { createCodec } from '../../../src/file/create-codec.js';
import { byteOrderMark } from '../../../src/file/byte-order.js';
import { noticesField } from '../../../src/state/store/notices.js';
import { MemoryHandle } from '../../file/memory-handle.js';
import {
  exported,
  exportedText,
  fromHex,
  numberedLines,
  openIndexed,
  TestSource,
  tinyPages,
  toHex,
  utf8,
  watchedStore,
  wholeText,
} from '../../file/sources.js';
import { seeded } from '../../file/spreadsheets.js';

const text = numberedLines(200);
const notices = (store: EditorStore) => noticesField.read(store.getState());

describe.each([
  ['a small file', {}],
  ['a paged file', tinyPages],
])('%s', (_, paging) => {
  test('takes in what was added, keeps edits and undo, and reads little else', async () => {
    const file = new MemoryHandle('a.log', text);
    const store = await openIndexed(file.handle, paging);
    store.edit({ from: 0, insert: '!' });
    expect(await refreshFile(store)).toEqual({ change: 'none' });
    file.append(text);
    file.bytesRead = 0;
    expect(await refreshFile(store)).toEqual({ change: 'grown' });
    expect(file.bytesRead).toBeLessThanOrEqual(utf8(text).length + 512);
    expect([await wholeText(store), fileStatus(store.getState())?.size]).toEqual([
      `!${text}${text}`,
      file.bytes!.length,
    ]);
    store.undo();
    await store.whenIdle();
    expect([await exportedText(store), store.getState().canUndo]).toEqual([text + text, false]);
    await saveFile(store);
    expect([file.text, store.errors]).toEqual([text + text, []]);
  });

  test.each(['utf-8', 'utf-16le', 'utf-32be', 'shift_jis', 'gb18030', 'iso-2022-jp'])(
    'in %s reads as if it were opened anew, wherever its writer stops',
    async (encoding) => {
      const line = /utf|gb/.test(encoding) ? 'a 日本 🚀\r\n' : 'a 日本 表\r\n';
      const body = createCodec(encoding).encode(line.repeat(60), false) as Uint8Array;
      const bytes = Uint8Array.from([...byteOrderMark(encoding), ...body]);
      const random = seeded(3);
      let size = 201;
      const file = new MemoryHandle('a.log', bytes.subarray(0, size));
      const store = await openIndexed(file.handle, { ...paging, encoding });
      while (size < bytes.length) {
        size += random(8) ? 1 + random(5) : 100 + random(50);
        file.write(bytes.subarray(0, size));
        await refreshFile(store);
        expect(await wholeText(store)).toBe((await openIndexed(file.bytes!, { encoding })).getText());
      }
      expect([store.getState().doc.lineCount, toHex(await exported(store))]).toEqual([61, toHex(bytes)]);
    },
  );

  test.each([
    ['e6 97', 'a5 21', '日typed!'],
    ['0d', '0a 21', '\r\ntyped!'],
  ])('has its cut end %s mended where it stands, before what was typed', async (first, second, expected) => {
    const file = new MemoryHandle('a.log', Buffer.concat([utf8(text), fromHex(first)]));
    const store = await openIndexed(file.handle, paging);
    store.edit({ from: store.getState().doc.length, insert: 'typed' });
    await store.whenIdle();
    file.append(fromHex(second));
    await refreshFile(store);
    expect(await wholeText(store)).toBe(text + expected);
  });

  test.each([
    ['truncated', (file: MemoryHandle) => file.write('new\n')],
    ['replaced', (file: MemoryHandle) => file.write(`new\n${text}${text}`)],
    ['replaced', (file: MemoryHandle) => file.write(text.replace('line 100', 'LINE 100'))],
    ['removed', (file: MemoryHandle) => file.remove()],
  ])('that is %s is left as it is, and the user is asked once (%#)', async (change, damage) => {
    const file = new MemoryHandle('a.log', text);
    const store = await openIndexed(file.handle, paging);
    const { doc } = store.getState();
    damage(file);
    expect(await refreshFile(store)).toEqual({ change });
    const asked = notices(store);
    expect(await refreshFile(store)).toEqual({ change });
    expect([store.getState().doc === doc, asked.length, notices(store) === asked]).toEqual([true, 1, true]);
    expect(fileStatus(store.getState())?.change).toBe(change);
    file.write('next\n');
    await refreshFile(store);
    notices(store)[0]!.actions![0]!.run();
    await vi.waitFor(() => expect(store.getText()).toBe('next\n'));
    expect([notices(store), store.errors]).toEqual([[], []]);
  });
});

test('a rotated log can be added below the old one, and is followed from there', async () => {
  const file = new MemoryHandle('a.log', 'old and unfinished');
  const store = await openIndexed(file.handle);
  file.write('new\n');
  expect(await refreshFile(store, { ifReplaced: 'append' })).toEqual({ change: 'truncated' });
  file.append('more\n');
  expect(await refreshFile(store)).toEqual({ change: 'grown' });
  expect([store.getText(), notices(store)]).toEqual(['old and unfinished\nnew\nmore\n', []]);
  file.write('other\n');
  await refreshFile(store, { ifReplaced: 'reopen' });
  expect(store.getText()).toBe('other\n');
});

test.each([
  ['', 'ff fe 61 00', 'a', 'utf-16le'],
  ['ff', 'fe 61 00', 'a', 'utf-16le'],
  ['61 62 63 64 20 c3', 'a9 0a', 'abcd é\n', 'utf-8'],
  ['61 62 63 64 0a', '63 61 66 e9 0a', 'abcd\ncafé\n', 'windows-1252'],
])('a file that starts as "%s" gets its encoding from what is added', async (first, second, expected, encoding) => {
  const file = new MemoryHandle('a.log', fromHex(first));
  const store = await openIndexed(file.handle, { locale: 'en' });
  file.append(fromHex(second));
  await refreshFile(store);
  expect([store.getText(), fileStatus(store.getState())?.encoding]).toEqual([expected, encoding]);
  expect(await exported(store)).toEqual(file.bytes);
});

test('a source is asked for its size again, and a large gain is paged', async () => {
  let bytes = utf8('first\n');
  const source = {
    size: bytes.length,
    currentSize: async () => bytes.length,
    read: (from: number, to: number) => bytes.subarray(from, to),
  };
  const store = await openIndexed(source);
  const more = `${'x'.repeat(98)}é\n`.repeat(100_000);
  bytes = utf8(`first\n${more}`);
  await Promise.all([refreshFile(store), refreshFile(store)]);
  const { doc } = store.getState();
  expect([doc.paged, doc.lineCount, (await exportedText(store)) === `first\n${more}`]).toEqual([true, 100_002, true]);
  bytes = Buffer.concat([bytes, utf8('last')]);
  expect([await refreshFile(store), store.getState().doc.length]).toEqual([{ change: 'grown' }, doc.length + 4]);
});

test('typed text that was saved follows its file, and a save that waits for a refresh keeps the new lines', async () => {
  const file = new MemoryHandle('a.log');
  const store = watchedStore('typed\n');
  expect(await refreshFile(store)).toEqual({ change: 'none' });
  await saveFile(store, { handle: file.handle });
  file.append('added\n');
  let saving: Promise<unknown> | undefined;
  const getFile = file.getFile.bind(file);
  file.getFile = () => ((saving ??= saveFile(store)), getFile());
  await refreshFile(store);
  await saving;
  expect([store.getText(), file.text]).toEqual(['typed\nadded\n', 'typed\nadded\n']);
});

test('a later version of a File is taken in once it is given', async () => {
  const store = await openIndexed(new File([text], 'a.log'), tinyPages);
  expect(await refreshFile(store)).toEqual({ change: 'none' });
  await retryFile(store, new File([text, 'more'], 'a.log'));
  await refreshFile(store);
  expect(await exportedText(store)).toBe(`${text}more`);
});

test('a log that grows while it is indexed or read needs no retry', async () => {
  const long = numberedLines(12_000);
  const file = new MemoryHandle('a.log', long);
  const store = watchedStore();
  const unsubscribe = store.subscribe(({ state }) => state.growing && file.append('more\n'));
  await store.openFile(file.handle, { pageSize: 200, maxPages: 2 });
  await store.whenIndexed();
  unsubscribe();
  expect([(await exportedText(store)) === long, store.errors]).toEqual([true, []]);

  const later = new MemoryHandle('b.log', text);
  const other = await openIndexed(later.handle, tinyPages);
  later.append('more\n');
  other.edit({ from: 1000, insert: '!' });
  await vi.waitFor(() => expect(other.getState().canUndo).toBe(true));
  expect([notices(other), fileStatus(other.getState())?.error]).toEqual([[], undefined]);
});

test('a source that was found to be replaced is not read as if it were the old one', async () => {
  const source = new TestSource(utf8(text));
  const store = await openIndexed(source, tinyPages);
  source.bytes = utf8(text.replaceAll('line', 'LINE'));
  expect(await refreshFile(store)).toEqual({ change: 'replaced' });
  await expect(exportedText(store)).rejects.toMatchObject({ code: 'changed' });
  source.bytes = utf8(text);
  expect([await refreshFile(store), await exportedText(store)]).toEqual([{ change: 'none' }, text]);
});
