// What only a real desktop gives: keyboard layouts, compositions by dead keys, and the browser's own menu.
import { render } from '@testing-library/react';
import { describe, expect, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import { mountEditor } from '../browser/view/mount.js';
import { keyboard, mouse } from '../support/input.js';
import { pressOnDesktop, xdotool } from './desktop.js';

/** The X server's codes of some keys, named by their place on a US keyboard. */
const KEY = { Q: 24, E: 26, Z: 52, Equal: 21, RightAlt: 108, Control: 37 };

async function switchLayout(name: string): Promise<void> {
  // The keyboard of xdotool takes a layout only once it has been used.
  await pressOnDesktop('Shift_L');
  await commands.setxkbmap([name]);
  onTestFinished(async () => void (await commands.setxkbmap(['us'])));
}

async function clickOn(element: Element): Promise<void> {
  const { left, top, width, height } = element.getBoundingClientRect();
  await mouse.click(left + width / 2, top + height / 2);
}

describe('a real keyboard layout', () => {
  test('types @ for AltGr+Q in German', async () => {
    const editor = await mountEditor('a‸', { keymap: { keys: { 'Ctrl+Alt+Q': 'deleteLine', 'Alt+Q': 'deleteLine' } } });
    await switchLayout('de');
    await pressOnDesktop(`${KEY.RightAlt}+${KEY.Q}`);
    await expect.poll(editor.marked).toBe('a@‸');
  });

  test('composes one letter from a dead key, over a selection, as one undo step', async () => {
    const editor = await mountEditor('a«b\r\nc‸d');
    await switchLayout('de');
    await xdotool('key', KEY.Equal);
    await expect.poll(() => editor.container.querySelector('.rw-composition')).not.toBeNull();
    await expect.poll(editor.marked).toMatch(/^a.‸d$/);
    await xdotool('key', KEY.E);
    await expect.poll(editor.marked).toBe('aé‸d');
    await expect.poll(() => editor.container.querySelector('.rw-composition')).toBeNull();
    await xdotool('key', KEY.Equal, KEY.E, KEY.Q);
    await expect.poll(editor.marked).toBe('aééq‸d');
    const texts = [];
    while (editor.store.undo()) texts.push(editor.store.getText());
    expect(texts.slice(-2)).toEqual(['aéd', 'ab\r\ncd']);
  });

  test('undoes for Ctrl on the key of Z in Russian', async () => {
    const editor = await mountEditor('a‸');
    await switchLayout('ru');
    await pressOnDesktop(`${KEY.Z}`);
    await expect.poll(editor.marked).toBe('aя‸');
    await pressOnDesktop(`${KEY.Control}+${KEY.Z}`);
    await expect.poll(editor.marked).toBe('a‸');
  });

  test('selects all for Ctrl on the key of Q in French, where that is A', async () => {
    const editor = await mountEditor('a‸b');
    await switchLayout('fr');
    await pressOnDesktop(`${KEY.Q}`);
    await expect.poll(editor.marked).toBe('aa‸b');
    await pressOnDesktop(`${KEY.Control}+${KEY.Q}`);
    await expect.poll(editor.marked).toBe('«aab‸');
  });
});

test('Shift+Tab unindents, and after Escape leaves the editor', async () => {
  const { getByRole } = render(<input aria-label="Before" />);
  const editor = await mountEditor('        a‸');
  await pressOnDesktop('shift+Tab');
  await expect.poll(editor.marked).toBe('    a‸');
  await pressOnDesktop('Escape');
  await pressOnDesktop('shift+Tab');
  await expect.poll(() => document.activeElement).toBe(getByRole('textbox', { name: 'Before' }));
  expect(editor.marked()).toBe('    a‸');
});

test("the browser's context menu cuts, copies and pastes", async () => {
  const editor = await mountEditor('one «two‸ three\r\nfour');
  const windows = () => xdotool('search', '--onlyvisible', '--maxdepth', 1, '--name', '');
  const closed = await windows();
  async function choose(accessKey: string, line: number, column: number) {
    await mouse.click(...editor.pointAt(line, column), { button: 'right' });
    await expect.poll(windows).not.toBe(closed);
    await xdotool('key', accessKey);
    await expect.poll(windows).toBe(closed);
  }
  await choose('t', 0, 5);
  await expect.poll(editor.marked).toBe('one ‸ three\r\nfour');
  await choose('p', 1, 2);
  await expect.poll(editor.marked).toBe('one  three\r\nfotwo‸ur');
  await mouse.dblclick(...editor.pointAt(0, 7));
  await choose('c', 0, 8);
  await choose('p', 0, 0);
  await expect.poll(editor.marked).toBe('three‸one  three\r\nfotwour');
});

test("a button's command cuts to the system's clipboard", async () => {
  const editor = await mountEditor('«by a button‸');
  const { getByRole } = render(
    <>
      <button onClick={() => editor.store.run('clipboardCut')}>Cut</button>
      <input aria-label="Other" />
    </>,
  );
  const other = getByRole<HTMLInputElement>('textbox', { name: 'Other' });
  await clickOn(getByRole('button', { name: 'Cut' }));
  await clickOn(other);
  await keyboard.press('Control+v');
  await expect.poll(() => [editor.marked(), other.value]).toEqual(['‸', 'by a button']);
});
