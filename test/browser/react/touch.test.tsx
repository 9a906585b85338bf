import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { cdp, keyboard, mouse, nextFrame, touch } from '../../support/input.js';
import { mountEditor, numberedLines } from '../view/mount.js';
import { isSeen, middleOf } from './mount-app.js';

async function mountOnTouchScreen(text, props) {
  await touch.enable();
  const editor = await mountEditor(text, {
    autoFocus: false,
    style: { height: 200, width: 400, margin: 80 },
    ...props,
  });
  await import('../../../src/components/code-editor/touch-controls.js');
  await nextFrame();
  return editor;
}

const menuItems = (editor) => [...(editor.part('touch-menu')?.children ?? [])].map((item) => item.textContent);

/** Holds a finger until the menu shows. */
async function longPress(editor, point) {
  await touch.down(...point);
  await expect.poll(() => isSeen(editor.part('touch-menu'))).toBe(true);
  await touch.up();
}

async function choose(name) {
  await expect.poll(() => isSeen(screen.queryByText(name))).toBe(true);
  await touch.tap(...middleOf(screen.getByText(name)));
}

async function dragHandle(editor, end, from, to) {
  const handle = editor.container.querySelector(`[data-end=${end}]`);
  await expect.poll(() => isSeen(handle)).toBe(true);
  const [x, y] = middleOf(handle);
  await touch.swipe(x, y, x + to[0] - from[0], y + to[1] - from[1], { steps: 4 });
}

describe('a finger', () => {
  test('places the caret with a tap, and focuses the field that raises the keyboard', async () => {
    const editor = await mountOnTouchScreen('one two');
    await touch.tap(...editor.pointAt(0, 5));
    await expect.poll(editor.marked).toBe('one t‸wo');
    expect([document.activeElement, menuItems(editor)]).toEqual([editor.part('input'), []]);
  });

  test('scrolls with a swipe, and neither selects nor focuses', async () => {
    const editor = await mountOnTouchScreen(numberedLines(500));
    await touch.swipe(...editor.pointAt(8, 3), ...editor.pointAt(1, 3));
    await expect.poll(() => editor.view.getFrame().rows[0].line).toBeGreaterThan(3);
    expect([editor.marked().slice(0, 5), document.activeElement, menuItems(editor)]).toEqual([
      '‸line',
      document.body,
      [],
    ]);
  });

  test('selects a word with a long press, and moves each end by its handle', async () => {
    const editor = await mountOnTouchScreen('one two three\nfour five six');
    await longPress(editor, editor.pointAt(0, 5));
    expect([editor.marked(), document.activeElement]).toEqual(['one «two‸ three\nfour five six', editor.part('input')]);
    await dragHandle(editor, 'to', editor.pointAt(0, 7), editor.pointAt(1, 9));
    expect(editor.marked()).toBe('one «two three\nfour five‸ six');
    await dragHandle(editor, 'from', editor.pointAt(0, 4), editor.pointAt(0, 1));
    expect([editor.marked(), document.activeElement]).toEqual(['o‸ne two three\nfour five« six', editor.part('input')]);
    await touch.tap(...editor.pointAt(1, 12).map((at, axis) => at + 100 * axis));
    await expect.poll(() => editor.parts('selection-handle')).toEqual([]);
  });

  test('selects a word with a double tap, and moves a caret by its handle', async () => {
    const editor = await mountOnTouchScreen('one two\n');
    const [x, y] = editor.pointAt(0, 5);
    // Taps that are dated by the test stay a double tap on a slow machine.
    const [frame, now] = [window.frameElement.getBoundingClientRect(), Date.now() / 1000];
    for (const [step, type] of ['touchStart', 'touchEnd', 'touchStart', 'touchEnd'].entries()) {
      const touchPoints = step % 2 ? [] : [{ x: x + frame.left, y: y + frame.top }];
      void cdp('Input.dispatchTouchEvent', { type, touchPoints, timestamp: now + step * 0.05 });
    }
    await expect.poll(() => [editor.marked(), editor.parts('selection-handle').length]).toEqual(['one «two‸\n', 2]);
    await touch.down(x + 200, y);
    await expect.poll(editor.marked).toBe('one two‸\n');
    await touch.up();
    await dragHandle(editor, 'caret', editor.pointAt(0, 6), editor.pointAt(0, 1));
    expect(editor.marked()).toBe('on‸e two\n');
  });

  test('reaches the handles of a field of one line, which lie outside it', async () => {
    const editor = await mountOnTouchScreen('one two three', { singleLine: true, style: { margin: 80 } });
    await longPress(editor, editor.pointAt(0, 5));
    await dragHandle(editor, 'to', editor.pointAt(0, 7), editor.pointAt(0, 11));
    expect(editor.marked()).toBe('one «two thr‸ee');
  });

  test('cuts, pastes, selects all and copies from the menu', async () => {
    const editor = await mountOnTouchScreen('one two\n');
    await longPress(editor, editor.pointAt(0, 1));
    await choose('Cut');
    await expect.poll(editor.marked).toBe('‸ two\n');
    await expect.poll(() => navigator.clipboard.readText()).toBe('one');
    await longPress(editor, middleOf(editor.part('text-area')));
    expect(menuItems(editor)).toEqual(['Paste', 'Select all']);
    await choose('Paste');
    await expect.poll(editor.marked).toBe(' two\none‸');
    await longPress(editor, editor.pointAt(1, 1));
    await choose('Select all');
    await expect.poll(editor.marked).toBe('« two\none‸');
    await nextFrame();
    await choose('Copy');
    await expect.poll(() => navigator.clipboard.readText()).toBe(' two\none');
    expect([document.activeElement, menuItems(editor)]).toEqual([editor.part('input'), []]);
  });

  test('brings the handles back with a long press on the selection, and typing takes them away', async () => {
    const editor = await mountOnTouchScreen('«one two‸ three');
    await longPress(editor, editor.pointAt(0, 1));
    expect(editor.marked()).toBe('«one two‸ three');
    await keyboard.insertText('x');
    await expect.poll(() => [editor.marked(), menuItems(editor)]).toEqual(['x‸ three', []]);
  });

  test("is offered no edits when read-only, in the app's words", async () => {
    const editor = await mountOnTouchScreen('one', { readOnly: true, messages: { touchMenu: { copy: 'Kopieren' } } });
    await longPress(editor, editor.pointAt(0, 1));
    expect(menuItems(editor)).toEqual(['Kopieren', 'Select all']);
  });
});

describe("the browser's context menu", () => {
  /** No test can reach the menu itself. This has the browser carry out the editing command of one of its items. */
  async function pick(editor, point, command) {
    editor.container.addEventListener('contextmenu', (event) => event.preventDefault());
    await mouse.click(...point, { button: 'right' });
    await cdp('Input.dispatchKeyEvent', { type: 'keyDown', commands: [command] });
  }

  test('copies, cuts, pastes where it was opened, and selects all', async () => {
    const editor = await mountEditor('«one‸ two');
    await pick(editor, editor.pointAt(0, 1), 'copy');
    expect([await navigator.clipboard.readText(), editor.marked()]).toEqual(['one', '«one‸ two']);
    act(() => editor.store.select(4, 7));
    await pick(editor, editor.pointAt(0, 5), 'cut');
    expect([await navigator.clipboard.readText(), editor.marked()]).toEqual(['two', 'one ‸']);
    await pick(editor, editor.pointAt(0, 1), 'paste');
    expect(editor.marked()).toBe('otwo‸ne ');
    await pick(editor, editor.pointAt(0, 1), 'selectAll');
    await expect.poll(editor.marked).toBe('«otwone ‸');
  });
});
