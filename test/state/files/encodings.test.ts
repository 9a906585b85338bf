import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createEditorStore, fileStatus, reopenFile } from '../../../src/core.js';
import { createCodec } from '../../../src/file/create-codec.js';
import { decodeFile } from '../../../src/file/decode-file.js';
import { Mapping } from '../../../src/text/mapping.js';
import { exported, fromHex, numberedLines, openIndexed, toHex, utf8, wholeText } from '../../file/sources.js';
import { testData } from '../../support/test-data.js';

const encoded = (text: string, encoding: string) =>
  createCodec(encoding).encode(text, false) as Uint8Array<ArrayBuffer>;

describe.each([
  ['a small file', {}],
  ['a paged file', { pageSize: 1, maxPages: 1 }],
])('in %s', (_, paging) => {
  async function edited(hex: string, encoding: string | undefined, from: number, insert: string) {
    const store = await openIndexed(fromHex(hex), { ...paging, encoding });
    const text = await wholeText(store);
    store.edit({ from, insert });
    await store.whenIdle();
    return { text, hex: toHex(await exported(store)) };
  }

  test('the byte order mark is not shown, and is saved', async () => {
    expect(await edited('ef bb bf 61', undefined, 1, 'b')).toEqual({ text: 'a', hex: 'ef bb bf 61 62' });
    expect(await edited('ef bb bf', undefined, 0, 'b')).toEqual({ text: '', hex: 'ef bb bf 62' });
    expect(await edited('fe ff 00 61', 'utf-16', 0, 'b')).toEqual({ text: 'a', hex: 'fe ff 00 62 00 61' });
  });

  test('a second mark is text', async () => {
    expect(await edited('ef bb bf ef bb bf', undefined, 1, 'b')).toEqual({
      text: '\ufeff',
      hex: 'ef bb bf ef bb bf 62',
    });
  });

  test('an undecodable byte survives an edit on another line, and one beside it', async () => {
    expect((await edited('61 e9 0a 62', 'utf-8', 4, 'c')).hex).toBe('61 e9 0a 62 63');
    expect((await edited('61 e9 0a 62', 'utf-8', 2, 'é')).hex).toBe('61 e9 c3 a9 0a 62');
  });

  test('mixed breaks and a missing last break survive', async () => {
    expect((await edited('61 0d 0a 62 0a 63 0d 64', undefined, 1, 'X')).hex).toBe('61 58 0d 0a 62 0a 63 0d 64');
    expect((await edited('61 0d 0a 62 0a 63 0d 0a', undefined, 1, 'X')).hex).toBe('61 58 0d 0a 62 0a 63 0d 0a');
  });

  test('Enter uses the break of the file', async () => {
    const store = await openIndexed(utf8('a\r\nb'), paging);
    store.select(4);
    store.run('insertBreak');
    await store.whenIdle();
    expect(await exported(store)).toEqual(utf8('a\r\nb\r\n'));
  });

  test('a cut-off UTF-16 file keeps its lone surrogate and its odd byte, which stays last', async () => {
    expect((await edited('ff fe 61 00 3d d8 62', undefined, 2, 'c')).hex).toBe('ff fe 61 00 3d d8 63 00 62');
  });

  test('a character with two spellings keeps the one that each place had', async () => {
    expect(await edited('ed 40 fa 5c ed 40', 'shift_jis', 1, 'x')).toEqual({
      text: '纊纊纊',
      hex: 'ed 40 78 fa 5c ed 40',
    });
  });

  test('a typed character takes the spelling of its file', async () => {
    expect((await edited('ed 40', 'shift_jis', 0, '纊')).hex).toBe('ed 40 ed 40');
  });

  test('converting breaks changes no other byte', async () => {
    const store = await openIndexed(fromHex('ed 40 0a fa 5c ff 0d'), { ...paging, encoding: 'shift_jis' });
    store.setLineBreak('crlf');
    expect(toHex(await exported(store))).toBe('ed 40 0d 0a fa 5c ff 0d 0a');
  });

  test('a character that the encoding lacks is an error that names it and its line', async () => {
    const store = await openIndexed(utf8('a\nb\ncЖ'), paging);
    await expect(exported(store, { encoding: 'windows-1252', lineBreak: 'crlf' })).rejects.toMatchObject({
      message: expect.stringContaining('"Ж" (U+0416) on line 3 cannot be written as windows-1252'),
      offset: 5,
      line: 2,
    });
  });

  test('an undecodable byte cannot go into another encoding', async () => {
    const store = await openIndexed(fromHex('0a e9'), { ...paging, encoding: 'utf-8' });
    for (const encoding of ['utf-16le', 'latin1']) {
      await expect(exported(store, { encoding })).rejects.toThrow('The undecodable byte 0xE9 on line 2');
    }
  });
});

test('a document from a string is exported as UTF-8, or as asked', async () => {
  const store = createEditorStore({ text: 'é\n' });
  expect(toHex(await exported(store))).toBe('c3 a9 0a');
  expect(toHex(await exported(store, { bom: true, lineBreak: 'cr' }))).toBe('ef bb bf c3 a9 0d');
  expect(toHex(await exported(store, { encoding: 'utf-16be' }))).toBe('fe ff 00 e9 00 0a');
  expect(await exported(createEditorStore({ text: '' }))).toHaveLength(0);
});

test('an unknown encoding is refused by name', async () => {
  await expect(openIndexed(utf8('a'), { encoding: 'klingon' })).rejects.toThrow('"klingon" is not supported');
  await expect(exported(createEditorStore({}), { encoding: 'x-user-defined' })).rejects.toThrow('not supported');
});

test.each([
  ['utf-16le', 'plain text\r\n'],
  ['utf-16be', 'Привет, мир\n'],
  ['utf-16le', '一日中、雨が降っていた。\n一人で本を読んだ。\n'],
  ['windows-1252', 'name;city\nRenée;Zürich\n'],
  ['windows-1252', `${numberedLines(3).replaceAll('é', 'e').repeat(20_000)}// café, 5 €\n`],
  ['windows-1252', '{"name": "Ærø", "list": [1, 2]}\n'],
  ['windows-1251', 'Сегодня на улице было очень холодно, и мы остались дома, чтобы прочитать новую книгу.\n'],
  ['shift_jis', 'int n; // これは日本語のコメントです。値を数えるための変数で、最初はゼロにしておきます。\n'],
  ['windows-1251', 'if (the.user && !for_the_list) return theAnswer; // проверка прав пользователя\n'],
  ['windows-1250', 'Příliš žluťoučký kůň se napil vody, protože měl velkou žízeň a nechtěl čekat do večera.\n'],
  ['gbk', 'if (the.user && !for_the_list) return theAnswer; // 这个用户没有权限，不能看到我们的文件\n'],
  ['euc-jp', 'これは日本語の文章です。今日は天気がとても良いので、みんなで公園に行きました。\n'],
  ['euc-kr', '오늘은 날씨가 아주 좋아서 우리는 모두 공원에 가서 이야기를 하고 있습니다.\n'],
  ['big5', '今天的天氣很好，我們大家一起到公園去，在那裡可以看到很多人，也有不少小孩。\n'],
  ['gbk', '今天的天气很好，我们大家一起到公园去，在那里可以看到很多人，也有不少小孩。\n'],
])('%s is detected without a mark (%#)', async (encoding, text) => {
  const store = await openIndexed(encoded(text, encoding));
  expect(fileStatus(store.getState())).toMatchObject({ encoding, guessed: true, bom: false });
  expect(store.getText() === text).toBe(true);
});

test.each([
  ['euc-jp', '<?xml version="1.0" encoding="EUC-JP"?>\n<a>設定</a>'],
  ['gbk', '<html>\n<head>\n<meta http-equiv="Content-Type" content="text/html; charset=gb2312">发生错误'],
  ['iso-8859-15', '#!/usr/bin/python\r\n# -*- coding: iso-8859-15 -*-\r\nprice = "5 €"'],
  ['windows-1250', '@charset "windows-1250"; /* Łódź */'],
])('a file that declares %s is read as that', async (encoding, text) => {
  const store = await openIndexed(encoded(text, encoding));
  expect([store.getText(), fileStatus(store.getState())]).toMatchObject([text, { encoding, guessed: false }]);
});

test.each([
  ['utf-8', 'windows-1251'],
  ['windows-1252', 'utf-8'],
  ['windows-1252', 'shift_jis'],
])('bytes in %s outweigh a declaration of %s that they do not fit', async (encoding, declared) => {
  const text = `<?xml version="1.0" encoding="${declared}"?><a>café</a>`;
  expect((await openIndexed(encoded(text, encoding))).getText()).toBe(text);
});

test('a stray byte or a stray NUL leaves a file UTF-8', async () => {
  for (const stray of [0xe9, 0]) {
    const store = await openIndexed(Uint8Array.from([...utf8(numberedLines(30)), stray, 0x0a]));
    expect(fileStatus(store.getState())).toMatchObject({ encoding: 'utf-8', guessed: false });
  }
});

test('a short text with a NUL in it is neither binary nor UTF-16', async () => {
  for (const text of ['name,city\nRenée\0,Zürich\n', 'abc\0def\n'])
    expect((await openIndexed(utf8(text))).getText()).toBe(text);
});

test.each([
  ['a picture', '89 50 4e 47 0d 0a 1a 0a 00 00 00 0d 49 48 44 52 00 00 00 01'],
  ['a program', '7f 45 4c 46 02 01 01 00 00 00 00 00'],
  ['zeros', '00 00 00 00'],
])('%s is named as binary, and opens with every byte if an encoding is given', async (_, hex) => {
  const file = new File([fromHex(hex)], 'thing');
  await expect(openIndexed(file)).rejects.toMatchObject({
    code: 'binary',
    message: expect.stringContaining('"thing" is a binary file'),
  });
  expect(toHex(await exported(await openIndexed(file, { encoding: 'utf-8' })))).toBe(hex);
});

test('a file can be reopened in another encoding', async () => {
  const store = await openIndexed(fromHex('c6'), { encoding: 'latin1' });
  expect(store.getText()).toBe('Æ');
  await reopenFile(store, 'cp1251');
  expect([store.getText(), fileStatus(store.getState())?.encoding]).toEqual(['Ж', 'windows-1251']);
});

test('a file that is decoded without an editor can be written back in its format', async () => {
  const { text, encode } = await decodeFile(new Blob([fromHex('ef bb bf 61 e9')]));
  expect(toHex(encode(`b${text}`, new Mapping([0, 0, 0, 1])))).toBe('ef bb bf 62 61 e9');
});

test.skipIf(!testData).each([
  ['candide', 'utf-16le', 'utf-16le'],
  ['candide', 'windows-1252', 'windows-1252'],
  ['rashomon', 'shift-jis', 'shift_jis'],
  ['sunzi-bingfa-simplified', 'gbk', 'gbk'],
])('%s in %s is detected, and converts to and from its UTF-8 twin', async (name, suffix, encoding) => {
  const [bytes, twin] = [suffix, 'utf-8'].map(
    (end) => new Uint8Array(readFileSync(`${testData}/encodings/${name}-${end}.txt`)),
  );
  for (const paging of [{}, { pageSize: 101, maxPages: 2 }]) {
    const store = await openIndexed(bytes!, paging);
    const status = fileStatus(store.getState())!;
    expect(status.encoding).toBe(encoding);
    expect(toHex(await exported(store))).toBe(toHex(bytes!));
    expect(toHex(await exported(store, { encoding: 'utf-8' }))).toBe(toHex(twin!));
    expect(toHex(await exported(await openIndexed(twin!, paging), { encoding, bom: status.bom }))).toBe(toHex(bytes!));
  }
});
