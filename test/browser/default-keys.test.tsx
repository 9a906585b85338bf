import { render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { CodeEditor, loadLanguage, resolveKeymap, type EditorStore } from '../../src/index.js';
import { markedText, storeOf } from '../commands/marked-text.js';
import { keyboard } from '../support/input.js';

const language = await loadLanguage('java');

function mount(text: string, keymap?: 'vscode'): EditorStore {
  const store = storeOf(text, { language, keymap });
  render(<CodeEditor store={store} aria-label="Source" style={{ height: 200 }} />)
    .getByRole('textbox')
    .focus();
  return store;
}

/** Presses keys that are named as in a keymap, apart by spaces. */
async function press(keys: string): Promise<void> {
  for (const key of keys.split(' ')) {
    await keyboard.press(
      key
        .replace('Ctrl', 'Control')
        .replace(/\+([A-Z])$/, '+Key$1')
        .replace(/\+\/$/, '+Slash')
        .replace(/\+=$/, '+Equal')
        .replace(/\+-$/, '+Minus'),
    );
  }
}

const TEXT = 'one two\n  th‸ree (x)\nend';

/** The keys, and what they make of `TEXT`. */
const effects: [keys: string, after: string][] = [
  ['ArrowLeft', 'one two\n  t‸hree (x)\nend'],
  ['ArrowRight', 'one two\n  thr‸ee (x)\nend'],
  ['ArrowUp', 'one ‸two\n  three (x)\nend'],
  ['ArrowDown', 'one two\n  three (x)\nend‸'],
  ['Ctrl+ArrowLeft', 'one two\n  ‸three (x)\nend'],
  ['Ctrl+ArrowRight', 'one two\n  three‸ (x)\nend'],
  ['Home Home', 'one two\n‸  three (x)\nend'],
  ['End', 'one two\n  three (x)‸\nend'],
  ['Ctrl+Home', '‸one two\n  three (x)\nend'],
  ['Ctrl+End', 'one two\n  three (x)\nend‸'],
  ['PageUp', '‸one two\n  three (x)\nend'],
  ['PageDown', 'one two\n  three (x)\nend‸'],
  ['Shift+ArrowLeft', 'one two\n  t»h«ree (x)\nend'],
  ['Shift+ArrowRight', 'one two\n  th«r»ee (x)\nend'],
  ['Shift+ArrowUp', 'one »two\n  th«ree (x)\nend'],
  ['Shift+ArrowDown', 'one two\n  th«ree (x)\nend»'],
  ['Ctrl+Shift+ArrowLeft', 'one two\n  »th«ree (x)\nend'],
  ['Ctrl+Shift+ArrowRight', 'one two\n  th«ree» (x)\nend'],
  ['Shift+Home', 'one two\n  »th«ree (x)\nend'],
  ['Shift+End', 'one two\n  th«ree (x)»\nend'],
  ['Ctrl+Shift+Home', '»one two\n  th«ree (x)\nend'],
  ['Ctrl+Shift+End', 'one two\n  th«ree (x)\nend»'],
  ['Shift+PageUp', '»one two\n  th«ree (x)\nend'],
  ['Shift+PageDown', 'one two\n  th«ree (x)\nend»'],
  ['Ctrl+Alt+Shift+ArrowUp Ctrl+Alt+Shift+ArrowRight', 'one «t»wo\n  th«r»ee (x)\nend'],
  ['Ctrl+Alt+Shift+ArrowDown Ctrl+Alt+Shift+ArrowLeft', 'one two\n  t»h«ree (x)\nend‸'],
  ['Ctrl+\\ Shift+ArrowUp', 'one ‸two\n  th‸ree (x)\nend'],
  ['Alt+Shift+Insert Shift+ArrowUp', 'one ‸two\n  th‸ree (x)\nend'],
  ['Ctrl+Alt+ArrowUp Ctrl+Alt+ArrowDown', 'one ‸two\n  th‸ree (x)\nend‸'],
  ['Ctrl+A', '«one two\n  three (x)\nend»'],
  ['Ctrl+W', 'one two\n  «three» (x)\nend'],
  ['Alt+W Escape', 'one two\n  three‸ (x)\nend'],
  ['Shift+ArrowLeft ArrowLeft Shift+ArrowLeft Alt+J', 'one «t»wo\n  »t«hree (x)\nend'],
  ['End Ctrl+B', 'one two\n  three «(x)»\nend'],
  ['Backspace Shift+Backspace', 'one two\n  ‸ree (x)\nend'],
  ['Delete', 'one two\n  th‸ee (x)\nend'],
  ['Ctrl+Backspace', 'one two\n  ‸ree (x)\nend'],
  ['Ctrl+Delete', 'one two\n  th‸ (x)\nend'],
  ['Ctrl+Y', 'one two\nend‸'],
  ['Enter', 'one two\n  th\n  ‸ree (x)\nend'],
  ['Ctrl+Enter', 'one two\n  th‸\n  ree (x)\nend'],
  ['Shift+Enter', 'one two\n  three (x)\n  ‸\nend'],
  ['Tab', 'one two\n  th    ‸ree (x)\nend'],
  ['Shift+Tab', 'one two\nth‸ree (x)\nend'],
  ['Ctrl+Shift+J', 'one two\n  three (x)‸ end'],
  ['Insert x', 'one two\n  thx‸ee (x)\nend'],
  ['Ctrl+Shift+U', 'one two\n  TH‸REE (x)\nend'],
  ['Alt+ArrowUp', '  th‸ree (x)\none two\nend'],
  ['Alt+ArrowDown', 'one two\nend\n  th‸ree (x)'],
  ['Alt+Shift+ArrowUp', 'one two\n  th‸ree (x)\n  three (x)\nend'],
  ['Alt+Shift+ArrowDown', 'one two\n  three (x)\n  th‸ree (x)\nend'],
  ['ArrowUp Ctrl+Shift+Enter', '‸\none two\n  three (x)\nend'],
  ['Shift+X Ctrl+Alt+ArrowLeft', 'one two\n  th‸Xree (x)\nend'],
  ['Shift+X Home Ctrl+Alt+ArrowRight Alt+Delete', 'one two\n  th‸ (x)\nend'],
  ['Shift+X Alt+Backspace', 'one two\n  th‸ree (x)\nend'],
  ['Alt+L', 'one two\n«  three (x)\n»end'],
  ['Shift+ArrowLeft ArrowLeft Shift+ArrowLeft Ctrl+Shift+L', 'one «t»wo\n  «t»hree (x)\nend'],
  ['Shift+ArrowDown Alt+Shift+I', 'one two\n  th«ree (x)»\n«end»'],
  ['End Alt+Shift+M', 'one two\n  three (‸x)\nend'],
  ['Alt+Shift+S', '  th‸ree (x)\nend\none two'],
  ['End Space Alt+Shift+X', 'one two\n  three (x)‸\nend'],
  ['Alt+Shift+C', 'one two\n  trh‸ee (x)\nend'],
  ['Alt+Shift+U Shift+ArrowLeft Alt+Shift+L', 'one two\n  T»h«REE (x)\nend'],
  ['Alt+Shift+ArrowRight Alt+Shift+ArrowRight Alt+Shift+ArrowLeft', 'one two\n  «three» (x)\nend'],
  ['Ctrl+A Ctrl+U', TEXT],
  ['Ctrl+D', 'one two\n  three (x)\n  th‸ree (x)\nend'],
  ['Ctrl+/', 'one two\n  // th‸ree (x)\nend'],
  ['Ctrl+Shift+/', 'one two\n  /* th‸ree (x) */\nend'],
  ['x Enter Ctrl+Z', 'one two\n  thx‸ree (x)\nend'],
  ['x Ctrl+Z Ctrl+Shift+Z', 'one two\n  thx‸ree (x)\nend'],
  ['Ctrl+X ArrowUp Ctrl+V', '  three (x)\none‸ two\nend'],
  ['Shift+End Shift+Delete Home Shift+Insert', 'one two\n  ree (x)‸th\nend'],
  ['Ctrl+C Ctrl+V', 'one two\n  three (x)\n  th‸ree (x)\nend'],
  ['Shift+ArrowRight Ctrl+Insert End Ctrl+V', 'one two\n  three (x)r‸\nend'],
  ['Ctrl+F2 ArrowUp F2', 'one two\n  ‸three (x)\nend'],
  ['Ctrl+F2 ArrowDown Shift+F2', 'one two\n  ‸three (x)\nend'],
];

/** Keys whose commands belong to parts, whose own tests check what they show. */
const partKeys = Object.entries({
  'Ctrl+G': 'promptGotoLine',
  'Ctrl+Shift+V': 'pasteWithDialog',
  'Ctrl+Shift+Insert': 'pasteWithDialog',
  'Ctrl+Space': 'showHints',
  F1: 'showCommandPalette',
  'Ctrl+Shift+P': 'showCommandPalette',
  'Ctrl+Alt+\\': 'reindent',
  'Ctrl+ArrowUp': 'scrollLineUp',
  'Ctrl+ArrowDown': 'scrollLineDown',
  'Ctrl+F': 'find',
  F3: 'findNext',
  'Shift+F3': 'findPrevious',
  'Ctrl+R': 'replace',
  'Alt+F3': 'quickSearch',
  'Ctrl+F1': 'showMarker',
  F9: 'toggleBreakpoint',
});

const foldKeys: [keys: string, collapsed: boolean][] = [
  ['Ctrl+.', true],
  ['Ctrl+=', false],
  ['Ctrl+-', true],
  ['Ctrl+Shift+=', false],
  ['Ctrl+Shift+-', true],
];

const markerKeys: [keys: string, offset: number][] = [
  ['F8', 2],
  ['F8', 4],
  ['Shift+F8', 2],
];

describe.skipIf(/Mac/.test(navigator.platform))('the default keys', () => {
  test('are all pressed here', () => {
    const pressed = [...effects, ...partKeys, ...foldKeys, ...markerKeys].flatMap(([keys]) => keys.split(' '));
    expect([...resolveKeymap('classic').keys()].filter((key) => !pressed.includes(key))).toEqual([]);
  });

  test.each(effects)('%s gives %j', async (keys, after) => {
    const store = mount(TEXT);
    await press(keys);
    expect(markedText(store)).toBe(after);
  });

  test.each(partKeys)('%s runs %s', async (key, id) => {
    const store = mount(TEXT);
    const command = vi.fn();
    store.registerCommand(id, command);
    await press(key);
    expect(command).toHaveBeenCalledOnce();
    expect(markedText(store)).toBe(TEXT);
  });

  test('scroll by a line, past the caret and not past the top', async () => {
    const store = mount(`‸${'line\n'.repeat(100)}`);
    const row = () => document.querySelector('[data-part=row][data-line="5"]')!.getBoundingClientRect();
    const { top, height } = row();
    await press('Ctrl+ArrowUp Ctrl+ArrowDown Ctrl+ArrowDown Ctrl+ArrowDown Ctrl+ArrowDown Ctrl+ArrowUp');
    await expect.poll(() => (top - row().top) / height).toBeCloseTo(3, 1);
    expect(store.getState().selection.main.head).toBe(0);
  });

  test('fold and unfold', async () => {
    const store = mount('a«b\nc»d');
    for (const [key, collapsed] of foldKeys) {
      await press(key);
      expect(store.folds.all(), key).toMatchObject([{ from: 1, to: 4, collapsed }]);
    }
  });

  test('walk the markers', async () => {
    const store = mount('‸a b c');
    store.markers.add([2, 4].map((from) => ({ from, to: from + 1, type: 'error', message: 'Wrong' })));
    for (const [key, offset] of markerKeys) {
      await press(key);
      expect(store.getState().selection.main.from, key).toBe(offset);
    }
  });

  test('give way to those of another keymap', async () => {
    const store = mount('a‸b ab\nc', 'vscode');
    await press('Ctrl+D Ctrl+D x Ctrl+Z Ctrl+Y');
    expect(markedText(store)).toBe('x‸ x‸\nc');
  });
});
