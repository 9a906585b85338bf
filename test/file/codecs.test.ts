import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCodec } from '../../src/file/create-codec.js';
import { encodings, findEncoding } from '../../src/file/encodings.js';
import { indexPages } from '../../src/file/index-pages.js';
import { areInseparable, summarize } from '../../src/text/line-breaks.js';
import { fromHex, toHex } from './sources.js';

const fragments = [
  '0d',
  '0a',
  '0d0a',
  '0d000a00',
  '61',
  '00',
  '30',
  '09',
  'c3a9',
  'e697a5',
  'f09f9880',
  'eda080',
  '3dd800de',
  'd83dde00',
  '8fb0a1',
  '81308130',
  '90308130',
  '8862',
  'ed40',
  'fa5c',
  '61'.repeat(17),
];
const awkwardBytes = fc
  .array(
    fc.oneof(
      fc.constantFrom(...fragments),
      fc.integer({ min: 0x80, max: 0xff }).map((byte) => byte.toString(16)),
    ),
    { maxLength: 40, size: 'max' },
  )
  .map((parts) => fromHex(parts.join('')));

test.each(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'shift_jis', 'euc-jp', 'gbk', 'gb18030', 'big5', 'euc-kr'])(
  'pages of any bytes in %s decode alone as they do together, and as their summaries say',
  async (encoding) => {
    const codec = createCodec(encoding);
    const property = fc.asyncProperty(
      awkwardBytes,
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      async (bytes, pageSize, asBlob) => {
        if (encoding.startsWith('utf-16')) bytes = bytes.slice(0, bytes.length & ~1);
        const records = await indexPages(
          { data: asBlob ? new Blob([bytes]) : bytes, encoding, pageSize, isLast: true },
          () => undefined,
        );
        let [at, joined] = [0, ''];
        for (const record of records) {
          const text = codec.decode(bytes.subarray(at, (at += record.size)));
          expect(record).toMatchObject(summarize(text));
          expect(areInseparable(joined.charCodeAt(joined.length - 1), text.charCodeAt(0))).toBe(false);
          for (const unit of [0x0d, 0xd83d])
            expect(areInseparable(unit, record.firstUnit)).toBe(areInseparable(unit, text.charCodeAt(0)));
          if (encoding === 'utf-8') expect(record.isPlain).toBe(!/\p{Cs}/u.test(text));
          joined += text;
        }
        expect(joined).toBe(codec.decode(bytes));
        expect(codec.slicer?.(bytes)(0, joined.length) ?? codec.encode(joined, true)).toEqual(bytes);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 150 });
  },
);

test('UTF-8 is valid exactly where the platform says so', () => {
  const codec = createCodec('utf-8');
  const edges = fc.constantFrom(
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  const property = fc.property(fc.array(edges, { maxLength: 8 }), (list) => {
    const bytes = Uint8Array.from([0xff, ...list]);
    const characters = (text: string) => text.replace(/[\p{Cs}\ufffd]/gu, '');
    expect(characters(codec.decode(bytes))).toBe(characters(new TextDecoder().decode(bytes)));
  });
  fc.assert(property, { seed: 6, numRuns: 3000 });
});

test.each([
  ['windows-1252', '€é“', '80 e9 93'],
  ['windows-1251', 'Жё', 'c6 b8'],
  ['shift_jis', '日ｱ纊∵\x1a', '93 fa b1 fa 5c 81 e6 1a'],
  ['euc-jp', '日ｱ丂', 'c6 fc 8e b1 8f b0 a1'],
  ['gbk', '中€', 'd6 d0 80'],
  ['gb18030', '€😀\x80\ufffd', 'a2 e3 94 39 fc 36 81 30 81 30 84 31 a4 37'],
  ['big5', '中文', 'a4 a4 a4 e5'],
  ['euc-kr', '한글', 'c7 d1 b1 db'],
  ['utf-16be', 'a😀', '00 61 d8 3d de 00'],
])('%s writes and reads %j', (encoding, text, hex) => {
  expect(toHex(createCodec(encoding).encode(text, false) as Uint8Array)).toBe(hex);
  expect(createCodec(encoding).decode(fromHex(hex))).toBe(text);
});

test('every byte survives in every encoding that the platform has', () => {
  const bytes = Uint8Array.from({ length: 1024 }, (_, index) => (index % 4 === 0 ? index / 4 : 0x20));
  const known = encodings.filter(findEncoding);
  expect(known.length).toBeGreaterThan(30);
  for (const encoding of known) {
    const codec = createCodec(encoding);
    expect(codec.encode(codec.decode(bytes), true), encoding).toEqual(bytes);
  }
});
