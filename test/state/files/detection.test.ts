import { expect, test } from 'vitest';
import { createEditorStore, fileStatus } from '../../../src/core.js';
import { createCodec } from '../../../src/file/create-codec.js';
import { detectEncoding } from '../../../src/file/detect-encoding.js';
import { noticesField } from '../../../src/state/store/notices.js';
import { exported, fromHex, openIndexed, tinyPages, toHex, utf8, watchedStore, wholeText } from '../../file/sources.js';
import { generateTable, regions, seeded } from '../../file/spreadsheets.js';

const encoded = (text: string, encoding: string) =>
  createCodec(encoding).encode(text, false) as Uint8Array<ArrayBuffer>;

test.each(regions)('tables in $encoding are read rightly in $locale', (region) => {
  const random = seeded(7);
  const wrong = Array.from({ length: 40 }, () => generateTable(region, random)).filter(({ text, bytes }) => {
    const { encoding } = detectEncoding(bytes, { isWhole: true, locale: region.locale })!;
    return createCodec(encoding).decode(bytes) !== text;
  });
  expect(wrong.map(({ text }) => text.split('\n')[1])).toEqual([]);
});

test.each(['en-GB', 'ja-JP', 'ru-RU', 'pl-PL', 'zh-CN'])(
  'a price list in pounds is windows-1252 in %s',
  async (locale) => {
    const text = Array.from({ length: 1000 }, (_, row) => `${row},£${row}.50\r\n`).join('');
    const store = await openIndexed(encoded(text, 'latin1'), { locale });
    expect([store.getText() === text, fileStatus(store.getState())?.guessed]).toEqual([true, true]);
  },
);

test('where the bytes say little, the locale decides', async () => {
  const texts = ['da-DK', 'cs-CZ'].map(async (locale) =>
    (await openIndexed(fromHex('50 65 f8 74 0a'), { locale })).getText(),
  );
  expect(await Promise.all(texts)).toEqual(['Peøt\n', 'Peřt\n']);
});

test('ASCII that declares an encoding is saved in it, unless the declaration is only a string in a program', async () => {
  for (const [text, hex] of [
    ['<?xml version="1.0" encoding="ISO-8859-1"?>', 'e9'],
    ['<!doctype html><meta charset="windows-1252">', 'e9'],
    ['const page = \'<meta charset="windows-1252">\';', 'c3 a9'],
  ] as const) {
    const store = await openIndexed(utf8(text));
    store.edit({ from: text.length, insert: 'é' });
    expect(toHex((await exported(store)).subarray(text.length))).toBe(hex);
  }
});

test.each([
  ['utf-32le', 'ff fe 00 00 61 00 00 00 80 f6 01 00 0a 00 00 00', 'a🚀\n'],
  ['utf-32be', '00 00 fe ff 00 00 00 61 00 01 f6 80', 'a🚀'],
  ['utf-32le', '61 00 00 00 62 00 00 00 0d 00 00 00 0a 00 00 00', 'ab\r\n'],
  ['utf-32be', '00 00 fe ff 00 00 00 61 00 11 00 00 00 00', 'a\udc00\udc11\udc00\udc00'],
  ['iso-2022-jp', '61 1b 24 42 46 7c 4b 5c 1b 28 42 0a', 'a日本\n'],
  ['iso-2022-jp', '1b 24 40 46 7c 1b 28 49 31 1b 28 4a 5c 1b 28 42 5c', '日ｱ¥\\'],
])('%s opens, and is saved as it was (%#)', async (encoding, hex, text) => {
  for (const paging of [{}, { pageSize: 1, maxPages: 1 }]) {
    const store = await openIndexed(fromHex(hex), paging);
    expect([fileStatus(store.getState())?.encoding, await wholeText(store)]).toEqual([encoding, text]);
    expect(toHex(await exported(store))).toBe(hex);
  }
});

test('a long text in ISO-2022-JP is what the platform decodes it to', async () => {
  const text = `${'日本語'.repeat(900)}\n`.repeat(120);
  const bytes = await exported(createEditorStore({ text }), { encoding: 'iso-2022-jp' });
  expect(new TextDecoder('iso-2022-jp', { fatal: true }).decode(bytes) === text).toBe(true);
  expect(Buffer.from(bytes).includes('\x1b(B\x1b$B')).toBe(false);
});

test.each([
  ['shift_jis', '5c 7e 81 7c'],
  ['euc-jp', '5c 7e a1 dd'],
  ['iso-2022-jp', '1b 28 4a 5c 7e 1b 24 42 21 5d 1b 28 42'],
])('the yen sign, the overline and the minus sign are written in %s as the standard says', async (encoding, hex) => {
  expect(toHex(await exported(createEditorStore({ text: '¥‾−' }), { encoding }))).toBe(hex);
});

test.each([5, 1001, 400_000])('a rotated log that starts with %i NULs opens', async (count) => {
  const text = `${'\0'.repeat(count)}started é\n`;
  for (const paging of [{}, { pageSize: 50_000, maxPages: 1 }]) {
    expect((await wholeText(await openIndexed(utf8(text), paging))) === text).toBe(true);
  }
});

test('an undecodable byte that is cut and pasted through the clipboard is still that byte', async () => {
  const store = await openIndexed(fromHex('61 e9 0a 62 0a'), { ...tinyPages, encoding: 'utf-8' });
  store.run('clipboardCut');
  store.select(2);
  store.run('clipboardPaste', 'a\ufffd\n');
  expect(toHex(await exported(store))).toBe('62 0a 61 e9 0a');
});

const ascii = 'only ASCII here\n'.repeat(6000);
const paging = { pageSize: 1000, maxPages: 2, locale: 'en' };

test.each([
  ['windows-1252', 'café in Zürich\n'],
  ['shift_jis', '東京の天気は晴れです。\n'],
  ['utf-8', 'café\n'],
])('a file that is ASCII at first is no certain UTF-8, and turns out to be %s', async (encoding, tail) => {
  const bytes = encoded(ascii + tail + ascii, encoding);
  const store = watchedStore();
  await store.openFile(new Blob([bytes]), paging);
  expect(fileStatus(store.getState())?.guessed).toBe(true);
  store.edit({ from: 0, insert: '!' });
  await store.whenIndexed();
  expect(fileStatus(store.getState())).toMatchObject({ encoding, guessed: encoding !== 'utf-8' });
  expect((await exported(store, { encoding: 'utf-8' })).length).toBe(utf8(`!${ascii}${tail}${ascii}`).length);
  expect(Buffer.from(await exported(store)).equals(Buffer.concat([utf8('!'), bytes]))).toBe(true);
});

test('a paged file that is all ASCII is certain once it is indexed', async () => {
  expect(fileStatus((await openIndexed(utf8(ascii), paging)).getState())).toMatchObject({
    encoding: 'utf-8',
    guessed: false,
  });
});

test.each([false, true])(
  'a guess that later pages refute is corrected, or offered if there are edits (%s)',
  async (edits) => {
    const bytes = encoded(`в\n${ascii}${'Сегодня на улице было очень холодно.\n'.repeat(20)}`, 'windows-1251');
    const store = watchedStore();
    await store.openFile(new Blob([bytes]), paging);
    expect(fileStatus(store.getState())?.encoding).toBe('windows-1252');
    if (edits) store.edit({ from: 0, insert: '!' });
    await store.whenIndexed();
    if (edits) {
      expect(fileStatus(store.getState())).toMatchObject({ encoding: 'windows-1252', likelyEncoding: 'windows-1251' });
      noticesField.read(store.getState())[0]!.actions![0]!.run();
      await store.whenIndexed();
    }
    expect(fileStatus(store.getState())).toMatchObject({ encoding: 'windows-1251', guessed: true, progress: 1 });
    expect(noticesField.read(store.getState())).toEqual([]);
  },
);
