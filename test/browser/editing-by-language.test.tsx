import { FoldingMargin } from 'ropewalk';
import { expect, test } from 'vitest';
import { keyboard, mouse } from '../support/input.js';
import { all, beside, mount, shownLines } from './margin-scene.js';

const starts = () => all('[data-part="fold-piece"][data-kind="start"]').map(({ dataset }) => Number(dataset.line));

test('JSX is indented, closed and commented with real keys', async () => {
  const { store } = await mount('', null, { language: 'tsx', tabSize: 2, closeBrackets: true });
  store.focus();
  await keyboard.type('x = <div id="a">\n<p>b');
  await keyboard.press('Control+/');
  expect(store.getText()).toBe('x = <div id="a">\n  {/* <p>b</p> */}\n</div>');
});

test('Backspace takes a level of the indentation that the text has, and a key reindents', async () => {
  const { store } = await mount('a {\n   b {\n      c', null, { language: 'java', detectIndentation: true });
  store.select(store.getText().length - 1);
  store.focus();
  await keyboard.press('Backspace');
  expect(store.getText()).toBe('a {\n   b {\n   c');
  await keyboard.press('Control+Alt+\\');
  expect(store.getText()).toBe('a {\n   b {\n      c');
});

test('the margin folds the sections and fences of Markdown', async () => {
  await mount('# A\n```js\nb\n```\n\n# C\n- d', <FoldingMargin />, { language: 'markdown' });
  expect(starts()).toEqual([0, 1, 5]);
  await mouse.click(...beside('folding-margin', 0));
  await expect.poll(shownLines).toEqual([0, 4, 5, 6]);
});
