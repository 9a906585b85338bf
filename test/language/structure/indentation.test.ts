import { describe, expect, test } from 'vitest';
import { defineLanguage, loadLanguage } from '../../../src/language/index.js';
import { shikiLanguage } from '../../../src/language/shiki-language.js';
import { rowCount } from '../../../src/state/index.js';
import { markedText, run, storeOf, typeInto } from '../../commands/marked-text.js';

const open = async (name: string, text: string, closeBrackets = false) =>
  storeOf(text, { language: await loadLanguage(name), tabSize: 2, closeBrackets });

/** Each comes out as it is when it is typed without its indentation, and when it is reindented. */
const programs: [language: string, text: string][] = [
  [
    'jsx',
    'x = (\n  <div>\n    <p\n      a="b"\n      c={() => {\n        d();\n      }}\n    >\n      e :(\n      <br />\n    </p>\n    <>\n      {a && (\n        <B\n          c\n        />\n      )}\n    </>\n  </div>\n);\ny;',
  ],
  [
    'javascript',
    'switch (a) {\n  case 1:\n  case 2:\n    b();\n    break;\n  case 3: {\n    c();\n  }\n  default:\n    caseName();\n}',
  ],
  ['javascript', 'a\n  .b()\n  .c(() => {\n    d;\n  })\n  .e();\nf({\n  ...g,\n});'],
  ['javascript', 'if (a)\n  for (;;)\n    b();\nelse if (c)\n  d()\nelse\n  e()\nelsewhere()'],
  ['javascript', 'if (a) b(c)\nconst d =\n  e &&\n  f;\nlet g = 1,\n  h = 2;\nif (\n  i &&\n  j\n) {\n  k;\n}'],
  ['javascript', 'a = b\n  ? {\n      c: 1,\n    }\n  : d\n    ? e\n    : f;\ng;'],
  ['javascript', 'f("{", /[(]/); // {\ng;'],
  ['typescript', 'type A =\n  | B\n  | C<\n      D,\n      E\n    >;\nclass F\n  extends G\n{\n  h = 1;\n}'],
  [
    'java',
    'class A {\n  void b()\n    throws C {\n    switch (d) {\n      case 1:\n        e();\n      case 2:\n        f();\n    }\n  }\n}',
  ],
  [
    'c',
    'int *\nf(int a,\n  int b)\n{\n  if (a &&\n      b) {\n#ifdef C\n    d();\n#endif\n  }\n  while (e)\n  {\n    g();\n  }\n  h();\n}',
  ],
  ['cpp', 'class A {\npublic:\n  A()\n    : b(1) {\n    c();\n  }\nprivate:\n  int b;\n};'],
  ['go', 'func a() {\n  switch b {\n  case 1:\n    c()\n  default:\n    d()\n  }\n}'],
  ['rust', 'fn a<T>(b: T) -> C\nwhere\n  T: D,\n{\n  let e = b\n    .f()?\n    .g();\n  e\n}'],
  [
    'ruby',
    'class A\n  def b\n    if a == 1\n      each { |x|\n        c\n      }\n    elsif d # end\n      e do |f|\n        g if h\n      end\n    end\n    case i\n    when 1\n      j\n    else\n      k\n    end\n  end\nend',
  ],
  [
    'shell',
    'echo sign in\nif a; then\n  case $b in\n    c|d)\n      find e \\\n        f\n      ;;\n    g) h ;;\n    *)\n      i\n      ;;\n  esac\nelse\n  echo do\nfi',
  ],
  ['lua', 'f(function()\n  if a then\n    b()\n  else\n    c()\n  end\nend)\nd()'],
  [
    'html',
    '<ul>\n  <li>a (b\n  <li>\n    <img\n      src="c">\n    <br>\n</ul>\n<script>\n  if (a)\n    b();\n</script>',
  ],
  ['php', '<?php\nif ($a) {\n  $b\n    ->c();\n}\n?>\n<p>\n  d\n</p>'],
  ['css', 'a,\nb {\n  c:\n    d,\n    e;\n  f: g;\n}'],
  ['json', '{\n  "a": [\n    {\n      "b": 1\n    },\n    2\n  ]\n}'],
];

describe.each(programs)('in %s, %j', (name, text) => {
  const flat = text.replace(/^ +/gm, '');
  test('is typed without a thought for indentation', async () => {
    expect(typeInto(await open(name, '‸'), flat)).toBe(`${text}‸`);
  });

  test('is restored by reindent, in one undo step', async () => {
    for (const start of [flat, text.replace(/^/gm, '     ')]) {
      const store = await open(name, `«${start}»`);
      store.run('reindent');
      expect(store.getText()).toBe(text);
      expect(store.run('reindent')).toBe(false);
      store.undo();
      expect(store.getText()).toBe(start);
    }
  });
});

const typed: [language: string, before: string, keys: string, after: string][] = [
  ['jsx', '<div>‸', '\n<p', '<div>\n  <p‸'],
  ['jsx', '<div>‸</div>', '\n', '<div>\n  ‸\n</div>'],
  ['jsx', '<a\n  b\n>‸</a>', '\n', '<a\n  b\n>\n  ‸\n</a>'],
  ['jsx', '<a>\n  <b />‸</a>', '\n', '<a>\n  <b />\n‸</a>'],
  ['jsx', '<div‸', '\nid', '<div\n  id‸'],
  ['c', '  /*\n   * a\n   */‸', '\n', '  /*\n   * a\n   */\n  ‸'],
  ['c', 'switch (a) {\ncase 1:\n  b();‸', '\ncase 2:\nc', 'switch (a) {\ncase 1:\n  b();\ncase 2:\n  c‸'],
  ['java', 'void f(int a,\n       int b) {‸', '\nc;\n}', 'void f(int a,\n       int b) {\n  c;\n}‸'],
  ['java', 'if (a) {\n  b;‸}', '\n', 'if (a) {\n  b;\n‸}'],
  ['java', '/**‸', '\na\n\nb\n/\nc', '/**\n * a\n *\n * b\n */\nc‸'],
  ['java', '  /**‸ */', '\n', '  /**\n   * ‸\n   */'],
  ['java', '/**\n *   a‸ b\n */', '\n', '/**\n *   a\n *   ‸b\n */'],
  ['java', '/**‸', '\n/a/b', '/**\n * /a/b‸'],
  ['java', '/* a‸', '\nb', '/* a\n   b‸'],
  ['java', '/** a */‸', '\n', '/** a */\n‸'],
  ['java', 'a = "/**";‸', '\n', 'a = "/**";\n‸'],
  ['rust', '  /// a‸', '\nb', '  /// a\n  /// b‸'],
  ['rust', '/// a‸', '\n\n\nb', '/// a\n///\n///\n/// b‸'],
  ['rust', '// a‸', '\n', '// a\n‸'],
  ['javascript', 'a = `‸ b`', '\n', 'a = `\n‸ b`'],
  ['javascript', 'a;‸ b', '\n', 'a;\n‸b'],
  ['javascript', 'a; ‸b', '\n', 'a;\n‸b'],
  ['javascript', '{‸', '\n\n', '{\n\n  ‸'],
  ['javascript', '{\n  a;\n‸', '\n', '{\n  a;\n\n  ‸'],
  ['plaintext', '  a‸', '\n\n', '  a\n\n  ‸'],
  ['plaintext', 'a;‸ b', '\n', 'a;\n‸b'],
  ['plaintext', '‸', 'a {\nb\n}', 'a {\n  b\n}‸'],
  [
    'python',
    'def f():\n  if a:\n    return (\n      1\n    )‸',
    '\n',
    'def f():\n  if a:\n    return (\n      1\n    )\n  ‸',
  ],
  ['python', 'try:\n  if a:\n    b‸', '\nexcept E:\nc', 'try:\n  if a:\n    b\nexcept E:\n  c‸'],
  ['python', 'try:\n  if a:\n    b\n  ‸', 'exception', 'try:\n  if a:\n    b\n  exception‸'],
  ['python', 'if a:\n  return‸', '\nelse:', 'if a:\n  return\nelse:‸'],
  ['python', 'if a == "#":‸', '\n', 'if a == "#":\n  ‸'],
  ['python', 'a = "b:" # c:‸', '\n', 'a = "b:" # c:\n‸'],
  ['python', 'call(first,‸', '\nb)\n', 'call(first,\n     b)\n‸'],
  ['python', 'def f(a,‸', '\nb):\n', 'def f(a,\n      b):\n  ‸'],
  ['python', 'def f():\n  """Args:‸', '\nreturn\n"""\n', 'def f():\n  """Args:\n  return\n  """\n  ‸'],
  ['yaml', '- a: 1‸', '\nb:\n- c\n- d', '- a: 1\n  b:\n    - c\n    - d‸'],
  ['yaml', '- a: 1‸', '\n- b', '- a: 1\n- b‸'],
  ['yaml', 'a: |‸', '\nb:\n- c', 'a: |\n  b:\n  - c‸'],
  ['makefile', 'all:‸', '\na\n', 'all:\n\ta\n\t‸'],
  ['markdown', 'a (b‸', '\n', 'a (b\n‸'],
  ['markdown', '```py\nif a:‸', '\n', '```py\nif a:\n  ‸'],
  ['markdown', '```\n- a‸', '\n', '```\n- a\n‸'],
  ['markdown', '- a‸', '\n', '- a\n- ‸'],
  ['markdown', '- a‸ b‸', '\n', '- a\n- ‸b\n- ‸'],
  ['markdown', '- a‸', '\n\n', '- a\n‸'],
  ['markdown', '‸- a', '\n', '\n‸- a'],
  ['markdown', '- ‸a', '\n', '- \n- ‸a'],
  ['markdown', '* * *‸', '\n', '* * *\n‸'],
  ['markdown', ' 9)  a‸', '\n', ' 9)  a\n 10)  ‸'],
  ['markdown', '1. a‸\n2. b\n   c\n3. d\n7. e', '\n', '1. a\n2. ‸\n3. b\n   c\n4. d\n7. e'],
  ['markdown', '1. a\n2. ‸\n3. b', '\n', '1. a\n‸\n2. b'],
  ['markdown', '1. a\n   - b‸\n2. c', '\n\n', '1. a\n   - b\n2. ‸\n3. c'],
  ['markdown', '- [x] a‸', '\nb\n\n', '- [x] a\n- [ ] b\n‸'],
  ['markdown', '- a\n  b‸', '\n', '- a\n  b\n- ‸'],
  ['markdown', '- a\n\n- b‸', '\n', '- a\n\n- b\n\n- ‸'],
  ['markdown', '> a‸', '\nb\n\n', '> a\n> b\n‸'],
  ['markdown', '> - a‸', '\nb\n\n', '> - a\n> - b\n> ‸'],
  ['markdown', '- > a‸', '\n', '- > a\n  > ‸'],
  ['markdown', '- a\n\t- b‸', '\n', '- a\n\t- b\n\t- ‸'],
];

test.each(typed)('in %s, %j and the keys %j give %j', async (name, before, keys, after) => {
  expect(typeInto(await open(name, before), keys)).toBe(after);
});

test.each([
  ['html', '<a class=‸>', '"', '<a class="‸">'],
  ['html', '<div‸', '>', '<div>‸</div>'],
  ['html', '<DIV\n  a="b"‸', '>', '<DIV\n  a="b">‸</div>'],
  ['html', '<br‸', '>', '<br>‸'],
  ['html', '<a /‸', '>', '<a />‸'],
  ['html', '<a>\n</a‸', '>', '<a>\n</a>‸'],
  ['html', '<a‸</a>', '>', '<a>‸</a>'],
  ['html', '<a b="‸"', '>', '<a b=">‸"'],
  ['jsx', '<A.B c={() =‸}', '>', '<A.B c={() =>‸}'],
  ['jsx', 'x = <A.B c={1}‸', '>', 'x = <A.B c={1}>‸</A.B>'],
  ['jsx', 'x = <‸', '>', 'x = <>‸</>'],
  ['tsx', 'useState<A‸', '>', 'useState<A>‸'],
  ['python', 'f‸', '"', 'f"‸"'],
  ['python', 'leaf‸', '"', 'leaf"‸'],
  ['python', '‸', '"""a"""', '"""a"""‸'],
  ['python', '‸', '"""', '"""‸"""'],
  ['java', '/**‸', '\n', '/**\n * ‸\n */'],
  ['java', '/**‸\n */', '\n', '/**\n * ‸\n */'],
])('with closeBrackets in %s, %j and %j give %j', async (name, before, keys, after) => {
  expect(typeInto(await open(name, before, true), keys)).toBe(after);
});

test.each([
  ['lineComments', '<a>\n  <b‸ />\n</a>', '<a>\n  {/* <b‸ /> */}\n</a>'],
  ['lineComments', '<a>\n  «<b>\n  </b>»\n</a>', '<a>\n  {/* «<b>\n  </b>» */}\n</a>'],
  ['lineComments', '<a\n  b‸\n/>', '<a\n  // b‸\n/>'],
  ['lineComments', '<a>\n  {b(() => {\n    c‸\n  })}\n</a>', '<a>\n  {b(() => {\n    // c‸\n  })}\n</a>'],
  ['blockComments', '<a>«b»</a>', '<a>{/* «b» */}</a>'],
  ['blockComments', '<a>{f(«b»)}</a>', '<a>{f(/* «b» */)}</a>'],
])('%s in JSX turns %j into %j, and back', async (id, before, after) => {
  const store = await open('tsx', before);
  expect(run(store, id)).toBe(after);
  expect(run(store, id)).toBe(before);
});

test.each([
  [
    'python',
    '«def f():\n    if a:\n            b(1,\n    2)\n    c = """\n   d\n"""\ne»',
    'def f():\n  if a:\n    b(1,\n      2)\n  c = """\n   d\n"""\ne',
  ],
  ['python', 'if a:\n    b‸\n    c\nif d:\n    e', 'if a:\n  b\n  c\nif d:\n    e'],
  [
    'yaml',
    '«a:\n    - b: |\n          c\n            d\n      e:\n          f: 1\ng: 2»',
    'a:\n  - b: |\n        c\n          d\n    e:\n      f: 1\ng: 2',
  ],
  ['java', '«{\n/**\n* a\n*/\n   \nb;\n}»', '{\n  /**\n   * a\n   */\n\n  b;\n}'],
  ['html', '«<p>\n<pre>\n a\n</pre>\n</p>»', '<p>\n  <pre>\n a\n</pre>\n</p>'],
  ['diff', '« a {\n+b\n }»', ' a {\n+b\n }'],
  ['markdown', '«a\n\n    b»', 'a\n\n    b'],
])('reindent keeps the meaning of %s: %j', async (name, before, after) => {
  const store = await open(name, before);
  store.run('reindent');
  expect(store.getText()).toBe(after);
});

describe('backspaceIndent', () => {
  test.each([
    ['    ‸a', '  ‸a'],
    ['   ‸ a', '  ‸ a'],
    ['\t\t‸', '\t‸'],
    ['a   ‸', 'a  ‸'],
    ['a\n‸b', 'a‸b'],
    ['  «  »a', '  ‸a'],
    ['    ‸\nab‸', '  ‸\na‸'],
  ])('turns %j into %j', async (before, after) => {
    expect(run(await open('plaintext', before), 'backspaceIndent')).toBe(after);
  });

  test('leaves a block for good: Enter does not go back in', async () => {
    const store = await open('python', 'def f():\n  a\n  ‸');
    expect(run(store, 'backspaceIndent insertBreak insertBreak')).toBe('def f():\n  a\n\n\n‸');
  });
});

describe('detectIndentation', () => {
  test.each([
    ['a {\n  b {\n    c‸', 'a {\n  b {\n    c {\n      ‸'],
    ['/*\n * a\n */\nf(a,\n  b)\nc {\n   d‸', '/*\n * a\n */\nf(a,\n  b)\nc {\n   d {\n      ‸'],
    ['a\n\tb\nc‸', 'a\n\tb\nc {\n\t‸'],
    ['a‸', 'a {\n    ‸'],
  ])('takes the style of %j', (before, after) => {
    expect(typeInto(storeOf(before, { detectIndentation: true }), ' {\n')).toBe(after);
  });

  test('is not misled by its own commands, and guesses anew for another text', () => {
    const store = storeOf('a\n  ‸b', { detectIndentation: true });
    expect(run(store, 'indentLines indentLines backspaceIndent')).toBe('a\n    ‸b');
    store.edit({ from: 0, to: 7, insert: 'c\n   d' });
    store.select(6);
    expect(run(store, 'indentLines')).toBe('c\n      d‸');
  });
});

test('a collapsed key of YAML moves with its text block', async () => {
  const store = await open('yaml', '‸rope:\n  note: |\n    hemp\nply: 3');
  run(store, 'collapseFolding moveLineDown');
  expect(store.getText()).toBe('ply: 3\nrope:\n  note: |\n    hemp');
});

test("an app's language has branches, lists and comment signs of its own", () => {
  const language = defineLanguage({
    name: 'recipe',
    lineComment: '#',
    rules: [{ begin: /<</, end: '>>', commentSigns: { lineComment: ';' } }],
    indentation: { increase: /^\s*(?:try|step|rescue)$/, branches: [{ line: /^\s*rescue/, under: /^\s*try/ }] },
    onEnter: ({ doc, offset, lineBreak }) =>
      doc.slice(offset - 1, offset) === '!' ? { from: offset, insert: `${lineBreak}? ` } : undefined,
  });
  const store = storeOf('‸', { language, tabSize: 2 });
  typeInto(store, 'try\nstep\na\nrescue\nb!\n');
  expect(markedText(store)).toBe('try\n  step\n    a\nrescue\n  b!\n? ‸');
  expect(run(storeOf('<<\na‸\n>>', { language }), 'lineComments')).toBe('<<\n; a‸\n>>');
});

test.each([
  ['python', 'if a:\n  b‸', '\nc:\nd', 'if a:\n  b\n  c:\n    d‸'],
  ['zig', '‸', 'fn a() void {\nif (b)\nc("{");\nd();\n}', 'fn a() void {\n  if (b)\n    c("{");\n  d();\n}‸'],
])('%s from Shiki indents and folds', async (name, before, keys, after) => {
  const language = await shikiLanguage(
    name === 'zig' ? import('shiki/langs/zig.mjs') : import('shiki/langs/python.mjs'),
  );
  const store = storeOf(before, { language, tabSize: 2 });
  expect(typeInto(store, keys)).toBe(after);
  run(store, 'selectAll');
  expect(store.run('reindent')).toBe(false);
  run(store, 'collapseAll');
  expect(rowCount(store.getState())).toBe(1);
});
