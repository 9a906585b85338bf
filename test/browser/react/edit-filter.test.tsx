import { act, screen } from '@testing-library/react';
import { editorTarget, createFindAndReplace, StatusBar } from 'ropewalk';
import { expect, test } from 'vitest';
import { ime, keyboard, mouse } from '../../support/input.js';
import { mountEditor } from '../view/mount.js';
import { middleOf } from './mount-app.js';

/** The first line and its break are protected. */
const filterEdit = (change) => !change.touches(0, 5);
const TEXT = 'fixed\nfree';

test.each([
  ['typing', () => keyboard.type('x')],
  ['Enter', () => keyboard.press('Enter')],
  ['Tab', () => keyboard.press('Tab')],
  ['Backspace', () => keyboard.press('Backspace')],
  ['cutting', () => keyboard.press('Control+x')],
  ['pasting', () => navigator.clipboard.writeText('x').then(() => keyboard.press('Control+v'))],
  ['an input method', () => ime.compose('ni').then(() => ime.commit('你'))],
  ['a command', ({ store }) => act(() => store.run('moveLineDown'))],
  [
    'replacing',
    ({ store }) =>
      createFindAndReplace({ targets: [editorTarget(store)] }).replaceAll({ text: 'f', mode: 'literal' }, 'g'),
  ],
])('a filter refuses %s, and the rest can still be edited', async (_title, action) => {
  const editor = await mountEditor('f«ix‸ed\nfree', { filterEdit });
  await action(editor);
  expect([editor.store.getText(), editor.part('input').value, editor.store.getState().canUndo]).toEqual([
    TEXT,
    TEXT,
    false,
  ]);
  await keyboard.press('Control+End');
  await keyboard.type('!');
  expect(editor.marked()).toBe(`${TEXT}!‸`);
});

test("a filter is asked about the status bar's line breaks, and not about the app's edits", async () => {
  const editor = await mountEditor(TEXT, { filterEdit, children: <StatusBar /> });
  async function chooseCrlf() {
    await mouse.click(...middleOf(editor.part('line-break-status')));
    const item = await screen.findByRole('menuitemradio', { name: /CRLF/ });
    await expect.poll(() => item.closest('[data-placement]')).not.toBeNull();
    await mouse.click(...middleOf(item));
  }
  await chooseCrlf();
  expect([editor.store.getText(), editor.store.getState().lineBreak]).toEqual([TEXT, 'lf']);
  act(() => editor.store.edit({ from: 0, insert: '!' }));
  await chooseCrlf();
  expect(editor.store.getText()).toBe('!fixed\r\nfree');
});
