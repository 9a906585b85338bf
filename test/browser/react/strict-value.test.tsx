import { act, render } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { CodeEditor } from 'ropewalk';
import { describe, expect, test } from 'vitest';
import { ime, keyboard, nextFrame } from '../../support/input.js';
import { mountApp } from './mount-app.js';

/** `keep` gives what the parent makes of a text, or `undefined` to refuse it. */
async function mountStrict(first, keep, props = {}) {
  function Parent({ children }) {
    const [value, setValue] = useState(first);
    const onChange = (text) => setValue((old) => keep(text) ?? old);
    return (
      <CodeEditor autoFocus strictValue value={value} title={value} onChange={onChange} {...props}>
        {children}
      </CodeEditor>
    );
  }
  const editor = await mountApp((probe) => <Parent>{probe}</Parent>, { wrapper: StrictMode });
  async function sight() {
    await nextFrame();
    const [text, { head }] = [editor.shown(), editor.store.getState().selection.main];
    expect(editor.part('editor').title).toBe(text);
    return `${text.slice(0, head)}‸${text.slice(head)}`;
  }
  return Object.assign(editor, { sight });
}

describe('strictValue', () => {
  test('a parent that keeps five characters shows five, and the caret stays', async () => {
    const editor = await mountStrict('', (text) => text.slice(0, 5));
    await keyboard.type('12345678');
    expect(await editor.sight()).toBe('12345‸');
    await keyboard.press('Home');
    await keyboard.type('ab');
    expect(await editor.sight()).toBe('ab‸123');
  });

  test('a rewrite belongs to the run of typing that it corrects', async () => {
    const editor = await mountStrict('x-y', (text) => text.toUpperCase());
    await keyboard.press('ArrowRight');
    await keyboard.type('abc');
    expect(await editor.sight()).toBe('XABC‸-Y');
    await keyboard.press('Control+z');
    expect([await editor.sight(), editor.store.getState().canUndo]).toEqual(['X‸-Y', false]);
    await keyboard.press('Control+Shift+z');
    expect(await editor.sight()).toBe('XABC‸-Y');
  });

  test('a refusal leaves the selection, markers, undo and redo as they were', async () => {
    const editor = await mountStrict('one two', (text) => (/\d/.test(text) ? undefined : text));
    const { store } = editor;
    await keyboard.type('a');
    await keyboard.press('Control+z');
    act(() => void (store.markers.add({ from: 4, to: 7 }), store.select(7, 3)));
    const markers = store.markers.all();
    await keyboard.type('1');
    expect([await editor.sight(), store.markers.all()]).toEqual(['one‸ two', markers]);
    expect(store.getState()).toMatchObject({ canUndo: false, canRedo: true, selection: { main: { anchor: 7 } } });
  });

  test('a refused move of a line leaves one marker, on its text', async () => {
    const editor = await mountStrict('one\ntwo', () => undefined);
    act(() => void editor.store.markers.add([0, 4].map((from) => ({ from, to: from + 2 }))));
    const markers = editor.store.markers.all();
    await keyboard.press('Alt+ArrowDown');
    expect([await editor.sight(), editor.store.markers.all()]).toEqual(['‸one\ntwo', markers]);
  });

  test('a composition runs to its end, and only then meets the parent', async () => {
    const editor = await mountStrict('', (text) => text.replace(/[a-z好]/g, ''));
    await ime.compose('n');
    await ime.compose('ni');
    await nextFrame();
    expect(editor.shown()).toBe('ni');
    await ime.commit('你好');
    expect(await editor.sight()).toBe('你‸');
    await keyboard.press('Control+z');
    expect([await editor.sight(), editor.store.getState().canUndo]).toEqual(['‸', false]);
  });

  test("several of the app's edits in one task meet the parent together", async () => {
    const editor = await mountStrict('', (text) => text.toUpperCase());
    act(() => ['a', 'b'].forEach((insert, from) => editor.store.edit({ from, insert })));
    expect(await editor.sight()).toBe('‸AB');
  });
});

describe('maxLength acts as that of a <textarea>', () => {
  const paste = (text) => async () => {
    await navigator.clipboard.writeText(text);
    await keyboard.press('Control+v');
  };
  const compose = (draft, text) => async () => {
    await ime.compose(draft);
    await ime.commit(text);
  };
  test.each([
    ['typing', 'abc', [1, 1], () => keyboard.type('1234')],
    ['Enter', 'abcd', [2, 2], () => keyboard.type('\n\n')],
    ['typing over a selection', 'abcde', [1, 3], () => keyboard.type('123')],
    ['a paste', 'ab', [1, 1], paste('1\r\n2\r\n3')],
    ['a paste over a selection', 'abcde', [0, 2], paste('12345')],
    ['a paste that would part a surrogate pair', 'ab', [2, 2], paste('😀😀')],
    ['Backspace in a text that is too long', 'abcdefgh', [4, 4], () => keyboard.press('Backspace')],
    ['typing in a text that is too long', 'abcdefgh', [4, 4], () => keyboard.type('1')],
    ['typing over a selection in a text that is too long', 'abcdefgh', [2, 4], () => keyboard.type('1')],
    ['a paste over a selection in a text that is too long', 'abcdefgh', [1, 5], paste('123')],
    ['the draft of a composition', 'abcd', [4, 4], () => ime.compose('nihao')],
    ['the commit of a composition', 'abcd', [4, 4], compose('nihao', '你好')],
    ['a commit that equals its draft', 'abc', [3, 3], compose('かなかな', 'かなかな')],
    ['a commit that finds no room', 'abcde', [5, 5], compose('ni', '你')],
  ])('%s', async (_name, text, [from, to], action) => {
    const field = render(<textarea maxLength={5} defaultValue={text} autoFocus />).container.querySelector('textarea');
    field.setSelectionRange(from, to);
    await action();
    const expected = [field.value, field.selectionEnd];
    const { store } = await mountApp((probe) => (
      <CodeEditor maxLength={5} defaultValue={text} autoFocus>
        {probe}
      </CodeEditor>
    ));
    act(() => store.select(from, to));
    await action();
    expect([store.getText(), store.getState().selection.main.to]).toEqual(expected);
  });
});
