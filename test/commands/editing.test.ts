import { describe, expect, test } from 'vitest';
import { loadLanguage } from '../../src/language/index.js';
import { markedText, run, storeOf, typeInto } from './marked-text.js';

const [java, python, lua, html, css] = await Promise.all(
  ['java', 'python', 'lua', 'html', 'css'].map((name) => loadLanguage(name)),
);

const edits: [id: string, before: string, after: string][] = [
  ['backspaceChar', 'ab‸c d‸', 'a‸c ‸'],
  ['backspaceChar', 'a\n‸b', 'a‸b'],
  ['backspaceChar', 'a👩‍💻‸b', 'a‸b'],
  ['backspaceChar', 'a«b\nc»d', 'a‸d'],
  ['backspaceWord', 'один два‸ три', 'один ‸ три'],
  ['backspaceWord', 'ab‸cd‸', '‸'],
  ['backspaceToLineStart', 'a\nbc‸d', 'a\n‸d'],
  ['backspaceToLineStart', 'a\n‸b', 'a‸b'],
  ['deleteChar', '‸e\u0301x‸\ny', '‸x‸y'],
  ['deleteWord', '‸größe = 1', '‸ = 1'],
  ['deleteToLineEnd', 'a‸bc\nd‸\ne', 'a‸\nd‸e'],
  ['deleteLine', 'one\ntw‸o\nthree', 'one\nth‸ree'],
  ['deleteLine', 'one\ntw‸o', 'on‸e'],
  ['deleteLine', 'on‸e', '‸'],
  ['deleteLine', '«a\nb\n»c', '‸c'],
  ['deleteLine', '‸a\nb\n‸c\n‸d', '‸b'],
  ['insertBreak', '\n  a‸b', '\n  a\n  ‸b'],
  ['insertBreak', '\n  ‸  a', '\n\n  ‸  a'],
  ['insertBreak', '\nif (a) {‸', '\nif (a) {\n    ‸'],
  ['insertBreak', '\n\tif (a) {‸}', '\n\tif (a) {\n\t\t‸\n\t}'],
  ['insertBreak', '\n f(‸ )', '\n f(\n     ‸\n )'],
  ['insertBreak', '\nif (a) { // why‸', '\nif (a) { // why\n    ‸'],
  ['insertBreak', '\n// {‸', '\n// {\n‸'],
  ['insertBreak', '\n"{‸"', '\n"{\n‸"'],
  ['splitLine', '\n a‸b', '\n a‸\n b'],
  ['startNewLine', ' a‸b‸c\nd', ' abc\n ‸\nd'],
  ['indentSelection', 'a‸b\n日‸', 'a   ‸b\n日  ‸'],
  ['indentSelection', '«a\n\nb\n»c', '«    a\n\n    b\n»c'],
  ['indentSelection', 'a«b»c', '    a«b»c'],
  ['indentLines', '\ta‸', '\t    a‸'],
  ['unindentSelection', '«      a\n\tb\n c\nd»', '«    a\nb\nc\nd»'],
  ['unindentSelection', '  ‸  a', '‸a'],
  ['joinLines', 'a‸b  \n   c\nd', 'ab‸ c\nd'],
  ['joinLines', '«a\n\n  \n b\nc»\nd', '«a b c»\nd'],
  ['joinLines', '‸\n b', '‸b'],
  ['toggleCase', '«straße» «Ab»', '«STRASSE» «AB»'],
  ['toggleCase', 'x ПРИ‸ВЕТ', 'x при‸вет'],
  ['duplicateSelection', 'a‸b\nc‸', 'ab\nc\na‸b\nc‸'],
  ['duplicateSelection', '»ab«c «d»', 'ab»ab«c d«d»'],
  ['duplicateLine', '«a\n»b', 'a\n«a\n»b'],
  ['moveLineUp', 'a\nb‸b', 'b‸b\na'],
  ['moveLineUp', 'a\n«b\nc\n»d', '«b\nc\n»a\nd'],
  ['moveLineDown', '‸a\nb\n‸c\nd', 'b\n‸a\nd\n‸c'],
  ['moveLineDown', '«a\n»b', 'b\n«a»'],
  ['lineComments', '  a‸b', '  // a‸b'],
  ['lineComments', '«  a\n\n    b»', '«  // a\n\n  //   b»'],
  ['lineComments', '«// a\n  //b»', '«a\n  b»'],
  ['lineComments', '«// a\nb»', '«// // a\n// b»'],
  ['lineComments', '‸', '// ‸'],
  ['blockComments', 'a «b\nc» d', 'a /* «b\nc» */ d'],
  ['blockComments', 'a /* «b» */ d', 'a «b» d'],
  ['blockComments', 'a «/*b*/» d', 'a «b» d'],
  ['blockComments', '  a‸b', '  /* a‸b */'],
  ['blockComments', '  /* a‸b */', '  a‸b'],
  ['blockComments', '‸', '/* ‸ */'],
  ['blockComments', '/* ‸ */', '‸'],
  ['blockComments', 'a /* b‸ */ c', 'a b‸ c'],
  ['blockComments', 'x /* a\n‸b\nc */ y', 'x a\n‸b\nc y'],
  ['blockComments', '/* a */ b‸ /* c */', '/* /* a */ b‸ /* c */ */'],
  ['blockComments', 'a = "/* b‸ */";', '/* a = "/* b‸ */"; */'],
  ['blockComments', '// a/*\n// b‸\n/* c */', '// a/*\n/* // b‸ */\n/* c */'],
];

describe.each(edits)('%s turns %j into %j', (id, before, after) => {
  test.each(['\n', '\r\n', '\r'])('as one undo step, where lines end in %j', (lineBreak) => {
    const [start, end] = [before, after].map((text) => text.replaceAll('\n', lineBreak));
    const store = storeOf(start!, { language: java });
    expect(store.run(id)).toBe(true);
    expect(markedText(store)).toBe(end);
    expect(run(store, 'undo')).toBe(start);
    expect(store.getState().canUndo).toBe(false);
  });

  test('but not when read-only', () => {
    const store = storeOf(before, { language: java, readOnly: true });
    expect(store.run(id)).toBe(false);
    expect(markedText(store)).toBe(before);
  });
});

test.each([
  ['backspaceChar', '‸a'],
  ['deleteChar', 'a‸'],
  ['deleteLine', '‸'],
  ['joinLines', 'a\nb‸'],
  ['moveLineUp', 'a‸\nb'],
  ['moveLineDown', 'a\nb‸'],
  ['unindentSelection', 'a‸'],
  ['toggleCase', '«12»'],
  ['lineComments', 'plain‸ text'],
  ['undo', 'a‸'],
  ['find', 'a‸'],
])('%s says that it did nothing to %j', (id, text) => {
  const store = storeOf(text);
  expect(store.run(id)).toBe(false);
  expect(markedText(store)).toBe(text);
});

test.each([
  ['html', '<script>\na‸\n</script>', '<script>\n// a‸\n</script>'],
  ['html', '<style>\n«a {}\n»</style>', '<style>\n/* «a {} */\n»</style>'],
  ['html', '<script>\na\n</scr‸ipt>', '<script>\na\n<!-- </scr‸ipt> -->'],
  ['html', '<script>\na\n</script>\nb‸c', '<script>\na\n</script>\n<!-- b‸c -->'],
  ['markdown', '```py\na‸\n```', '```py\n# a‸\n```'],
  ['markdown', '```html\n<script>\na‸\n```', '```html\n<script>\n// a‸\n```'],
  ['sql', 'DO $$\na‸\n$$', 'DO $$\n-- a‸\n$$'],
])('in %s, the comment of %j is that of the language at the selection', async (name, before, after) => {
  const store = storeOf(before, { language: await loadLanguage(name) });
  expect(run(store, 'lineComments')).toBe(after);
  expect(run(store, 'lineComments')).toBe(before);
});

describe('typing', () => {
  test('replaces every range', () => expect(typeInto(storeOf('«a» ‸b »c«'), 'xy')).toBe('xy‸ xy‸b xy‸'));

  test('leaves mixed breaks alone, and Enter takes the break of its line', () => {
    expect(typeInto(storeOf('a‸\r\nb\nc\r\n'), 'X')).toBe('aX‸\r\nb\nc\r\n');
    expect(typeInto(storeOf('a‸\r\nb‸\nc'), '\n')).toBe('a\r\n‸\r\nb\n‸\nc');
    expect(typeInto(storeOf('a\r\nb‸'), '\n')).toBe('a\r\nb\r\n‸');
    expect(typeInto(storeOf('a‸', { defaultLineBreak: 'cr' }), '\n')).toBe('a\r‸');
  });

  test("gives inserted text the document's breaks", () => {
    const store = storeOf('a\r\n‸');
    store.run('insertText', 'b\nc\rd');
    expect(markedText(store)).toBe('a\r\nb\r\nc\r\nd‸');
  });

  test('needs a string', () => expect(() => storeOf('').run('insertText')).toThrow(/insertText.*string/));

  test('in overwrite mode replaces whole graphemes, but never the break', () => {
    const store = storeOf('‸👩‍💻b\r\nc');
    store.run('toggleOverwrite');
    expect(typeInto(store, 'xyz')).toBe('xyz‸\r\nc');
  });

  test('a field of one line takes no break and no tab', () => {
    const store = storeOf('a‸', { singleLine: true });
    for (const id of ['insertBreak', 'splitLine', 'startNewLine', 'indentSelection', 'duplicateSelection']) {
      expect(store.run(id), id).toBe(false);
    }
    store.run('insertText', 'b\r\nc');
    expect(markedText(store)).toBe('ab c‸');
  });

  test('a block that is indented with tabs stays so', () => {
    expect(typeInto(storeOf('\tif a:‸', { language: python }), '\nb\nelse:\nc')).toBe(
      '\tif a:\n\t\tb\n\telse:\n\t\tc‸',
    );
  });

  test('Tab inserts a tab where spaces are off', () => {
    expect(run(storeOf('a‸', { insertSpaces: false }), 'indentSelection')).toBe('a\t‸');
    expect(run(storeOf('«  a»', { insertSpaces: false }), 'indentSelection')).toBe('«\t  a»');
  });
});

describe('automatic indentation', () => {
  test('goes deeper after an opener and back on its closer', () => {
    expect(typeInto(storeOf('‸', { language: java }), 'a {\nb {\nc;\n}\n}')).toBe(
      'a {\n    b {\n        c;\n    }\n}‸',
    );
  });

  test('puts a closer under the line of its opener, whatever strings say', () => {
    expect(typeInto(storeOf('  a {\n "{"\n         ‸', { language: java }), '}')).toBe('  a {\n "{"\n  }‸');
  });

  test("follows a language's rules", () => {
    expect(typeInto(storeOf('‸', { language: python }), 'if a:\nb\nelse:\nc')).toBe('if a:\n    b\nelse:\n    c‸');
    expect(typeInto(storeOf('<p>‸</p>', { language: html }), '\n')).toBe('<p>\n    ‸\n</p>');
  });

  test('takes back the step for a word that only began like a closer', () => {
    expect(typeInto(storeOf('‸', { language: lua }), 'do\nendpoint()\nend')).toBe('do\n    endpoint()\nend‸');
  });

  test('leaves a line that was indented by hand', () => {
    const text = 'if a:\n    if b:\n        c\n    ';
    expect(typeInto(storeOf(`${text}‸`, { language: python }), 'else:')).toBe(`${text}else:‸`);
  });

  test('can be turned off', () => {
    expect(typeInto(storeOf('  {‸', { autoIndent: false }), '\n  }')).toBe('  {\n  }‸');
  });
});

describe('closing of brackets and quotes', () => {
  const closing = (text: string) => storeOf(text, { language: java, closeBrackets: true });

  test.each([
    ['‸', 'f(', 'f(‸)'],
    ['‸', 'f(a["b"])', 'f(a["b"])‸'],
    ['‸', '""', '""‸'],
    ['‸', '"a\\"b"', '"a\\"b"‸'],
    ['‸x', '(', '(‸x'],
    ['// it‸', "'", "// it'‸"],
    ['"a ‸ b"', "'", `"a '‸ b"`],
    ['«a» »b«', '(', '(«a») (»b«)'],
    ['«a»', ')', ')‸'],
  ])('in %j, typing %j gives %j', (before, typed, after) => {
    const store = closing(before);
    expect(typeInto(store, typed)).toBe(after);
    expect(run(store, 'undo')).toBe(before);
  });

  test('Backspace takes both of an empty pair', () => expect(run(closing('f(‸)'), 'backspaceChar')).toBe('f‸'));

  test('is off by default', () => {
    expect(typeInto(storeOf('‸)', { language: java }), '()')).toBe('()‸)');
    expect(run(storeOf('(‸)', { language: java }), 'backspaceChar')).toBe('‸)');
  });

  test('keeps the markers of the text that it surrounds', () => {
    const store = closing('«a b c»');
    store.markers.add({ from: 2, to: 3 });
    typeInto(store, '[');
    expect(store.markers.all()).toMatchObject([{ from: 3, to: 4 }]);
  });
});

test('a language with one kind of comment uses it for both commands', () => {
  const sheet = storeOf('a‸ {}', { language: css });
  expect(run(sheet, 'lineComments')).toBe('/* a‸ {} */');
  expect(run(sheet, 'lineComments')).toBe('a‸ {}');
  expect(run(storeOf('a‸', { language: python }), 'blockComments')).toBe('# a‸');
});

describe('with a collapsed fold', () => {
  function folded(text: string) {
    const store = storeOf(text);
    const plain = store.getText();
    store.folds.add({ from: plain.indexOf('{') + 1, to: plain.indexOf('}'), collapsed: true });
    return store;
  }

  test('deleteLine takes the whole row, and undo brings the fold back', () => {
    const store = folded('‸a {\nb\n}\nc');
    expect(run(store, 'deleteLine')).toBe('‸c');
    store.undo();
    expect(store.folds.all()).toMatchObject([{ from: 3, to: 6, collapsed: true }]);
  });

  test('a moved line passes the whole row, which keeps its fold and markers', () => {
    const store = folded('‸x\na {\nb\n}');
    store.markers.add([
      { from: 1, to: 1 },
      { from: 6, to: 7 },
    ]);
    const before = [store.folds.all(), store.markers.all()];
    expect(run(store, 'moveLineDown')).toBe('a {\nb\n}\n‸x');
    expect(store.folds.all()).toMatchObject([{ from: 3, to: 6, collapsed: true }]);
    expect(store.markers.all()).toMatchObject([{ from: 4 }, { from: 9 }]);
    expect(run(store, 'moveLineUp')).toBe('‸x\na {\nb\n}');
    expect([store.folds.all(), store.markers.all()]).toEqual(before);
    run(store, 'undo undo');
    expect([store.folds.all(), store.markers.all()]).toEqual(before);
  });

  test('Backspace opens the fold and deletes nothing unseen', () => {
    const store = folded('{\nb\n‸}');
    expect(run(store, 'backspaceChar')).toBe('{\nb\n‸}');
    expect(store.folds.all()).toMatchObject([{ collapsed: false }]);
  });
});

test('a comment that was put around another is taken away again', () => {
  const store = storeOf('a‸: 1; /* x */', { language: css });
  expect(run(store, 'lineComments')).toBe('/* a‸: 1; /* x */ */');
  expect(run(store, 'lineComments')).toBe('a‸: 1; /* x */');
});

test('lines that are each a block comment are uncommented together', () => {
  expect(run(storeOf('«/* a */\n\n  /* b */»', { language: css }), 'lineComments')).toBe('«a\n\n  b»');
});

test('a closing quote is passed over after an escaped backslash, but not after an escaping one', () => {
  const typed = (text: string) => typeInto(storeOf('‸', { language: java, closeBrackets: true }), text);
  expect(typed('"\\\\"')).toBe('"\\\\"‸');
  expect(typed('"\\"')).toBe('"\\"‸"');
});
