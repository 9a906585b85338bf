import { useEffect, useState } from 'react';
import { act, render } from '@testing-library/react';
import { CodeEditor, EditorSelection, SelectionRange } from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { ime, keyboard, mouse, nextFrame } from '../../support/input.js';
import { inspect, mountEditor, numberedLines } from './mount.js';

describe('typing', () => {
  test('puts the text at the caret, shows it, and undoes it as one step', async () => {
    const editor = await mountEditor('a‸z');
    await keyboard.type('one two');
    expect(editor.marked()).toBe('aone two‸z');
    expect(editor.row(0).textContent).toBe('aone twoz');
    expect(editor.caretX()).toBeCloseTo(editor.characterRect(0, 8).left, 0);
    await keyboard.press('Control+z');
    expect(editor.marked()).toBe('a‸z');
  });

  test('keeps mixed line breaks as they are', async () => {
    const editor = await mountEditor('a\r\nb‸\nc\r\n');
    await keyboard.type('X');
    await keyboard.press('ArrowUp');
    await keyboard.type('Y');
    expect(editor.store.getText()).toBe('aY\r\nbX\nc\r\n');
  });

  test('replaces a selection that is longer than what the input holds', async () => {
    const editor = await mountEditor(`a«${numberedLines(2000)}‸z`);
    await keyboard.type('-');
    expect(editor.marked()).toBe('a-‸z');
  });

  test('replaces a selection by the same character', async () => {
    const editor = await mountEditor('«a‸a');
    await keyboard.type('ab');
    expect(editor.marked()).toBe('ab‸a');
  });

  test('goes on past the stretch that the input first held', async () => {
    const editor = await mountEditor(`${numberedLines(100)}‸`);
    for (let count = 0; count < 12; count++) await ime.commit('x'.repeat(100));
    expect(editor.store.getText()).toBe(numberedLines(100) + 'x'.repeat(1200));
    expect(editor.part('input').value.length).toBeLessThan(700);
  });

  test('changes nothing where a filter refuses it, and goes on working', async () => {
    const editor = await mountEditor('‸keep|', { filterEdit: (change) => change.section(0).from > 4 });
    await keyboard.type('no');
    await keyboard.press('End');
    await keyboard.type('yes');
    expect(editor.marked()).toBe('keep|yes‸');
  });

  test('touches only the row of the caret in the DOM', async () => {
    const editor = await mountEditor(`const a = 1;\nlet b‸;\n${numberedLines(100)}`, { language: 'javascript' });
    const touched = new Set();
    const observer = new MutationObserver((records) => {
      for (const { target } of records)
        touched.add((target.parentElement.closest('[data-line]') ?? target).dataset?.line);
    });
    observer.observe(editor.part('editor'), { subtree: true, childList: true, characterData: true });
    await keyboard.type('cd');
    await nextFrame();
    observer.disconnect();
    expect([...touched]).toEqual(['1']);
  });

  test("a soft keyboard's Backspace joins two lines", async () => {
    const editor = await mountEditor('ab\r\n‸cd');
    const input = editor.part('input');
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Unidentified', keyCode: 229, bubbles: true }));
    input.dispatchEvent(
      new InputEvent('beforeinput', { inputType: 'deleteContentBackward', cancelable: true, bubbles: true }),
    );
    expect(editor.marked()).toBe('ab‸cd');
  });

  test('an autocorrection replaces the word before the caret', async () => {
    const editor = await mountEditor('x\r\nteh ‸y');
    const input = editor.part('input');
    input.setRangeText('the', 2, 5, 'preserve');
    input.dispatchEvent(new InputEvent('input', { inputType: 'insertReplacementText', bubbles: true }));
    expect(editor.marked()).toBe('x\r\nthe ‸y');
  });
});

describe('an input method', () => {
  test('replaces a selection, is drawn in place, and is one undo step', async () => {
    const editor = await mountEditor('ab«cd\nef‸gh');
    for (const text of ['n', 'ni', 'nih', 'nihao']) await ime.compose(text);
    expect(editor.row(0).textContent).toBe('abnihaogh');
    expect(editor.container.querySelector('.rw-composition').textContent).toBe('nihao');
    await new Promise((resolve) => setTimeout(resolve, 1600));
    await ime.commit('你好');
    expect(editor.marked()).toBe('ab你好‸gh');
    expect(editor.container.querySelector('.rw-composition')).toBeNull();
    await keyboard.press('Control+z');
    expect(editor.marked()).toBe('ab«cd\nef‸gh');
  });

  test('commits once when the next composition starts', async () => {
    const editor = await mountEditor('‸');
    await ime.compose('とうきょう');
    await ime.compose('東京');
    await ime.commit('東京');
    await ime.compose('に');
    await ime.commit('に');
    expect(editor.marked()).toBe('東京に‸');
    await keyboard.press('Control+z');
    expect(editor.marked()).toBe('東京‸');
  });

  test('leaves nothing, and no undo step, when it is cancelled', async () => {
    const editor = await mountEditor('a‸b');
    await ime.compose('ni');
    await ime.compose('');
    expect(editor.marked()).toBe('a‸b');
    expect(editor.store.getState().canUndo).toBe(false);
  });

  test('is one undo step when it ends empty and its text follows, as on Linux', async () => {
    const editor = await mountEditor('a«b‸c');
    await ime.compose('´');
    await ime.compose('');
    await ime.commit('é');
    expect(editor.marked()).toBe('aé‸c');
    await keyboard.press('Control+z');
    expect(editor.marked()).toBe('a«b‸c');
  });

  test('can move its caret within the composition', async () => {
    const editor = await mountEditor('a‸b');
    await ime.compose('にほん');
    await ime.compose('にほん', 1);
    expect(editor.marked()).toBe('aに‸ほんb');
    await ime.commit('日本');
    expect(editor.marked()).toBe('a日本‸b');
  });

  test('writes at every caret', async () => {
    const editor = await mountEditor('a\r\nb');
    editor.store.dispatch({ selection: new EditorSelection([new SelectionRange(1), new SelectionRange(4)]) });
    await ime.compose('n');
    await ime.compose('ni');
    await ime.commit('你');
    await keyboard.type('!');
    expect(editor.store.getText()).toBe('a你!\r\nb你!');
  });

  test('survives an edit that the app makes elsewhere', async () => {
    const editor = await mountEditor('a\nb‸');
    await ime.compose('n');
    act(() => editor.store.edit({ from: 0, insert: '>> ' }));
    await ime.compose('ni');
    await ime.commit('你');
    expect(editor.marked()).toBe('>> a\nb你‸');
  });

  test('ends where it stands when the user clicks elsewhere', async () => {
    const editor = await mountEditor('abc\nd‸');
    await ime.compose('に');
    await mouse.click(...editor.pointAt(0, 1));
    await keyboard.type('!');
    expect(editor.marked()).toBe('a!‸bc\ndに');
  });

  test("takes no Enter from Safari's keydown after the composition", async () => {
    const editor = await mountEditor('‸');
    await ime.compose('あ');
    await ime.commit('あ');
    editor.part('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true }));
    expect(editor.marked()).toBe('あ‸');
  });

  test('gives one letter for a dead key while the parent keeps rendering', async () => {
    function Restless() {
      const [value, setValue] = useState('');
      const [, setTick] = useState(0);
      useEffect(() => {
        const timer = setInterval(() => setTick((tick) => tick + 1), 5);
        return () => clearInterval(timer);
      }, []);
      return <CodeEditor autoFocus value={value} onChange={setValue} theme={{ extends: 'dark' }} />;
    }
    const editor = inspect(render(<Restless />).container);
    await ime.compose("'");
    await nextFrame();
    await ime.compose('é');
    await ime.commit('é');
    expect(editor.row(0).textContent).toBe('é');
  });
});

describe('the textbox', () => {
  test('holds the lines around the caret, and the selection', async () => {
    const editor = await mountEditor(numberedLines(1000).replace('line 500', 'li«ne 5‸00'));
    const input = editor.part('input');
    expect(input.value).toBe('line 498\nline 499\nline 500\nline 501\nline 502');
    expect(input.value.slice(input.selectionStart, input.selectionEnd)).toBe('ne 5');
  });

  test('passes on a caret that an assistive tool moves in it', async () => {
    const editor = await mountEditor('‸a\r\nb\r\nc');
    editor.part('input').setSelectionRange(4, 4);
    await expect.poll(editor.marked).toBe('a\r\nb\r\n‸c');
  });

  test('selects the whole document when all of it is selected, as by the context menu', async () => {
    const editor = await mountEditor(`‸${numberedLines(1000)}`);
    editor.part('input').select();
    await expect.poll(() => editor.store.getState().selection.main.to).toBe(numberedLines(1000).length);
  });

  test('stands at the caret, where an input method opens its window', async () => {
    const editor = await mountEditor('one\ntwo three‸');
    const [input, caret] = ['input', 'caret'].map((name) => editor.part(name).getBoundingClientRect());
    expect(Math.abs(input.left - caret.left)).toBeLessThanOrEqual(2);
    expect(input.top).toBeCloseTo(caret.top, 0);
  });
});
