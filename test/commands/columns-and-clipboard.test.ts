import { describe, expect, test } from 'vitest';
import { clipboardHistoryField } from '../../src/commands/index.js';
import { boxSelection, MAX_BOX_ROWS } from '../../src/state/selection/box-selection.js';
import { loadMarked, markedText, run, storeOf, typeInto } from './marked-text.js';

function boxed(text: string, [row, column]: [number, number], [headRow, headColumn]: [number, number]) {
  const store = storeOf(text);
  store.dispatch({ selection: boxSelection(store.getState(), { row, column }, { row: headRow, column: headColumn }) });
  return store;
}

describe('a column selection', () => {
  test('runs straight across tabs and wide characters', () => {
    expect(markedText(boxed('abcdef\n日本語\n\tx', [0, 4], [2, 6]))).toBe('abcd«ef»\n日本«語»\n\t«x»');
  });

  test('of no width types into every line, and fills short ones up to it', () => {
    expect(typeInto(boxed('ab\ncd\nef', [0, 0], [2, 0]), '#')).toBe('#‸ab\n#‸cd\n#‸ef');
    expect(typeInto(boxed('abc\n\nabc', [2, 2], [0, 2]), '#')).toBe('ab#‸c\n  #‸\nab#‸c');
  });

  test('deletes only what is inside it', () => {
    expect(run(boxed('abc\na\n\nabc', [0, 1], [3, 2]), 'backspaceChar')).toBe('a‸c\na‸\n·‸\na‸c');
    expect(run(boxed('abc\n\nabc', [0, 2], [2, 2]), 'backspaceChar')).toBe('a‸c\n·‸\na‸c');
    expect(run(boxed('abc\na\nab\nabc', [0, 2], [3, 2]), 'deleteChar')).toBe('ab‸\na·‸\nab‸\nab‸');
    expect(run(boxed('ab\nab\nab', [1, 0], [2, 0]), 'backspaceChar')).toBe('ab\n‸ab\n‸ab');
  });

  test('keeps its rows apart however often a deleting key is pressed', () => {
    expect(run(boxed('abcd\nab\nabcd', [0, 1], [2, 1]), 'deleteChar deleteChar')).toBe('a‸d\na‸\na‸d');
    expect(run(boxed('ab\nab', [0, 1], [1, 1]), 'backspaceChar backspaceChar')).toBe('‸b\n‸b');
  });

  test('is still a column after typing, which is one undo step', () => {
    const store = boxed('ab\na\nab', [2, 1], [0, 1]);
    typeInto(store, 'xy');
    expect(run(store, 'selectToNextChar')).toBe('axy«b»\naxy·‸\naxy«b»');
    expect(run(store, 'undo')).toBe('a‸b\na‸\na‸b');
  });

  test('leaves its carets in line when it is cut', () => {
    expect(run(boxed('abcd\n\nabcd', [0, 2], [2, 3]), 'clipboardCut')).toBe('ab‸d\n··‸\nab‸d');
  });

  test('that lies wholly past the ends of its lines cuts nothing', () => {
    const store = boxed('a\nb', [0, 2], [1, 4]);
    store.run('clipboardCut');
    expect(store.getText()).toBe('a\nb');
  });

  test('does not take the place of several carets while the mode is on', () => {
    expect(run(storeOf('‸ab\na‸b'), 'toggleColumnSelection selectToNextChar')).toBe('«a»b\na«b»');
  });

  test('is made by the selecting keys while the mode is on', () => {
    const store = storeOf('a‸bc\na\nabc');
    const keys = 'toggleColumnSelection selectToNextLine selectToNextLine selectToNextLine selectToNextChar';
    expect(run(store, keys)).toBe('a«b»c\na·‸\na«b»c');
    expect(run(store, 'selectToLineEnd selectToPreviousLine')).toBe('a«bc»\na··‸\nabc');
    expect(run(store, 'collapseSelection')).toBe('abc\na‸\nabc');
  });

  test('selects to the end of each of its lines while the mode is off', () => {
    expect(run(boxed('abc\nab', [0, 1], [1, 1]), 'selectToLineEnd')).toBe('a«bc»\na«b»');
  });

  test('is made from a selected range by the toggle, and turned back', () => {
    const store = storeOf('a«bc\nab»c');
    expect(run(store, 'toggleColumnSelection')).toBe('a«b»c\na«b»c');
    expect(run(store, 'toggleColumnSelection')).toBe('a«bc\nab»c');
  });

  test('stops growing at its limit', () => {
    const { ranges } = boxed(
      'a line of a common length, or near it\n'.repeat(MAX_BOX_ROWS + 5),
      [0, 0],
      [Infinity, 0],
    ).getState().selection;
    expect(ranges).toHaveLength(MAX_BOX_ROWS);
  });

  test('is pasted as a block, padding short lines and adding missing ones', () => {
    const store = boxed('abc\ndef\nghi', [0, 0], [2, 2]);
    expect(run(store, 'clipboardCut')).toBe('‸c\n‸f\n‸i');
    loadMarked(store, '12‸3\r\n1');
    expect(run(store, 'clipboardPaste')).toBe('12ab3\r\n1 de\r\n  gh‸');
    expect(run(store, 'undo')).toBe('12‸3\r\n1');
  });

  test('takes the place of a selection, which stays if the paste is refused', () => {
    const store = boxed('a\nb', [0, 0], [1, 1]);
    store.run('clipboardCopy');
    loadMarked(store, '1«2\n3»4\n56');
    store.configure({ filterEdit: ({ after }) => !after.toString().includes('a') });
    expect(run(store, 'clipboardPaste')).toBe('1«2\n3»4\n56');
    store.configure({ filterEdit: undefined });
    expect(run(store, 'clipboardPaste')).toBe('1a4\n5b‸6');
  });
});

describe('the clipboard', () => {
  const copies = (store: ReturnType<typeof storeOf>) =>
    clipboardHistoryField.read(store.getState()).map(({ text }) => text);

  test("takes the caret's line when nothing is selected, and pastes it above a line", () => {
    const store = storeOf('one\r\ntw‸o');
    expect(run(store, 'clipboardCut')).toBe('on‸e');
    expect(copies(store)).toEqual(['two\r\n']);
    expect(run(store, 'clipboardPaste')).toBe('two\non‸e');
  });

  test('gives one line to each of as many carets', () => {
    expect(run(storeOf('«a»1 «b»2'), 'clipboardCopy moveToNextChar clipboardPaste')).toBe('aa‸1 bb‸2');
    const store = storeOf('‸,‸');
    store.run('clipboardPaste', 'x\r\ny\r\n');
    expect(markedText(store)).toBe('x‸,y‸');
    store.run('clipboardPaste', '1\n2\n3');
    expect(markedText(store)).toBe('x1\n2\n3‸,y1\n2\n3‸');
  });

  test("pastes any break as the document's, and as a space in a field of one line", () => {
    const [lines, field] = [storeOf('\r‸'), storeOf('‸', { singleLine: true })];
    for (const store of [lines, field]) store.run('clipboardPaste', 'a\nb\r\nc');
    expect([markedText(lines), markedText(field)]).toEqual(['\ra\rb\rc‸', 'a b c‸']);
  });

  test('remembers the last twenty different copies, the latest first', () => {
    const store = storeOf('abcdefghijklmnopqrstuvwxyz');
    for (const index of [...Array(26).keys(), 20]) {
      store.select(index, index + 1);
      store.run('clipboardCopy');
    }
    expect(copies(store).join('')).toBe('uzyxwvtsrqponmlkjihg');
  });

  test('copies when read-only, but neither cuts nor pastes', () => {
    const store = storeOf('«a»', { readOnly: true });
    expect(['clipboardCopy', 'clipboardCut', 'clipboardPaste'].map((id) => store.run(id))).toEqual([
      true,
      false,
      false,
    ]);
    expect(markedText(store)).toBe('«a»');
  });
});
