import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { createFindAndReplace, filesTarget } from '../../src/search/index.js';
import { editorTarget } from '../../src/state/find/index.js';
import { fromHex, toHex } from '../file/sources.js';
import { regex } from './fixtures.js';

describe('a list of files', () => {
  test('replacing yields new contents in the same encoding, and names what it skipped', async () => {
    const target = filesTarget([
      new File([new Uint8Array([0xff, 0xfe, 0x61, 0, 0x0d, 0, 0x0a, 0])], 'wide.txt'),
      { name: 'src/plain.txt', text: 'a a' },
      { name: 'locked.txt', text: 'a', readOnly: true },
      new File([new Uint8Array([0, 1, 2, 0, 0, 0, 0x61, 0xff, 3, 0, 0, 7])], 'binary.dat'),
    ]);
    const search = createFindAndReplace({ targets: [target] });
    const report = await search.replaceAll(regex('a'), 'b\\n');
    expect(report.count).toBe(3);
    expect(report.skipped.map(({ name, reason }) => `${name} ${reason}`)).toEqual([
      'locked.txt readOnly',
      'binary.dat unreadable',
    ]);
    const [wide, plain] = target.replacedFiles();
    expect([...new Uint8Array(await wide!.toBlob().arrayBuffer())]).toEqual([
      255, 254, 98, 0, 13, 0, 10, 0, 13, 0, 10, 0,
    ]);
    expect(plain).toMatchObject({ name: 'src/plain.txt', text: 'b\n b\n' });
    expect((await search.findAll({ text: 'b' })).count).toBe(3);
  });

  test.each([
    ['shift_jis', 'ed 40 61 fa 5c 61 ed 40', 'ed 40 62 62 fa 5c 62 62 ed 40', 'ed 40 63 fa 5c 63 ed 40'],
    ['big5', 'a2 cc 61 88 62 a4 51', 'a2 cc 62 62 88 62 a4 51', 'a2 cc 63 88 62 a4 51'],
  ])('replacing in %s keeps each spelling of a character that has two', async (encoding, bytes, ...expected) => {
    const target = filesTarget([{ name: 'a', blob: new Blob([fromHex(bytes)]), encoding }]);
    const search = createFindAndReplace({ targets: [target] });
    await search.replaceAll({ text: 'a' }, 'bb');
    const [first] = target.replacedFiles();
    await search.replaceAll({ text: 'bb' }, 'c');
    const buffers = await Promise.all([first!, ...target.replacedFiles()].map(({ toBlob }) => toBlob().arrayBuffer()));
    expect(buffers.map((buffer) => toHex(new Uint8Array(buffer)))).toEqual(expected);
    await search.replaceAll({ text: 'c' }, '\n😀');
    expect(target.replacedFiles()[0]!.toBlob).toThrow('"😀" (U+1F600) on line 2');
  });

  test('replacing one of two characters that share their bytes keeps the other', async () => {
    const target = filesTarget([{ name: 'a', blob: new Blob([fromHex('a2 cc 88 62 a4 51')]), encoding: 'big5' }]);
    await createFindAndReplace({ targets: [target] }).replaceAll({ text: '\u0304' }, '\u030c');
    expect(toHex(new Uint8Array(await target.replacedFiles()[0]!.toBlob().arrayBuffer()))).toBe('a2 cc 88 64 a4 51');
  });

  test('a write that fails leaves the file as it was', async () => {
    const target = filesTarget([{ name: 'a', text: 'a' }], { onReplace: () => Promise.reject(new Error('disk full')) });
    await expect(createFindAndReplace({ targets: [target] }).replaceAll({ text: 'a' }, 'b')).rejects.toThrow(
      'disk full',
    );
    expect(target.replacedFiles()).toEqual([]);
  });
});

describe('an opened file', () => {
  const text = Array.from(
    { length: 60_000 },
    (_, line) => `${line} привет 😀 ${line % 7 ? 'info' : 'ERROR'} done\r\n`,
  ).join('');

  async function open(source: Parameters<ReturnType<typeof createEditorStore>['openFile']>[0], pageSize: number) {
    const store = createEditorStore();
    await store.openFile(source, { pageSize, maxPages: 4, encoding: 'utf-8' });
    return { store, search: createFindAndReplace({ targets: [editorTarget(store)] }) };
  }

  test('its bytes and its edits are searched as one text', async () => {
    const { store, search } = await open(new Blob([text]), 50_000);
    store.edit({ from: 0, insert: 'ERROR ' });
    for (const [query, plain] of [
      [{ text: 'ERROR', matchCase: true }, /ERROR/g],
      [regex('😀 e\\w+'), /😀 ERROR/g],
      [regex('done\\n\\d+7 '), /done\r\n\d+7 /g],
    ] as const) {
      const found = [...(await search.findAll(query))].map(({ from, to }) => `${from} ${to}`);
      const expected = [...`ERROR ${text}`.matchAll(plain)].map(
        ({ index, 0: match }) => `${index} ${index + match.length}`,
      );
      expect(found.join()).toBe(expected.join());
    }
  });

  test('a rare literal is found where it stands, though the bytes between are only counted', async () => {
    const filler = fc.tuple(fc.constantFrom('я😀\r\n', 'Ж ', 'ab\n'), fc.nat(4000));
    const stretches = fc.array(fc.tuple(filler, fc.constantFrom('Ж.😀z', 'Ж.😀zz', 'Ж.😀')), {
      minLength: 40,
      maxLength: 50,
    });
    await fc.assert(
      fc.asyncProperty(stretches, fc.boolean(), async (parts, wholeWord) => {
        const sparse = parts.map(([[unit, times], word]) => `${unit.repeat(times)} ${word} `).join('');
        const { store, search } = await open(new Blob([sparse]), 20_000);
        const query = { text: 'Ж.😀z', matchCase: true, wholeWord };
        const starts = [...sparse.matchAll(wholeWord ? /Ж\.😀z /g : /Ж\.😀z/g)].map(({ index }) => index);
        expect([...(await search.findAll(query))].map(({ from }) => from)).toEqual(starts);
        expect(store.getState().doc.paged).toBe(true);
        expect((await search.findNext(query, { from: starts[3]! + 1 }))?.from).toBe(starts[4]);
        expect((await search.findPrevious(query, { from: starts[4]! - 1 }))?.from).toBe(starts[3]);
      }),
      { seed: 6, numRuns: 8 },
    );
  });

  test.each([
    'code=5\\d+',
    '^code=5.*$',
    'code=5x?\\d',
    'code=55*(?<=Ж code=5+)',
    'codes{0}=5',
    'code=51|Ж c',
    '[cC]ode=5\\d+',
    '(de=51|=4)(?:x|\\d)?',
    '(?:nothing)?\\d',
    '[a-z]=',
    '\\bcode=5\\b',
  ])('the pattern %s is found as in the whole text, though lines without its start are only counted', async (text) => {
    const filler = fc.tuple(fc.constantFrom('я😀\r\n', 'Ж ', 'abc\n', 'a\r'), fc.nat(20_000));
    const word = fc.constantFrom('code=512', 'code=5', 'code=4\n', 'code=5x1\r\n', '\n');
    const stretches = fc.array(fc.tuple(filler, word), { minLength: 40, maxLength: 50 });
    await fc.assert(
      fc.asyncProperty(stretches, async (parts) => {
        const sparse = parts.map(([[unit, times], last]) => unit.repeat(times) + last).join('') + 'end\n'.repeat(9000);
        const { store, search } = await open(new Blob([sparse]), 50_000);
        const matches = [...sparse.matchAll(new RegExp(text, 'gmu'))];
        const found = await search.findAll({ text, mode: 'regex', matchCase: true });
        expect([...found].map(({ from, to }) => [from, to])).toEqual(
          matches.map(({ index, 0: match }) => [index, index + match.length]),
        );
        expect(store.getState().doc.paged).toBe(true);
      }),
      { seed: 7, numRuns: 3 },
    );
  });

  test.each(['literal', 'regex'] as const)('a rare %s is found in any case, Unicode’s too', async (mode) => {
    const words = ['Task-done é', 'TASK-DONE É', 'taſ\u212a-dOnE é', 'task-done e'];
    const sparse = Array.from({ length: 40 }, (_, index) => 'я😀\r\n'.repeat(index * 97) + words[index % 4]).join('\n');
    const { store, search } = await open(new Blob([sparse]), 50_000);
    const found = await search.findAll({ text: 'task-done é', mode });
    expect([...found].map(({ from }) => from)).toEqual(
      [...sparse.matchAll(/task-done é/giu)].map(({ index }) => index),
    );
    expect([found.count, store.getState().doc.paged]).toEqual([30, true]);
  });

  test('replacing all is exported, with undecodable bytes kept, and undone', async () => {
    const blobOf = (part: string) => new Blob([part, new Uint8Array([0xe9]), part]);
    const isExported = async (blob: Blob) =>
      Buffer.from(await new Response(store.exportStream()).arrayBuffer()).equals(Buffer.from(await blob.arrayBuffer()));
    const { store, search } = await open(blobOf(text), 50_000);
    expect((await search.replaceAll(regex('(\\w+) done$'), '<$1>')).count).toBe(120_000);
    expect(await isExported(blobOf(text.replace(/(\w+) done/g, '<$1>')))).toBe(true);
    store.undo();
    await store.whenIdle();
    expect(await isExported(blobOf(text))).toBe(true);
  });

  test('a read that fails ends the search with its reason and changes nothing', async () => {
    const bytes = new TextEncoder().encode(text);
    let isBroken = false;
    const read = (from: number, to: number) =>
      isBroken && to > 1e6 ? Promise.reject(new Error('offline')) : bytes.slice(from, to);
    const { store, search } = await open({ size: bytes.length, read }, 50_000);
    await store.whenIndexed();
    isBroken = true;
    await expect(search.replaceAll({ text: 'info' }, 'x')).rejects.toThrow('offline');
    expect(store.getState().canUndo).toBe(false);
  });
});
