import { bundledThemes, createHighlighter } from 'shiki';
import { describe, expect, test, vi } from 'vitest';
import { Highlighter } from '../src/language/highlighter.js';
import { tokenize } from '../src/language/tokenize.js';
import { shikiLanguage, shikiTheme } from '../src/shiki.js';
import { Change } from '../src/text/change.js';
import { Rope } from '../src/text/rope.js';
import { themeProps } from '../src/theme/index.js';

function fail(error) {
  throw error;
}

function colored(text: string, language) {
  const lines = text.split('\n');
  return tokenize(text, language, fail).flatMap((tokens, line) =>
    tokens.filter(({ kind }) => kind !== 'plain').map(({ from, to, kind }) => `${kind} ${lines[line].slice(from, to)}`),
  );
}

describe('shikiLanguage', () => {
  test('colours with a grammar that the package does not have, and reads its identity', async () => {
    const zig = await shikiLanguage(import('shiki/langs/zig.mjs'));
    expect(zig).toMatchObject({ name: 'zig', label: 'Zig', lineComment: '//', blockComment: undefined });
    expect(zig.suffixes).toContain('.zig');
    expect(colored('const a = "x\\n"; // b\nreturn 12;', zig)).toEqual([
      'keyword const',
      'operator =',
      'string "x',
      'escape \\n',
      'string "',
      'comment // b',
      'keyword return',
      'number 12',
    ]);
  });

  test('carries nested comments over lines, and finds the comment marks', async () => {
    const haskell = await shikiLanguage(() => import('shiki/langs/haskell.mjs'));
    expect(haskell).toMatchObject({ lineComment: '--', blockComment: ['{-', '-}'] });
    expect(colored('{- a {- b -}\nc -}\n1', haskell)).toEqual(['comment {- a {- b -}', 'comment c -}', 'number 1']);
  });

  test('colours embedded languages, and code within a string as code', async () => {
    const html = await shikiLanguage(import('shiki/langs/html.mjs'));
    expect(html.name).toBe('html');
    expect(colored('<script>\n`a${b + 1}`;\n</script>', html)).toEqual([
      'tag script',
      'string `a',
      'escape ${',
      'operator +',
      'number 1',
      'escape }',
      'string `',
      'tag script',
    ]);
  });

  test('gives all of a comment or a pattern one kind', async () => {
    const javascript = await shikiLanguage(import('shiki/langs/javascript.mjs'));
    expect(colored('/** @param {A} c */\n/[(]\\d+/;', javascript)).toEqual([
      'docComment /** @param {A} c */',
      'regex /[(]\\d+/',
    ]);
  });

  test("prefers a language's own block comment to one that its grammar merely accepts", async () => {
    expect((await shikiLanguage(import('shiki/langs/lua.mjs'))).blockComment).toEqual(['--[[', ']]']);
  });

  test('takes the grammar of a highlighter that the app has, and options win', async () => {
    const highlighter = await createHighlighter({ langs: ['json'], themes: [] });
    const json = await shikiLanguage(highlighter.getLanguage('json'), { name: 'data', lineComment: '#' });
    expect(json).toMatchObject({ name: 'data', lineComment: '#' });
    expect(colored('{"a": true}', json)).toEqual(['property "a"', 'constant true']);
  });

  test('leaves a line above the limit plain', async () => {
    const json = await shikiLanguage(import('shiki/langs/json.mjs'), { maxLineLength: 5 });
    expect(colored('123456\n12345', json)).toEqual(['number 12345']);
  });

  test('has states that converge, so that an edit tokenizes only its line', async () => {
    const json = await shikiLanguage(import('shiki/langs/json.mjs'));
    const before = new Highlighter(Rope.from(`[\n${'[1],\n'.repeat(20)}]`), json, fail);
    for (let line = 0; line < 22; line++) before.tokens(line);
    while (before.pending) before.work(50);
    const spy = vi.spyOn(json.tokenizer, 'tokenizeLine');
    const after = before.after(Change.of(before.doc, { from: 0, insert: ' ' }));
    for (let line = 0; line < 22; line++) after.tokens(line);
    expect(spy.mock.calls.map(([text]) => text)).toEqual([' [']);
  });

  test.each([['zig'], [undefined], [[]], [{ name: 'a' }]])('refuses %j and says what it needs', async (source: any) => {
    await expect(shikiLanguage(source)).rejects.toThrow(/needs a grammar/);
  });
});

const opaque = (color: string) => color.toLowerCase().replace(/^(#.{6})ff$/, '$1');

describe('shikiTheme', () => {
  test('gives tokens the colours that Shiki gives them', async () => {
    const code = 'return f("s", 12, true); // c';
    const kinds = { return: 'keyword', f: 'function', s: 'string', 12: 'number', true: 'constant', c: 'comment' };
    const themes = ['nord', 'github-light', 'dracula', 'solarized-light', 'dark-plus'] as const;
    const highlighter = await createHighlighter({ langs: ['javascript'], themes: [...themes] });
    for (const name of themes) {
      const { tokens, colors } = shikiTheme(await bundledThemes[name]()) as any;
      const expected = highlighter.codeToTokens(code, { lang: 'javascript', theme: name });
      expect(opaque(colors.background)).toBe(opaque(expected.bg!));
      for (const [word, kind] of Object.entries(kinds)) {
        const token = expected.tokens[0].findLast(({ offset }) => offset <= code.lastIndexOf(word))!;
        expect(`${name} ${kind} ${tokens[kind].color.toLowerCase()}`).toBe(
          `${name} ${kind} ${token.color!.toLowerCase()}`,
        );
      }
    }
  });

  test('makes a valid theme, light or dark, of every theme in Shiki', async () => {
    for (const load of Object.values(bundledThemes)) {
      const source = (await load()).default;
      const theme = JSON.parse(JSON.stringify(shikiTheme(source)));
      expect(`${source.name} ${themeProps(theme)['data-rw-theme']}`).toBe(`${source.name} ${source.type}`);
    }
  });

  test('takes the longest selector, and ignores nested ones and values that are no colours', () => {
    const { tokens, colors } = shikiTheme({
      colors: { 'editor.background': '#fff', 'editor.foreground': '#111', 'editorCursor.foreground': null as any },
      tokenColors: [
        { scope: 'string, constant.numeric', settings: { foreground: '#001' } },
        { scope: ['constant'], settings: { foreground: '#002', fontStyle: 'bold' } },
        { scope: 'source.css string', settings: { foreground: '#003' } },
        { scope: 'keyword', settings: { foreground: 'red; x: y' } },
      ],
    });
    expect(colors).not.toHaveProperty('caret');
    expect(tokens).toMatchObject({
      number: { color: '#001', bold: true },
      string: { color: '#001', bold: false },
      keyword: { color: '#111' },
      comment: { color: '#111', italic: false },
    });
  });

  test.each([['nord'], [undefined], [{}], [Promise.resolve({})]])(
    'refuses %j and says what it needs',
    (source: any) => {
      expect(() => shikiTheme(source)).toThrow(/needs an object/);
    },
  );
});
