import { render } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { CodeEditor, type EditorStoreOptions } from '../../src/index.js';
import { boxSelection } from '../../src/state/selection/box-selection.js';
import { markedText, storeOf } from '../commands/marked-text.js';
import { cdp, keyboard } from '../support/input.js';

const [ALT, CONTROL] = [1, 2];

function mount(text: string, options?: EditorStoreOptions) {
  const store = storeOf(text, options);
  const { container } = render(
    <>
      <CodeEditor store={store} aria-label="Source" style={{ height: 200 }} />
      <button type="button">Next</button>
    </>,
  );
  container.querySelector('textarea')!.focus();
  return store;
}

/** A key of a layout other than the US one. */
async function pressForeign(key: string, code: string, modifiers: number, text?: string): Promise<void> {
  await cdp('Input.dispatchKeyEvent', { type: text ? 'keyDown' : 'rawKeyDown', key, code, modifiers, text });
  await cdp('Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
}

test('AltGr+Q on a German layout types @ and runs no command', async () => {
  const store = mount('a‸', { keymap: { keys: { 'Ctrl+Alt+Q': 'deleteLine', 'Ctrl+Alt+@': 'deleteLine' } } });
  // Windows sends the key with Ctrl and Alt, and then the character without them.
  await pressForeign('@', 'KeyQ', CONTROL | ALT);
  await cdp('Input.dispatchKeyEvent', { type: 'char', key: '@', text: '@' });
  expect(markedText(store)).toBe('a@‸');
});

test('Ctrl on the key of Z undoes on a Russian layout, and not on a French one', async () => {
  const store = mount('‸', { keymap: { keys: { 'Ctrl+W': null } } });
  await keyboard.type('a');
  await pressForeign('w', 'KeyZ', CONTROL);
  expect(markedText(store)).toBe('a‸');
  await pressForeign('я', 'KeyZ', CONTROL);
  expect(markedText(store)).toBe('‸');
});

test('the browser gets a key that is unbound', async () => {
  const store = mount('‸', { keymap: { keys: { 'Mod+F': null } } });
  const find = vi.fn();
  store.registerCommand('find', find);
  await keyboard.down('Control');
  const seen = new Promise<KeyboardEvent>((resolve) => addEventListener('keydown', resolve, { once: true }));
  await keyboard.press('f');
  expect(await seen).toMatchObject({ key: 'f', ctrlKey: true, defaultPrevented: false });
  expect(find).not.toHaveBeenCalled();
});

test('Left and Delete take an emoji sequence as one', async () => {
  const store = mount('a👩‍💻‸b');
  await keyboard.press('ArrowLeft');
  await keyboard.press('Delete');
  expect(markedText(store)).toBe('a‸b');
});

test('Escape, then Tab, moves the focus on and leaves the text', async () => {
  const store = mount('a‸');
  await keyboard.press('Escape');
  await keyboard.press('Tab');
  expect(document.activeElement?.textContent).toBe('Next');
  expect(markedText(store)).toBe('a‸');
});

test('Enter adds nothing to a field of one line', async () => {
  const store = mount('a‸', { singleLine: true });
  await keyboard.press('Enter');
  await keyboard.type('b');
  expect(markedText(store)).toBe('ab‸');
});

test('a box over tabs and wide characters is copied by its cells, and pasted as a block in another editor', async () => {
  const source = mount('abcdef\n日本語\n\tx');
  source.dispatch({ selection: boxSelection(source.getState(), { row: 0, column: 4 }, { row: 2, column: 6 }) });
  await keyboard.press('ControlOrMeta+c');
  expect(await navigator.clipboard.readText()).toBe('ef\n語\nx');
  const target = mount('1‸2\r\n34');
  await keyboard.press('ControlOrMeta+v');
  expect(markedText(target)).toBe('1ef2\r\n3語4\r\n x‸');
});

test('a box of no width types into all its lines', async () => {
  const store = mount('a\nb\nc');
  store.dispatch({ selection: boxSelection(store.getState(), { row: 0, column: 0 }, { row: 2, column: 0 }) });
  await keyboard.type('# ');
  expect(markedText(store)).toBe('# ‸a\n# ‸b\n# ‸c');
});

test('a read-only editor copies, and ignores cut, paste and typing', async () => {
  const store = mount('«read» only', { readOnly: true });
  for (const key of ['ControlOrMeta+c', 'ControlOrMeta+x', 'ControlOrMeta+v', 'x', 'Backspace'])
    await keyboard.press(key);
  expect(await navigator.clipboard.readText()).toBe('read');
  expect(markedText(store)).toBe('«read» only');
});

test("a button's commands copy and paste through the system's clipboard", async () => {
  const store = mount('«button»');
  store.run('clipboardCut');
  await expect.poll(() => navigator.clipboard.readText()).toBe('button');
  await navigator.clipboard.writeText('outside');
  store.run('clipboardPaste');
  await expect.poll(() => markedText(store)).toBe('outside‸');
});
