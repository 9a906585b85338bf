import { fireEvent } from '@testing-library/dom';
import { userEvent } from '@testing-library/user-event';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { setKeymap, type EditorStoreOptions } from '../../src/commands/index.js';
import { attachClipboard } from '../../src/view/input/clipboard.js';
import { attachKeyboard } from '../../src/view/input/keyboard.js';
import { markedText, storeOf } from '../commands/marked-text.js';
import { pagedDocument } from '../commands/paged-document.js';

afterEach(() => {
  document.body.replaceChildren();
  vi.restoreAllMocks();
});

function attach(text: string, options?: EditorStoreOptions, intercept = (_event: KeyboardEvent) => false) {
  const store = storeOf(text, options);
  const input = document.body.appendChild(document.createElement('textarea'));
  const detach = [attachKeyboard(store, input, intercept), attachClipboard(store, input)];
  // user-event fires cut and copy only where the field has a selection.
  input.value = 'selected';
  input.focus();
  input.select();
  /** Returns whether the browser gets the key. */
  const press = (key: string, init: KeyboardEventInit = {}) => fireEvent.keyDown(input, { key, ...init });
  return { store, input, press, detach };
}

describe('a key', () => {
  test('runs its command and is kept from the browser, until the keyboard is detached', () => {
    const { store, press, detach } = attach('abc‸');
    expect(press('Backspace')).toBe(false);
    for (const undo of detach) undo();
    expect(press('Backspace')).toBe(true);
    expect(markedText(store)).toBe('ab‸');
  });

  test('goes to the browser if it is printable, unbound, or its command does nothing', () => {
    const { store, press } = attach('a‸');
    expect([press('x'), press('Escape'), press('f', { ctrlKey: true })]).toEqual([true, true, true]);
    store.registerCommand('find', () => true);
    expect(press('f', { ctrlKey: true })).toBe(false);
    setKeymap(store, { keys: { 'Mod+F': null } });
    expect(press('f', { ctrlKey: true })).toBe(true);
  });

  test("never reaches the browser's own undo, and Shift+Tab does not leave by accident", () => {
    const { press } = attach('a‸');
    expect([press('z', { ctrlKey: true }), press('Tab', { shiftKey: true })]).toEqual([false, false]);
  });

  test('of an input method runs nothing', () => {
    const { store, press } = attach('a‸');
    expect([press('Enter', { keyCode: 229 }), press('Enter', { isComposing: true })]).toEqual([true, true]);
    expect(markedText(store)).toBe('a‸');
  });

  test('that is intercepted runs nothing', () => {
    const { store, press } = attach('a‸', {}, ({ key }) => key === 'Enter');
    expect(press('Enter')).toBe(false);
    expect(markedText(store)).toBe('a‸');
  });

  test('is read with Cmd on macOS', () => {
    vi.spyOn(navigator, 'platform', 'get').mockReturnValue('MacIntel');
    const { store, press } = attach('ab cd‸');
    press('ArrowLeft', { altKey: true });
    press('ArrowLeft', { metaKey: true, shiftKey: true });
    expect(markedText(store)).toBe('»ab «cd');
  });

  test('whose command is unknown or fails is reported', async () => {
    const onError = vi.fn();
    attach('', { keymap: { keys: { F1: 'typo' } }, onError }).press('F1');
    await Promise.resolve();
    expect(onError.mock.calls[0]![0].message).toMatch(/Unknown command "typo"/);
  });
});

describe('Tab', () => {
  test('leaves the editor once after Escape, with or without Shift', () => {
    const { store, press } = attach('‸');
    press('Escape');
    press('Shift');
    expect(press('Tab', { shiftKey: true })).toBe(true);
    expect(press('Tab')).toBe(false);
    expect(markedText(store)).toBe('    ‸');
  });

  test('still indents after an Escape that closed a popup', () => {
    const { press } = attach('‸', {}, ({ key }) => key === 'Escape');
    press('Escape');
    expect(press('Tab')).toBe(false);
  });

  test.each([{ readOnly: true }, { singleLine: true }])('and Enter are left to the page with %j', (options) => {
    const { press } = attach('‸', options);
    expect([press('Tab'), press('Enter')]).toEqual([true, true]);
  });
});

describe('the clipboard', () => {
  test("leaves its usual keys to the browser's events, and serves other keys itself", async () => {
    userEvent.setup();
    const { press } = attach('«a»', { keymap: { keys: { F1: 'clipboardCopy' } } });
    expect([press('c', { ctrlKey: true }), press('F1')]).toEqual([true, false]);
    expect(await navigator.clipboard.readText()).toBe('a');
  });

  test('cuts and pastes with user-event', async () => {
    const user = userEvent.setup();
    const { store } = attach('«a»b');
    await user.cut();
    await user.keyboard('{End}');
    await user.paste();
    await user.paste('\r\nc');
    expect(markedText(store)).toBe('ba\nc‸');
  });

  test('tells another editor that a block was copied', async () => {
    const user = userEvent.setup();
    const source = attach('«ab\na»b');
    source.store.run('toggleColumnSelection');
    const data = await user.copy();
    const { store } = attach('1‸2\n34');
    await user.paste(data);
    expect(markedText(store)).toBe('1a2\n3a‸4');
  });

  test("is read by a button's command, and a refusal is reported", async () => {
    userEvent.setup();
    const onError = vi.fn();
    const { store } = attach('‸', { onError });
    await navigator.clipboard.writeText('x');
    store.run('clipboardPaste');
    await expect.poll(() => markedText(store)).toBe('x‸');
    vi.spyOn(navigator.clipboard, 'readText').mockRejectedValue(new Error('Denied'));
    store.run('clipboardPaste');
    await expect.poll(() => onError.mock.calls).toEqual([[new Error('Denied')]]);
  });

  test('gets text that had to be loaded first, and keeps it when a larger copy is refused', async () => {
    const user = userEvent.setup();
    const onError = vi.fn();
    const { store } = attach('', { onError });
    store.load(pagedDocument('a'.repeat(99_999) + '\n', 1000).doc);
    store.select(0, 500_000);
    await store.whenIdle();
    await user.copy();
    await store.whenIdle();
    store.run('selectAll');
    await store.whenIdle();
    await user.cut();
    expect(onError.mock.calls[0]![0].message).toMatch(/too many to copy/);
    expect(await navigator.clipboard.readText()).toHaveLength(500_000);
    expect(store.getState().doc.length).toBe(100_000_000);
  });
});
