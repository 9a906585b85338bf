import { screen } from '@testing-library/react';
import {
  createEditorStore,
  createFindAndReplace,
  editorTarget,
  FindReplacePanel,
  FindResultTree,
  searchOf,
} from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse } from '../../support/input.js';
import { searchPagedFile } from './paged-file.js';
import { all, count, highlighted, middleOf, notice, part, selected, textsOf } from './readings.js';
import { click, fill, mount, mountAndFind, sees } from './scene.js';

const STALLING_TEXT = `${'a'.repeat(40)}!`;
const stalling = { text: '(a+)+$', mode: 'regex' } as const;

async function mountWith(text: string, options: Parameters<typeof createFindAndReplace>[0]) {
  const store = createEditorStore({ text });
  const search = createFindAndReplace({ targets: [editorTarget(store)], ...options });
  await mount('', <FindReplacePanel search={search} defaultOpen />, { store });
  return { store, search };
}

test('50,000 lines are counted and replaced, and one key undoes it', async () => {
  const store = await mountAndFind('Control+h', 'x', 'x\n'.repeat(50_000), <FindReplacePanel />);
  await sees(count, '1 of 50,000');
  await fill('Replace with', 'yy');
  await click('Replace all');
  await sees(notice, 'Replaced 50,000 matches');
  expect(store.getText() === 'yy\n'.repeat(50_000)).toBe(true);
  await keyboard.press('Escape');
  await keyboard.press('Control+z');
  expect([store.getText() === 'x\n'.repeat(50_000), store.getState().canUndo]).toEqual([true, false]);
});

test('while a pattern stalls, typing goes on and Cancel works', async () => {
  const { store, search } = await mountWith(STALLING_TEXT, { timeLimit: 600_000, query: stalling });
  await sees(count, 'Searching…');
  await keyboard.type('hi ');
  expect(store.getText()).toBe(`hi ${STALLING_TEXT}`);
  await click('Cancel');
  await sees(count, 'Cancelled');
  search.configure({ query: { text: 'h.', mode: 'regex' } });
  await sees(highlighted, ['hi']);
});

test('the time limit ends a stalled pattern with a message', async () => {
  await mountWith(STALLING_TEXT, { timeLimit: 300, query: stalling });
  await sees(notice, 'The search took too long and was stopped. Try a simpler pattern.');
});

test('past the results that are kept, the count is exact, the limit is said and matches are still highlighted', async () => {
  const { store } = await mountWith(`${'x\n'.repeat(999)}last x`, { maxResults: 10, query: { text: 'x' } });
  await sees(() => [count(), notice()], ['1,000 matches', 'Only the first 10 are listed']);
  store.select(store.getState().doc.length);
  await sees(() => textsOf('[data-line="999"] .rw-match'), ['x']);
  await click('Find all');
  await sees(() => part('result-group')?.textContent, 'x Document · 1,000 matches · Only the first 10 are listed');
});

async function mountTree(results: number) {
  const store = await mount('x\n'.repeat(results), <FindResultTree />);
  await searchOf(store).findAll({ text: 'x' });
  const tree = await screen.findByRole('tree');
  const rowAtBottom = () => {
    const { left, bottom } = tree.getBoundingClientRect();
    return document.elementFromPoint(left + 200, bottom - 12)?.closest('[role="treeitem"]')?.ariaPosInSet;
  };
  return { store, tree, rowAtBottom };
}

test('a tree of 1,000,000 results has few rows, and keys, the wheel and the scrollbar reach any of them', async () => {
  const { store, tree, rowAtBottom } = await mountTree(1_000_000);
  tree.focus();
  await keyboard.press('End');
  await sees(rowAtBottom, '1000000');
  expect(all('[role="treeitem"]').length).toBeLessThan(40);
  await mouse.move(...middleOf(tree));
  await mouse.wheel(0, -240);
  await sees(rowAtBottom, '999990');
  tree.scrollTop = tree.scrollHeight / 2;
  await sees(() => Math.round(Number(rowAtBottom()) / 1000), 500);
  await keyboard.press('ArrowUp');
  await keyboard.press('Enter');
  await sees(() => selected(store), [1_999_996, 1_999_997]);
});

test('a tree that grows taller at its end scrolls on from the rows it shows', async () => {
  const { tree, rowAtBottom } = await mountTree(200_000);
  tree.focus();
  await keyboard.press('End');
  await sees(rowAtBottom, '200000');
  const rowsBefore = all('[role="treeitem"]').length;
  tree.parentElement!.style.height = '300px';
  await sees(() => [all('[role="treeitem"]').length >= rowsBefore + 5, rowAtBottom()], [true, '200000']);
  await mouse.move(...middleOf(tree));
  await mouse.wheel(0, -240);
  await sees(rowAtBottom, '199990');
});

test('a paged file is searched, listed and replaced in', searchPagedFile);
