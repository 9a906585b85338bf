import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEditorStore } from '../../src/commands/create-editor-store.js';
import { acceptHint } from '../../src/components/completion-hints/accept-hint.js';
import { documentHints } from '../../src/components/completion-hints/document-hints.js';
import { createHintSession } from '../../src/components/completion-hints/hint-session.js';
import { matchHints } from '../../src/components/completion-hints/match-hints.js';
import { loadLanguage } from '../../src/language/index.js';
import { plainText } from '../../src/language/plain-text.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';

const match = (labels: string[], prefix: string, limit = 100) =>
  matchHints(
    labels.map((label) => ({ label })),
    prefix,
    limit,
  );
const labelsOf = (...given: Parameters<typeof match>) => match(...given).map(({ hint }) => hint.label);

test('hints are ordered by how well they fit, and the limit keeps the best', () => {
  const labels = ['deleteLine', 'Line', 'inline', 'lines', 'line', 'LINE_END', 'other'];
  expect(labelsOf(labels, 'line')).toEqual(['line', 'lines', 'Line', 'LINE_END', 'deleteLine']);
  expect(labelsOf(labels, 'line', 2)).toEqual(['line', 'lines']);
});

test.each([
  ['requestAnimationFrame', 'rAF', [0, 7, 16]],
  ['MAX_LINE_LENGTH', 'mle', [0, 9, 10]],
  ['getTextTop', 'getto', [0, 1, 2, 7, 8]],
  ['İİstanbul', 'İİs', [0, 1, 2]],
  ['𝒳yz', '𝒳y', [0, 1]],
  ['ΟΔΟΣ', 'οδος', [0, 1, 2, 3]],
  ['котик', 'КОТ', [0, 1, 2]],
])('%s matches %s at the right characters', (label, prefix, matched) => {
  expect(match([label], prefix)[0]?.matched).toEqual(matched);
});

test('a label with very many ways to nearly match is refused', () => {
  expect(match([`${'a_'.repeat(90)}xb`], `${'a'.repeat(50)}b`)).toEqual([]);
});

test('every label matches each of its own prefixes', () => {
  const label = fc.string({ unit: 'binary', minLength: 1, maxLength: 12 });
  const fits = (text: string, length: number) => match([text], [...text].slice(0, length).join('')).length === 1;
  fc.assert(fc.property(label, fc.nat(12), fits), { seed: 3 });
});

test('the built-in source gives near words first, then keywords, but not the word being typed', () => {
  const language = { ...plainText, wordCharacters: '-]^\\', keywords: ['while', 'far'] };
  const state = createEditorStore({ text: 'far 42 x font-size ty слово', language }).getState();
  expect(documentHints({ state, from: 19, to: 21 })).toEqual([
    { label: 'слово', kind: 'word' },
    { label: 'font-size', kind: 'word' },
    { label: 'far', kind: 'keyword' },
    { label: 'while', kind: 'keyword' },
  ]);
});

test('the built-in source offers no half of a word from the edge of its reach', () => {
  const state = createEditorStore({ text: 'abcdefg '.repeat(20_000) }).getState();
  expect(documentHints({ state, from: 80_003, to: 80_003 }).map(({ label }) => label)).toEqual(['abcdefg']);
});

test('a hint of several lines gets the line break and indentation of its place, at each caret with the prefix', () => {
  const store = createEditorStore({ text: '\tif\r\nx\r\nif' });
  store.dispatch({ selection: new EditorSelection([3, 6, 10].map((offset) => new SelectionRange(offset))) });
  acceptHint(store, { label: 'if', insert: 'if {\n}', caret: 5 }, 'if');
  expect(store.getText()).toBe('\tif {\r\n\t}\r\nx\r\nif {\r\n}');
  expect(store.getState().selection.ranges.map(({ head }) => head)).toEqual([8, 12, 20]);
  store.undo();
  expect(store.getText()).toBe('\tif\r\nx\r\nif');
});

test('a hint in virtual space is padded to its place', () => {
  const store = createEditorStore({ text: 'a', virtualSpace: true });
  store.dispatch({ selection: EditorSelection.single(1, 1, { anchorSpace: 2, headSpace: 2 }) });
  acceptHint(store, { label: 'end' }, '');
  expect([store.getText(), store.getState().selection.main.head]).toEqual(['a  end', 6]);
});

test.each([
  ['sql', '', 'SEL', 'SELECT'],
  ['sql', '', 'sel', 'select'],
  ['sql', '', 'FROM', 'FROM'],
  ['sql', '', 'From', 'From'],
  ['java', '', 'SWI', 'switch'],
  ['python', 'for i in items: x = ', 'i', 'i'],
  ['python', 'x = ', 'wh', 'while'],
])('in %s after %j, typing %j and accepting the first hint leaves %j', async (name, text, typed, word) => {
  const store = createEditorStore({ text, language: await loadLanguage(name) });
  const session = createHintSession(store);
  store.select(text.length);
  store.subscribe(session.follow);
  for (const letter of typed) store.run('insertText', letter);
  expect(session.accept(0)).toBe(word !== typed);
  expect(store.getText()).toBe(text + word);
});
