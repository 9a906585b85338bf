import { act } from '@testing-library/react';
import fc from 'fast-check';
import { createEditorStore } from 'ropewalk';
import { expect, test } from 'vitest';
import { pagedDocument } from '../commands/paged-document.js';
import { exportedText, openIndexed, TestSource, utf8 } from '../file/sources.js';
import { mountVim } from './mount-vim.js';

const text = Array.from({ length: 3000 }, (_, line) => `line ${line} of (the) é file`).join('\n');
const open = () => openIndexed(new TestSource(utf8(text)), { pageSize: 512, maxPages: 4 });

const STEPS = [
  ...'G gg 1500G 700j 900k w $ % /2777<CR> ?\\<12\\><CR> n N * ma `a <C-o> :2000<CR>'.split(' '),
  ...'x dd 3dd "ayy "Ayy "ap yyp J . u <C-r> cwnew<Esc> Aend<CR>x<BS>y<Esc> oa<Esc> 60dd Vjj> :.,+50s/of/in/<CR>'.split(
    ' ',
  ),
  'qbGA!<Esc>ggxq',
  '@b',
];

test('keys that are typed before their pages have loaded do what they do in memory', async () => {
  const samples = fc.sample(fc.array(fc.constantFrom(...STEPS), { minLength: 8, maxLength: 8 }), {
    seed: 1,
    numRuns: 12,
  });
  for (const keys of samples.map((steps) => steps.join(''))) {
    const outcomes = [];
    for (const store of [createEditorStore({ text }), await open()]) {
      const { pressAndWait, caret, mode, message, errors, unmount } = mountVim(store);
      await pressAndWait(keys);
      outcomes.push({
        keys,
        caret: caret(),
        mode: mode(),
        message: message(),
        errors,
        text: await exportedText(store),
      });
      unmount();
    }
    expect(outcomes[1]).toEqual(outcomes[0]);
  }
}, 60_000);

test.each([':%s/a/b/<CR>', ':g/a/d<CR>', ':sort<CR>', 'dG', 'VGd', '}', '>G'])(
  '%s is refused where the file is too large for it, and nothing is changed',
  async (keys) => {
    const store = createEditorStore();
    const { doc } = pagedDocument('a line of the file\n'.repeat(200), 20_000);
    store.load(doc);
    const { pressAndWait, message, errors } = mountVim(store);
    await pressAndWait(keys);
    expect([message(), errors]).toEqual([expect.stringContaining('too much of the file'), []]);
    expect(store.getState().doc).toBe(doc);
    await pressAndWait('<Esc>ggx');
    expect(store.getState().doc.line(0).text).toBe(' line of the file');
  },
);

test('G waits for the end of a file that is still being indexed', async () => {
  const source = new TestSource(utf8(text));
  const resume = source.holdFrom(40_000);
  const store = createEditorStore();
  await store.openFile(source, { pageSize: 512, maxPages: 4, encoding: 'utf-8' });
  const { press, caret } = mountVim(store);
  expect(store.getState().growing).toBeDefined();
  press('Gw');
  await act(async () => (resume(), store.whenIdle()));
  expect(caret()).toEqual({ line: 2999, column: 5 });
});

test('Ctrl+C gives up a search, and the keys that were typed for its match', async () => {
  const store = await open();
  const { pressAndWait, caret } = mountVim(store);
  await pressAndWait('/2999<CR>dd<C-c>');
  await pressAndWait('<Esc>j');
  expect([caret().line, store.getState().canUndo]).toEqual([1, false]);
});
