import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/language/index.js';
import { viewPositionAt, headOf } from '../../src/state/rows/coordinates.js';
import { markedText, run, storeOf, typeInto } from './marked-text.js';

const java = await loadLanguage('java');

test.each([
  ['moveToNextChar', '‸a‸\nb', 'a‸\n‸b'],
  ['moveToNextChar', '»ab«c', 'ab‸c'],
  ['moveToPreviousChar', 'a«bc»', 'a‸bc'],
  ['moveToPreviousChar deleteChar', 'a👩‍💻‸b', 'a‸b'],
  ['selectToNextChar selectToNextChar', 'a‸\nbc', 'a«\nb»c'],
  ['selectToPreviousChar', 'a«b»', 'a‸b'],
  ['moveToNextWord', '‸ naïve.x', ' naïve‸.x'],
  ['selectToPreviousWord', 'один два‸', 'один »два«'],
  ['moveToNextLine moveToNextLine', 'abc‸d\na\nabcd', 'abcd\na\nabc‸d'],
  ['moveToNextLine', 'abcd‸e\n日本語', 'abcde\n日本‸語'],
  ['moveToPreviousLine', '\tx\nabcd‸e', '\t‸x\nabcde'],
  ['moveToPreviousLine', 'ab‸c', '‸abc'],
  ['moveToNextLine moveToPreviousLine', 'abc\na‸bc', 'a‸bc\nabc'],
  ['moveToPreviousLine', 'abc\na«bc»', 'a‸bc\nabc'],
  ['selectToNextLine', 'a‸b\ncd', 'a«b\nc»d'],
  ['moveToLineStart', '  ab‸', '  ‸ab'],
  ['moveToLineStart', '  ‸ab', '‸  ab'],
  ['moveToLineStart', '‸  ab', '  ‸ab'],
  ['selectToLineEnd', 'a‸b\nc‸d', 'a«b»\nc«d»'],
  ['moveToDocumentEnd', '‸a\n‸b', 'a\nb‸'],
  ['selectToDocumentStart', 'a\nb‸c', '»a\nb«c'],
  ['selectAll', 'a‸\nb', '«a\nb»'],
  ['selectWord', 'a.пр‸и$x b‸', 'a.«при$x» «b»'],
  ['selectToMatchingBracket', 'f‸(a, ")")', 'f«(a, ")")»'],
  ['selectToMatchingBracket', '{ [a] b‸b\n}', '«{ [a] bb\n}»'],
  ['selectToMatchingBracket selectToMatchingBracket', 'f(x[a‸a], b)', 'f«(x[aa], b)»'],
  ['selectNextOccurrence selectNextOccurrence', 'a‸b abc ab', '«ab» abc «ab»'],
  ['selectNextOccurrence selectNextOccurrence selectNextOccurrence', 'b a«b» bc', '«b» a«b» «b»c'],
  ['addCaretBelow addCaretBelow', 'ab‸c\na\nabc', 'ab‸c\na‸\nab‸c'],
  ['addCaretAbove', 'ab\na‸b', 'a‸b\na‸b'],
  ['collapseSelection', '«a» «b»', 'a «b»'],
  ['collapseSelection', '«a» b', 'a‸ b'],
])('%s takes %j to %j', (ids, before, after) => {
  for (const lineBreak of ['\n', '\r\n']) {
    const store = storeOf(before.replaceAll('\n', lineBreak), { language: java });
    expect(run(store, ids)).toBe(after.replaceAll('\n', lineBreak));
  }
});

test('a page is as many rows as the view shows, and asks the view to scroll by them', () => {
  const store = storeOf('‸0\n1\n2\n3\n4');
  store.update((state) => ({ ...state, viewMetrics: { ...state.viewMetrics, pageRows: 3 } }));
  expect(run(store, 'moveToNextPage')).toBe('0\n1\n2\n‸3\n4');
  expect(store.getState().scrollRequest).toMatchObject({ offset: 6, rows: 3 });
  expect(run(store, 'selectToNextPage')).toBe('0\n1\n2\n«3\n4»');
  expect(run(store, 'moveToPreviousPage')).toBe('0\n‸1\n2\n3\n4');
});

test('the caret steps over a collapsed fold and leaves it closed', () => {
  const store = storeOf('a{‸\nhidden\n}b\nc');
  store.folds.add({ from: 2, to: 10, collapsed: true });
  expect(run(store, 'moveToNextChar')).toBe('a{\nhidden\n‸}b\nc');
  expect(run(store, 'moveToPreviousWord')).toBe('a{‸\nhidden\n}b\nc');
  expect(run(store, 'moveToLineEnd')).toBe('a{\nhidden\n}b‸\nc');
  expect(run(store, 'moveToLineStart moveToNextLine')).toBe('a{\nhidden\n}b\n‸c');
  expect(store.folds.all()).toMatchObject([{ collapsed: true }]);
});

test('in a wrapped row the caret moves by sub-rows, and Home and End stop at their edges first', () => {
  const store = storeOf('a‸aa bbb ccc\nd', { wrap: true });
  store.update((state) => ({ ...state, viewMetrics: { pageRows: 9, wrapCells: 4 } }));
  expect(run(store, 'moveToNextLine')).toBe('aaa b‸bb ccc\nd');
  expect(run(store, 'moveToLineEnd')).toBe('aaa bbb ‸ccc\nd');
  const state = store.getState();
  expect(viewPositionAt(state, headOf(state.selection.main))).toEqual({ row: 0, subRow: 1, column: 4 });
  expect(run(store, 'moveToLineStart')).toBe('aaa ‸bbb ccc\nd');
  expect(run(store, 'moveToLineStart')).toBe('‸aaa bbb ccc\nd');
  expect(run(store, 'moveToLineEnd moveToLineEnd')).toBe('aaa bbb ccc‸\nd');
});

describe('virtual space', () => {
  const virtual = (text: string) => storeOf(text, { virtualSpace: true });

  test('lets the caret pass the end of a line without changing the text', () => {
    const store = virtual('abcd‸\na');
    expect(run(store, 'moveToNextLine moveToNextChar')).toBe('abcd\na····‸');
    expect(run(store, 'moveToPreviousChar backspaceChar')).toBe('abcd\na··‸');
    expect(store.getState().canUndo).toBe(false);
  });

  test('becomes spaces when something is typed there, and is back after undo', () => {
    const store = virtual('a‸\nb');
    run(store, 'moveToNextChar moveToNextChar');
    expect(typeInto(store, 'x')).toBe('a  x‸\nb');
    expect(run(store, 'undo')).toBe('a··‸\nb');
  });

  test('is filled by Delete, which pulls the next line there, but not by Enter', () => {
    expect(run(virtual('a‸\nb'), 'moveToNextChar deleteChar')).toBe('a ‸b');
    expect(run(virtual('a‸'), 'moveToNextChar insertBreak')).toBe('a\n‸');
  });
});

describe('goToLine', () => {
  test.each([
    [2, 'a\n‸bcd\ne'],
    [' 2:3 ', 'a\nbc‸d\ne'],
    ['2:99', 'a\nbcd‸\ne'],
    ['99999999999999999999', 'a\nbcd\n‸e'],
    ['0', '‸a\nbcd\ne'],
  ])('takes %j', (argument, after) => {
    const store = storeOf('a‸\nbcd\ne');
    store.run('goToLine', argument);
    expect(markedText(store)).toBe(after);
  });

  test('counts hidden lines, and opens their fold', () => {
    const store = storeOf('a\nb\nc');
    store.folds.add({ from: 1, to: 4, collapsed: true });
    store.run('goToLine', 2);
    expect(markedText(store)).toBe('a\n‸b\nc');
    expect(store.folds.all()).toMatchObject([{ collapsed: false }]);
  });

  test('names what it cannot read', () => expect(() => storeOf('a').run('goToLine', 'x')).toThrow(/not "x"/));

  test('without an argument asks whichever part prompts', () => {
    const store = storeOf('a');
    expect(store.run('goToLine')).toBe(false);
    store.registerCommand('promptGotoLine', () => true);
    expect(store.run('goToLine')).toBe(true);
  });
});
