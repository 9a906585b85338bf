import { render, screen } from '@testing-library/react';
import axe from 'axe-core';
import { StrictMode } from 'react';
import { CodeEditor, createEditorStore, type EditorStoreOptions } from 'ropewalk';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { keyboard } from '../../support/input.js';

function renderEditor(options: EditorStoreOptions) {
  const store = createEditorStore(options);
  const onSubmit = vi.fn();
  render(
    <form onSubmit={(event) => (event.preventDefault(), onSubmit())}>
      <CodeEditor store={store} style={{ height: 200 }} />
    </form>,
    { wrapper: StrictMode },
  );
  const input = screen.getByRole('textbox');
  input.focus();
  const position = () => store.getState().doc.positionAt(store.getState().selection.main.head);
  return { store, input, position, onSubmit };
}

async function open(keys: string) {
  await keyboard.press(keys);
  return screen.findByRole('dialog');
}

describe('Go to Line', () => {
  const text = 'some words\n'.repeat(1500);

  test.each([
    ['12', 11, 0],
    [' 12 : 6 ', 11, 5],
    ['12,6', 11, 5],
    ['12:', 11, 0],
    ['12:999', 11, 10],
    ['1,200', 1199, 0],
    ['１２：６', 11, 5],
  ])('"%s" goes to line index %i, column index %i', async (typed, line, column) => {
    const { input, position, onSubmit } = renderEditor({ text });
    await open('Control+g');
    await keyboard.insertText(typed);
    await keyboard.press('Enter');
    expect([position(), document.activeElement, onSubmit.mock.calls]).toEqual([{ line, column }, input, []]);
    await expect.poll(() => document.querySelector(`[data-part=row][data-line="${line}"]`)).not.toBeNull();
  });

  test.each([
    ['0', 'There is no such line. The last is 1,501.'],
    ['1502', 'There is no such line. The last is 1,501.'],
    ['-3', 'Type a line, such as 12, or a line and a column, such as 12:5.'],
  ])('"%s" is refused with a message, and Escape returns to the text', async (typed, message) => {
    const { store, input, position } = renderEditor({ text });
    const dialog = await open('Control+g');
    await keyboard.type(`${typed}\n`);
    expect(screen.getByRole('alert').textContent).toBe(message);
    expect((await axe.run(dialog)).violations.map(({ id }) => id)).toEqual([]);
    await keyboard.press('Escape');
    expect([position().line, document.activeElement, store.getText()]).toEqual([0, input, text]);
  });

  test('keys pressed before the dialog has come go into it, not into the text', async () => {
    const { store, input } = renderEditor({ text });
    store.run('promptGotoLine');
    const passed = [...'42'].map((key) => input.dispatchEvent(new KeyboardEvent('keydown', { key, cancelable: true })));
    expect(passed).toEqual([false, false]);
    expect((await screen.findByLabelText<HTMLInputElement>('Line, or line:column')).value).toBe('42');
  });

  test('of two editors of one store it opens in the active one, and never in a hidden one', async () => {
    const store = createEditorStore({ text });
    render([1, 2].map((key) => <CodeEditor key={key} store={store} data-testid={key} style={{ height: 100 }} />));
    screen.getAllByRole('textbox')[0]!.focus();
    expect(screen.getByTestId(1).contains(await open('Control+g'))).toBe(true);
    await keyboard.press('Escape');
    screen.getByTestId(1).style.display = 'none';
    expect(store.run('promptGotoLine')).toBe(false);
  });
});

describe('Paste from history', () => {
  test('it lists the copies, latest first, and pastes the chosen one as it was copied', async () => {
    const { store, input } = renderEditor({ text: '<b>one</b>\ntwo\nthree\n' });
    for (const key of ['Control+c', 'ArrowDown', 'Shift+ArrowDown', 'Shift+End', 'Control+c', 'Control+End']) {
      await keyboard.press(key);
    }
    const dialog = await open('Control+Shift+v');
    expect(screen.getAllByRole('option').map((option) => option.textContent.trim())).toEqual([
      'two\nthree 2 lines',
      '<b>one</b>',
    ]);
    expect((await axe.run(dialog)).violations.map(({ id }) => id)).toEqual([]);
    await keyboard.press('ArrowDown');
    expect(screen.getByLabelText<HTMLTextAreaElement>('Preview').value).toBe('<b>one</b>\n');
    await keyboard.press('Enter');
    expect([store.getText(), document.activeElement]).toEqual(['<b>one</b>\ntwo\nthree\n<b>one</b>\n', input]);
  });

  test('a huge copy is previewed in part and pasted whole', async () => {
    const { store } = renderEditor({ text: 'a line\n'.repeat(50_000) });
    for (const key of ['Control+a', 'Control+x']) await keyboard.press(key);
    const dialog = await open('Control+Shift+v');
    expect(dialog.textContent.length).toBeLessThan(6000);
    await userEvent.dblClick(screen.getByRole('option'));
    expect(store.getState().doc.length).toBe(350_000);
  });

  test('it says when there is nothing to paste, and does not open when read-only', async () => {
    const { store } = renderEditor({ text: 'a' });
    expect((await open('Control+Shift+v')).textContent).toContain('Nothing has been cut or copied');
    await keyboard.press('Enter');
    store.configure({ readOnly: true });
    expect([screen.queryByRole('dialog'), store.run('pasteWithDialog'), store.getText()]).toEqual([null, false, 'a']);
  });
});

test.each([
  ['cancelled', '', 'Escape', 'one\ntxo\nthree'],
  ['answered', '3:2', 'Enter', 'one\ntwo\ntxhree'],
  ['answered with the start of the text', '1', 'Enter', 'xone\ntwo\nthree'],
])('typing goes on at the selection once a dialog is %s', async (_how, typed, key, text) => {
  const { store } = renderEditor({ text: 'one\ntwo\nthree' });
  await keyboard.press('ArrowDown');
  await keyboard.press('ArrowRight');
  await keyboard.press('Shift+ArrowRight');
  await open('Control+g');
  await keyboard.type(typed);
  await keyboard.press(key);
  await keyboard.type('x');
  expect(store.getText()).toBe(text);
});
