import { expect, test } from 'vitest';
import { createEditorStore, EditorSelection, SelectionRange } from '../../src/core.js';

function storeWith(text: string, maxLength: number, anchor = text.length, head = anchor) {
  const store = createEditorStore({ text, maxLength });
  store.select(anchor, head);
  return store;
}

test('a CRLF counts as one, and is never parted', () => {
  const store = storeWith('a\r\nb', 6);
  store.run('clipboardPaste', 'c\nd\ne');
  expect(store.getText()).toBe('a\r\nbc\r\nd');
  expect(store.getState().selection.main.head).toBe(8);
});

test('a key that finds no room does nothing, and leaves no undo step', () => {
  const store = storeWith('abc', 3);
  expect([store.run('insertText', 'x'), store.run('insertBreak'), store.getState().canUndo]).toEqual([
    false,
    false,
    false,
  ]);
});

test('several carets share the room, in order', () => {
  const store = storeWith('abc', 6);
  store.dispatch({ selection: new EditorSelection([0, 1, 2].map((offset) => new SelectionRange(offset))) });
  store.run('insertText', '12');
  expect(store.getText()).toBe('12a1bc');
  expect(store.getState().selection.ranges.map(({ head }) => head)).toEqual([2, 4, 5]);
});

test("the app's edits, undo and redo pass", () => {
  const store = storeWith('ab', 3);
  store.edit({ from: 2, insert: 'cdef' });
  store.run('selectAll');
  store.run('backspaceChar');
  store.undo();
  store.append('g');
  expect(store.getText()).toBe('abcdefg');
});

test('commands that rearrange a text that is too long lose none of it', () => {
  const store = storeWith('one\ntwo\nthree', 5, 0, 3);
  store.run('toggleCase');
  store.run('moveLineDown');
  expect(store.getText()).toBe('two\nONE\nthree');
});

test('a command that would add too much in several places is refused whole', () => {
  const store = storeWith('a\nb\nc', 10, 0, 5);
  expect([store.run('indentLines'), store.getText()]).toEqual([false, 'a\nb\nc']);
});

test('it applies to what other filters have made of an edit, follows `configure`, and refuses a bad limit', () => {
  const store = storeWith('', 3);
  store.use({ filter: (change) => change.edits().map((edit) => ({ ...edit, insert: edit.insert.repeat(2) })) });
  store.run('insertText', 'ab');
  store.configure({ maxLength: undefined });
  store.run('insertText', 'c');
  expect(store.getText()).toBe('abacc');
  expect(() => store.configure({ maxLength: -1 })).toThrow('maxLength must be 0 or more');
});
