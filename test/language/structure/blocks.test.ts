import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createEditorStore } from '../../../src/commands/index.js';
import { loadLanguage } from '../../../src/language/index.js';
import { blocksAround } from '../../../src/state/index.js';
import { pagedDocument } from '../../commands/paged-document.js';
import { storeOf, typeInto } from '../../commands/marked-text.js';

test.each([
  ['java', 'class A {\n  void f() {\n    ‸a();\n  }\n  int b;\n}\nint c;', '0-5 1-3'],
  ['java', 'class A {\n  ‸void f() {\n    a();\n  }\n}', '0-4'],
  ['java', 'class A {\n  void f() {\n    a();\n  ‸}\n}', '0-4 1-3'],
  ['java', 'class A {\n  void f() {\n  }\n‸\n  int b;\n}', '0-5'],
  ['java', 'class A {\n  void f() {\n‸\n  }\n}', '0-4 1-3'],
  ['java', 'a {\n  b;\n}\n‸\nc;', ''],
  ['java', 'if (a) {\n  b;\n} else {\n  ‸c;\n}', '2-4'],
  ['c', 'int f()\n{\n// a\n#if B\n  ‸c;\n#endif\n}', '0-6'],
  ['typescript', 'function f(\n  a,\n): B {\n  c = `\nd {\n`;\n  ‸e;\n}', '0-7'],
  ['jsx', '<a\n  b\n>\n  <c>\n    ‸d\n  </c>\n</a>', '0-6 3-5'],
  ['python', 'class A:\n  def f():\n    ‸"""\na\n"""\n\n  # b\n  def g():\n    c\n\nd', '0-8 1-4'],
  ['ruby', 'def a\n  if b\n    ‸c\n  else\n    d\n  end\nend', '0-6 1-2'],
  ['yaml', 'a:\n- b: 1\n  ‸c: 2\n- d\ne: 3', '0-3 1-2'],
  ['markdown', '# A\n## B\n## C\n```sh\n# d\n```\n- e\n  ‸f\n\n## G\n# H', '0-9 2-7 6-7'],
  ['markdown', '# A\n## B\n‸## C\nd', '0-3'],
  ['toml', '[a]\n‸b = 1\n\n[c]', '0-1'],
  ['plaintext', 'a\n\tb\n\t\t‸c\nd', '0-2 1-2'],
])('in %s, the blocks around the caret of %j are %j', async (name, text, expected) => {
  const state = storeOf(text, { language: await loadLanguage(name) }).getState();
  const blocks = blocksAround(state, state.doc.lineAt(state.selection.main.head));
  expect(blocks.map(({ line, lastLine }) => `${line}-${lastLine}`).join(' ')).toBe(expected);
});

test('in a million lines, blocks and Enter tokenize only some lines nearby', async () => {
  const language = await loadLanguage('javascript');
  const store = createEditorStore({
    text: `a = [\n${'  {\n    b: 1,\n  },\n'.repeat(333_333)}]`,
    language,
    tabSize: 2,
  });
  const tokenizeLine = vi.spyOn(language.tokenizer, 'tokenizeLine');
  expect(blocksAround(store.getState(), 900_002)).toEqual([{ line: 900_001, lastLine: 900_003, indent: 2 }]);
  expect(blocksAround(store.getState(), 3002)[0]).toEqual({ line: 0, indent: 0 });
  store.select(store.getState().doc.lineEnd(900_001));
  store.run('insertBreak');
  expect(store.getState().doc.line(900_002).text).toBe('    ');
  expect(tokenizeLine.mock.calls.length).toBeLessThan(2000);
  tokenizeLine.mockRestore();
});

test('what is remembered through edits gives the blocks that a fresh document has', () => {
  const text = Array.from({ length: 700 }, (_, line) => `${' '.repeat(line % 331 ? 1 + (line % 5) : 0)}a`).join('\r\n');
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.constantFrom('', ' ', 'b', '\n', '\nb\n', '\n  b'.repeat(200)));
  const property = fc.property(fc.array(edit, { maxLength: 8 }), fc.nat(), (edits, place) => {
    const store = createEditorStore({ text });
    for (const [at, removed, insert] of edits) {
      const { length } = store.getState().doc;
      store.edit({ from: at % length, to: Math.min(length, (at % length) + removed), insert });
      const line = place % store.getState().doc.lineCount;
      const fresh = createEditorStore({ text: store.getText() });
      expect(blocksAround(store.getState(), line)).toEqual(blocksAround(fresh.getState(), line));
    }
  });
  fc.assert(property, { seed: 16, numRuns: 60 });
});

test('in a paged file, blocks and Enter ask for no page above', async () => {
  const store = createEditorStore({ language: await loadLanguage('java'), tabSize: 2 });
  const { doc, loaded } = pagedDocument('  if (a) {\n    b();\n  }\n'.repeat(20), 1000);
  store.load(doc);
  expect(blocksAround(store.getState(), 30_004)).toEqual([]);
  store.run('goToLine', '30005:9');
  await store.whenIdle();
  expect(blocksAround(store.getState(), 30_004)).toEqual([{ line: 30_003, lastLine: 30_005, indent: 2 }]);
  const before = [...loaded];
  store.run('insertBreak');
  store.run('insertText', '}');
  await store.whenIdle();
  expect(store.getState().doc.line(30_005).text).toBe('  }');
  expect([...loaded]).toEqual(before);
});

test('a closer whose opener is far above goes one level back', async () => {
  const store = storeOf(`  a {\n${'    b;\n'.repeat(500)}    ‸`, { language: await loadLanguage('c'), tabSize: 2 });
  expect(typeInto(store, '}').slice(-7)).toBe('b;\n  }‸');
});
