import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/language/index.js';
import { hideLines } from '../../src/state/rows/hidden-lines.js';
import { TooLargeError } from '../../src/text/page.js';
import { markedText, run, storeOf } from './marked-text.js';
import { pagedDocument } from './paged-document.js';

const language = await loadLanguage('javascript');

const cases: [ids: string, before: string, after: string][] = [
  ['deleteLine', '‸aaaa\nb‸bbb\ncccc\nddd‸d\neeee', '‸c‸ccc\neee‸e'],
  ['deleteLine', 'aaa bbb ccc d‸d\n0123456789abcdef', '0123456789abc‸def'],
  ['duplicateLineUp', 'a‸b\r\nc\r\n«d»', 'a‸b\r\nab\r\nc\r\n«d»\r\nd'],
  ['duplicateLineUp', '«a\n»b', '«a\n»a\nb'],
  ['startNewLineAbove', '‸a‸\n{\n  b‸c‸\n‸}', '‸\na\n{\n  ‸\n  bc\n  ‸\n}'],
  ['startNewLineAbove', '{\n\n  b‸c‸\n}', '{\n\n  ‸\n  bc\n}'],
  ['selectLine', 'a‸b\nc\nd‸', '«ab\n»c\n«d»'],
  ['selectLine selectLine', 'a‸b\nc\nd', '«ab\nc\n»d'],
  ['selectAllOccurrences', 'ab abc a‸b (ab)', '«ab» abc «ab» («ab»)'],
  ['selectAllOccurrences', 'a«aa»aaa', 'a«aa»«aa»a'],
  ['splitSelectionIntoLines', 'a«b\r\n\r\ncd\r\n»e ‸', 'a«b»\r\n‸\r\n«cd»\r\ne ‸'],
  ['moveToMatchingBracket', '‸(g(")")) [a ‸ b]', '(g(")"))‸ [a  b]‸'],
  ['moveToMatchingBracket moveToMatchingBracket', '(g())‸', '(g())‸'],
  ['moveToMatchingBracket', 'a‸b', 'a‸b'],
  ['moveToNextSubword', '‸XML‸Http_‸_get‸2 ‸étéÉté', 'XML‸Http‸__get‸2‸ été‸Été'],
  ['moveToPreviousSubword', 'XMLHttp‸ A_BC‸ e\u0301E\u0301e‸ += ‸', 'XML‸Http A_‸BC e\u0301‸E\u0301e ‸+= '],
  ['selectToNextSubword selectToNextSubword', '‸aBcDe', '«aBc»De'],
  ['backspaceSubword', 'getText‸ a_b_‸', 'get‸ a_‸'],
  ['deleteSubword', '‸getText‸\nb', '‸Text‸b'],
  ['transposeChars', 'a‸😀c\nxyz‸\n‸pq\nr‸', '😀a‸c\nxzy‸\n‸pq\nr‸'],
  ['transposeChars', 'a‸b‸c«de»f‸g', 'ba‸c«de»gf‸'],
  ['upperCase', 'a‸b «Straße» C', 'A‸B «STRASSE» C'],
  ['lowerCase', 'A‸b «ΟΔΟΣ» C', 'a‸b «οδος» C'],
  ['sortLines', 'b‸\r\na10\nC\na2\n', 'a2\r\na10\nb‸\nC\n'],
  ['sortLines', 'z\nb«b\naa»a\ny\n«d\nc\n»a', 'z\n«aaa\nbb»\ny\n«c\nd\n»a'],
  ['sortLinesDescending', '«a\nc\nb»', '«c\nb\na»'],
  ['sortLines', '‸', '‸'],
  ['selectNextOccurrence selectNextOccurrence selectNextOccurrence undoSelection', '‸a a a', '«a» «a» a'],
  ['moveToLineEnd selectAll undoSelection undoSelection', 'a‸b', 'a‸b'],
  ['moveToLineEnd backspaceChar undoSelection', '‸abc', 'ab‸'],
  ['selectWord selectLine shrinkSelection', 'a‸b c\nd‸', '«ab» c\n«d»'],
  ['moveToLineEnd selectWord shrinkSelection shrinkSelection', '‸ab cd', 'ab cd‸'],
  ['trimTrailingWhitespace', 'a \t‸ \r\n  \n b ', 'a‸\r\n\n b'],
  ['trimTrailingWhitespace', 'a \n«b »\nc ', 'a \n«b»\nc '],
];

test.each(cases)('%s turns %j into %j, wrapped or not', (ids, before, after) => {
  for (const wrap of [false, true]) {
    const store = storeOf(before, { language, tabSize: 2, wrap });
    store.update((state) => ({ ...state, viewMetrics: { pageRows: 2, wrapCells: 6 } }));
    expect(run(store, ids)).toBe(after);
  }
});

test.each([
  ['sortLines', 'z {‸\nb\n}\na', 'a\nz {‸\nb\n}', 5],
  ['duplicateLineUp', 'z {‸\nb\n}\na', 'z {‸\nb\n}\nz {\nb\n}\na', 11],
  ['startNewLineAbove', 'z {\nb\n}‸\na', '‸\nz {\nb\n}\na', 4],
  ['selectLine', 'z {‸\nb\n}\na', '«z {\nb\n}\n»a', 3],
  ['splitSelectionIntoLines', '«z {\nb\n}\na»', '«z {\nb\n}»\n«a»', 3],
  ['trimTrailingWhitespace', 'z {‸\n \n}\na', 'z {‸\n\n}\na', 3],
])('%s takes a collapsed row whole, and leaves it collapsed', (id, before, after, from) => {
  const store = storeOf(before, { language });
  store.folds.add({ from: 3, to: 6, collapsed: true });
  expect(run(store, id)).toBe(after);
  expect(store.folds.between(0, store.getState().doc.length)).toMatchObject([{ from, collapsed: true }]);
});

test.each([
  [
    'javascript',
    'a;\nif (b) {\n  f(c, "x\\n y‸z");\n  g();\n}\n',
    [
      'yz',
      'x\\n yz',
      '"x\\n yz"',
      'c, "x\\n yz"',
      '(c, "x\\n yz")',
      'f(c, "x\\n yz");',
      /^f[^]*g\(\);$/,
      /^\{[^]*\}$/,
      /^if[^]*\}$/,
      /^a[^]*\n$/,
    ],
  ],
  ['python', 'x\ndef f():\n  if a:\n    b‸ = 1\n  c\ny', ['b', 'b = 1', 'if a:\n    b = 1', /^def[^]*c$/, /^x[^]*y$/]],
  ['javascript', 'a /* b\n‸c */ d', ['c', '/* b\nc */', 'a /* b\nc */ d']],
  ['html', '<ul>\n  <li>\n    ‸a b\n  </li>\n</ul>\n', ['a', 'a b', /^<li>[^]*li>$/, /^<ul>[^]*ul>$/]],
  ['plaintext', 'a ‸ b\nc', ['a  b', 'a  b\nc']],
])('in %s the selection expands from %j, and shrinks the same way back', async (name, text, steps) => {
  const store = storeOf(text, { language: await loadLanguage(name) });
  const selected = steps.map(() => {
    store.run('expandSelection');
    const { from, to } = store.getState().selection.main;
    return store.getText().slice(from, to);
  });
  expect(selected).toEqual(steps.map((step) => (typeof step === 'string' ? step : expect.stringMatching(step))));
  expect(run(store, steps.map(() => 'shrinkSelection').join(' '))).toBe(text);
});

test('a marker goes with its sorted line, and back on undo', () => {
  const store = storeOf('bb\naa');
  const id = store.markers.add({ from: 0, to: 2, type: 'error' });
  store.run('sortLines');
  expect(store.markers.get(id)).toMatchObject({ from: 3, to: 5 });
  store.undo();
  expect(store.markers.get(id)).toMatchObject({ from: 0, to: 2 });
});

test.each(['selectAllOccurrences', 'selectAll splitSelectionIntoLines'])('%s refuses too many ranges', (ids) => {
  const store = storeOf('a\n'.repeat(100_001));
  expect(() => run(store, ids)).toThrow(TooLargeError);
});

async function runInFile(pages: number, id: string) {
  const errors: Error[] = [];
  const store = storeOf('', { onError: (error) => errors.push(error) });
  const { doc, loaded } = pagedDocument(`b \n${'a'.repeat(60_000)}\n`, pages);
  store.load(doc);
  try {
    store.run(id);
  } catch (error) {
    errors.push(error as Error);
  }
  await store.whenIdle();
  await Promise.resolve();
  return { store, doc, errors, loaded };
}

test.each(['sortLines', 'trimTrailingWhitespace', 'selectAllOccurrences'])(
  '%s reads a small paged file, and refuses a gigabyte unread',
  async (id) => {
    const small = await runInFile(3, id);
    const { doc, selection } = small.store.getState();
    expect([small.errors, doc !== small.doc || selection.ranges.length === 3]).toEqual([[], true]);
    const large = await runInFile(18_000, id);
    expect(large.errors).toEqual([expect.any(TooLargeError)]);
    expect(large.loaded.size).toBeLessThan(3);
  },
);

test.each(['sortLines', 'trimTrailingWhitespace'])('%s leaves hidden lines as they are', (id) => {
  const store = storeOf('c‸\nb \na');
  hideLines(store, 'filter', [{ from: 1, to: 2 }]);
  store.run(id);
  expect(store.getText()).toBe('c\nb \na');
});

test.each(['selectAllOccurrences', 'selectAll splitSelectionIntoLines'])(
  '%s selects nothing in hidden lines',
  (ids) => {
    const store = storeOf('‸a\na\na');
    hideLines(store, 'filter', [{ from: 1, to: 2 }]);
    expect(run(store, ids)).toBe('«a»\na\n«a»');
  },
);

test('a field of one line gets no further line', () => {
  const store = storeOf('a‸', { singleLine: true });
  expect(['duplicateLineUp', 'startNewLineAbove', 'sortLines'].map((id) => store.run(id))).toEqual([
    false,
    false,
    false,
  ]);
  expect(markedText(store)).toBe('a‸');
});
