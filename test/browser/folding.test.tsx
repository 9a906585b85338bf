import { FindReplacePanel, FoldingMargin } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse } from '../support/input.js';
import { all, beside, middleOf, mount, part, shownLines } from './margin-scene.js';

const source = 'class A {\n  void f() {\n    a("<b>");\n  }\n  int b;\n}';
const signs = () =>
  all('[data-part="fold-piece"]:not([data-kind="line"])').map(({ dataset }) => `${dataset.line} ${dataset.kind}`);
const open = (margin = <FoldingMargin />) => mount(source, margin, { language: 'java' });

test('a sign collapses its span, whose label previews it and opens it', async () => {
  await open();
  expect(signs()).toEqual(['0 start', '1 start', '3 end', '5 end']);
  await mouse.click(...beside('folding-margin', 1));
  await expect.poll(signs).toEqual(['0 start', '1 collapsed', '5 end']);
  expect(shownLines()).toEqual([0, 1, 4, 5]);
  const preview = async () => (await mouse.move(...middleOf(part('fold-label'))), part('fold-preview')?.textContent);
  await expect.poll(preview, { interval: 500 }).toBe('void f() {\n  a("<b>");\n}\n');
  await mouse.click(...middleOf(part('fold-label')));
  await expect.poll(shownLines).toEqual([0, 1, 2, 3, 4, 5]);
  expect(part('fold-preview')).toBeUndefined();
});

test('a double click on a label opens it and selects nothing', async () => {
  const { selected } = await open();
  await mouse.click(...beside('folding-margin', 1));
  await expect.poll(shownLines).toEqual([0, 1, 4, 5]);
  await mouse.dblclick(...middleOf(part('fold-label')));
  await expect.poll(shownLines).toHaveLength(6);
  expect(selected()).toBe('');
});

test('keys fold, arrows step over the label, and copy takes the hidden text', async () => {
  const { store, selected } = await open();
  store.select(source.indexOf('a("'));
  store.focus();
  await keyboard.press('Control+-');
  await keyboard.press('Shift+ArrowRight');
  await keyboard.press('Control+c');
  expect(selected()).toBe('\n    a("<b>");\n  ');
  expect(await navigator.clipboard.readText()).toBe(selected());
  expect(shownLines()).toEqual([0, 1, 4, 5]);
  await keyboard.press('Control+Shift+Minus');
  await expect.poll(shownLines).toEqual([0]);
  await keyboard.press('Control+=');
  await expect.poll(shownLines).toEqual([0, 1, 4, 5]);
  await keyboard.press('Control+Shift+Equal');
  await expect.poll(shownLines).toHaveLength(6);
});

test("with automatic spans off, the app's span within a line has a single sign that can be replaced", async () => {
  const { store } = await open(<FoldingMargin automatic={false} renderPiece={({ kind }) => kind[0]} />);
  store.folds.add({ from: 0, to: 5, label: 'kind' });
  await expect.poll(signs).toEqual(['0 single']);
  await mouse.click(...beside('folding-margin', 0));
  await expect.poll(() => part('row').textContent).toBe('kind A {');
  expect(part('folding-margin').textContent).toBe('c');
  await mouse.click(...beside('folding-margin', 0));
  await expect.poll(signs).toEqual(['0 single']);
});

test('find opens the folds around its match, and no other', async () => {
  const { store, selected } = await open(<FindReplacePanel />);
  store.folds.add([
    { from: source.indexOf('\n    a('), to: source.indexOf('}'), collapsed: true },
    { from: source.indexOf('int'), to: source.indexOf(' b;'), collapsed: true },
  ]);
  store.focus();
  await expect.poll(shownLines).toEqual([0, 1, 4, 5]);
  await keyboard.press('Control+f');
  await expect.poll(() => part('find-replace-panel')?.contains(document.activeElement)).toBe(true);
  await keyboard.type('<b>');
  await keyboard.press('Enter');
  await expect.poll(selected).toBe('<b>');
  await expect.poll(shownLines).toEqual([0, 1, 2, 3, 4, 5]);
  expect(store.folds.all().map(({ collapsed }) => collapsed)).toEqual([false, true]);
});

test.each([
  ['Delete', 'from'],
  ['Control+Delete', 'from'],
  ['Backspace', 'to'],
  ['Control+Backspace', 'to'],
] as const)('%s beside a label opens it, and deletes nothing unseen', async (key, side) => {
  const { store } = await open();
  const hidden = { from: source.indexOf('void'), to: source.indexOf('");') };
  store.folds.add({ ...hidden, collapsed: true });
  store.select(hidden[side]);
  store.focus();
  await expect.poll(shownLines).toHaveLength(5);
  await keyboard.press(key);
  await expect.poll(shownLines).toHaveLength(6);
  expect(store.getText()).toBe(source);
});
