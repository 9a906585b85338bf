import { describe, expect, it, vi } from 'vitest';
import { findFoldSpan, scanFoldSpans } from '../../src/language/fold-finder.js';
import { Highlighter } from '../../src/language/highlighter.js';
import { plainText } from '../../src/language/plain-text.js';
import { builtInLanguages } from '../../src/language/registry.js';
import type { TextRange } from '../../src/text/positions.js';
import { Rope } from '../../src/text/rope.js';

async function highlighterOf(language: string, text: string) {
  const spec = language ? await builtInLanguages.find(language)!.load() : plainText;
  return new Highlighter(Rope.from(text), spec, (error) => expect.unreachable(error.message));
}

/** Each span stands between « and ». */
const cases: [title: string, language: string, marked: string][] = [
  ['nested braces', 'java', 'class A {«\n  void f() {«\n    g();\n  »}\n»}'],
  ['braces on one line', 'java', 'int[] a = { 1 };\nint b;'],
  ['an else between two blocks', 'java', 'if (a) {«\n  b();\n»} else {«\n  c();\n»}'],
  ['a callback', 'javascript', 'f(function () {«\n  a;\n»});'],
  ['brackets in strings, comments and patterns', 'javascript', 'f({«\n  a: "}", // }\n  b: /}/,\n»});'],
  ['a bracket that is never closed', 'javascript', 'if (a) {«\n  f(\n»}\ng('],
  ['block comments', 'java', '/**«\n * a {\n »*/\n/* b */\n// c */\nint d;'],
  ['CRLF', 'json', '{«\r\n  "a": [«\r\n    1\r\n  »]\r\n»}'],
  ['indentation with blank lines', 'python', 'def f():«\n    if a:«\n        b»\n\n    c»\n\nd'],
  ['a string at the left edge', 'python', 'def f():«\n    a = """«\nb\n»"""\n    return a»\n'],
  ['parameters on several lines', 'python', 'def f(«\n    a,\n»):«\n    pass»'],
  ['tabs', '', 'a«\n\tb\n    c»\nd'],
  ['keys', 'yaml', 'a:«\n  b:«\n    - 1»\n  c: 2»\nd: 3'],
  ['void elements', 'html', '<ul class="a">«\n  <li>a<br>b</li>\n  <img src="a">\n»</ul>'],
  ['a script', 'html', '<script>«\n  if (a < b) {«\n  »}\n»</script>\n<!--«\n»-->'],
  ['an element named as a void one', 'xml', '<link>«\n  <a/>\n»</link>'],
  ['elements of one name', 'xml', '<a>«\n<a>«\n»</a>\n»</a>'],
  ['a text block', 'yaml', 'rope:«\n  note: |«\n    hemp»»\nply: 3'],
  ["a list at its key's level", 'yaml', 'a:«\n- b\n- c: 1«\n  d: 2»»\ne: 3'],
  ['a comment that stands further left than its block', 'yaml', 'a:«\n  b:«\n    c: 1\n  # d\n    e: 2»»\n# f\ng: 3'],
  ['a quoted value at the left edge', 'yaml', 'a:«\n  b: 1»\n"c"'],
  ['a docstring that ends its function', 'python', 'def f():«\n    """a«\n\n    b\n    »"""»\nc'],
  ['a docstring at the left edge', 'python', 'if a:«\n  b»\n"""«\nc\n»"""'],
  ['brackets at the left edge of a block', 'python', 'def f():«\n    a = [«\n1,\n»]\n    b»\nc'],
  ['a here-document', 'shell', 'if a; then«\n  cat <<END«\nb\nEND»»\nfi'],
  ['an indented here-document', 'ruby', 'def a«\n  <<~B«\n    c\n  B»»\nend'],
  ['a template', 'javascript', 'f(a, 1);\nb = `«\n  {\n»`;'],
  ['sections', 'markdown', '# A«\na\n\n## B«\nb»\n\n## C«\nc»»\n\n# D'],
  ['fences', 'markdown', '# A«\n```py«\n# b\n```»\n\n~~~«\n# c\n~~~»»'],
  ['tables', 'toml', 'a = 1\n[b]«\nc = [«\n  [1]\n»]»\n\n# d\n[[e]]«\nf = 1»'],
  ['sections', 'ini', '[a]«\nb=1»\n[c]«\nd=2»'],
  ['elements in a script', 'javascript', 'x =\n  <Link>«\n    <input>«\n    »</input>\n  »</Link>;'],
  ['items without end tags', 'html', '<UL>«\n  <li>a\n  <li>b\n»</ul>'],
  ['JSX', 'jsx', 'x = <>«\n  <A.B c={1}>«\n    <D«\n      e={() => 1}\n    »/>\n  »</A.B>\n»</>;'],
];

describe('automatic spans', () => {
  it.each(cases)('are right for %s', async (_title, language, marked) => {
    const text = marked.replace(/[«»]/g, '');
    const highlighter = await highlighterOf(language, text);
    const mark = (spans: readonly TextRange[]) =>
      [...text, '']
        .map((unit, at) => {
          const count = (end: 'from' | 'to') => spans.filter((span) => span[end] === at).length;
          return '»'.repeat(count('to')) + '«'.repeat(count('from')) + unit;
        })
        .join('');
    expect(mark(scanFoldSpans(highlighter, 4)(Infinity)!)).toBe(marked);
    const lines = Array.from({ length: highlighter.doc.lineCount }, (_, line) => line);
    expect(mark(lines.flatMap((line) => findFoldSpan(highlighter, 4, line) ?? []))).toBe(marked);
  });

  it('are found around a line whose header is thousands of lines up', async () => {
    const highlighter = await highlighterOf('java', `class A {\n${'  int a;\n'.repeat(4000)}}`);
    expect(findFoldSpan(highlighter, 4, 3900, () => true)).toMatchObject({ line: 0, lastLine: 4001 });
  });

  it('are not looked for all the way up a flat document', async () => {
    const highlighter = await highlighterOf('sql', 'INSERT INTO a VALUES (1);\n'.repeat(90_000));
    const tokenizeLine = vi.spyOn(highlighter.language.tokenizer, 'tokenizeLine');
    expect(findFoldSpan(highlighter, 4, 89_990, () => true)).toBeUndefined();
    expect(tokenizeLine.mock.calls.length).toBeLessThan(3000);
    tokenizeLine.mockRestore();
  });

  it('are found around a line that is far from both ends', async () => {
    const highlighter = await highlighterOf('java', `class A {\nvoid f() {\n${'  g();\n'.repeat(900)}}\n}`);
    expect(findFoldSpan(highlighter, 4, 500, () => true)).toMatchObject({ line: 1, lastLine: 902 });
    expect(findFoldSpan(highlighter, 4, 500, ({ line }) => line !== 1)).toMatchObject({ line: 0, lastLine: 903 });
  });
});
