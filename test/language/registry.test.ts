import { describe, expect, test, vi } from 'vitest';
import {
  createLanguageRegistry,
  defineLanguage,
  findLanguage,
  languageForFileName,
  listLanguages,
  loadLanguage,
} from '../../src/language/index.js';

const knots = defineLanguage({ name: 'knots', aliases: ['KN'], suffixes: ['.knot.json', 'Knotfile'] });

describe('the built-in languages', () => {
  test('are listed in order of name', () => {
    const expected = `ansi batch c cpp csharp css diff dockerfile eiffel go html idl ini java javascript json jsx kotlin log lua
      makefile markdown perl php plaintext plsql powershell properties python ruby rust scss shell sql swift tex toml
      tsql tsx typescript verilog vhdl xml yaml`;
    expect(listLanguages().map(({ name }) => name)).toEqual(expected.split(/\s+/));
  });

  test('are each found by every name, alias and suffix that they list', () => {
    for (const entry of listLanguages()) {
      for (const name of [entry.name, ...entry.aliases]) expect(findLanguage(name.toUpperCase())).toBe(entry);
      for (const suffix of entry.suffixes) expect(findLanguage(suffix.replace(/^\./, 'a.'))).toBe(entry);
    }
  });

  test.each([
    ['src/Main.JAVA', 'java'],
    ['C:\\a.py\\Makefile', 'makefile'],
    ['types.d.ts', 'typescript'],
    ['.bashrc', 'shell'],
    ['Dockerfile.dev', 'dockerfile'],
    ['Dockerfile.md', 'markdown'],
    ['server.log.12', 'log'],
    ['syslog.1', 'log'],
    ['syslog.ph', undefined],
    ['dockerfile.vim', undefined],
    ['NotAMakefile', undefined],
    ['java', undefined],
    ['a.java/', undefined],
    ['', undefined],
  ])('take the file %j for %s', (fileName, name) => {
    expect(languageForFileName(fileName)?.name).toBe(name);
  });

  test('give the same spec by name, alias and file name', async () => {
    const spec = await loadLanguage('cpp');
    expect(await loadLanguage('C++')).toBe(spec);
    expect(await loadLanguage('a.hpp')).toBe(spec);
    expect(findLanguage('cpp')?.loaded).toBe(spec);
  });

  test.each(['cobol', 'constructor', '', undefined])('refuse %j, and say what is known', async (name) => {
    await expect(loadLanguage(name as string)).rejects.toThrow(/Unknown language .* Known are: ansi, batch, c, /);
  });
});

describe('a registry', () => {
  test('knows its own languages and the built-in ones, and tells no other', async () => {
    const registry = createLanguageRegistry([knots]);
    expect(await registry.load('kn')).toBe(knots);
    expect(registry.find('knots')?.loaded).toBe(knots);
    expect(registry.find('java')).toBe(findLanguage('java'));
    expect(findLanguage('knots')).toBeUndefined();
    expect(createLanguageRegistry().find('knots')).toBeUndefined();
  });

  test('prefers the longest suffix', () => {
    const registry = createLanguageRegistry([knots, defineLanguage({ name: 'later', suffixes: ['.json'] })]);
    expect(registry.forFileName('a.knot.json')?.name).toBe('knots');
    expect(registry.forFileName('a.json')?.name).toBe('later');
  });

  test('lets a language stand in for another until its registration is undone', async () => {
    const registry = createLanguageRegistry();
    const mine = defineLanguage({ name: 'java' });
    const undo = registry.register(mine);
    expect(await registry.load('java')).toBe(mine);
    expect(registry.list()).toHaveLength(listLanguages().length);
    undo();
    expect(registry.find('java')).toBe(findLanguage('java'));
  });

  test('gives the stand-in for the aliases and suffixes of the language that it hides', async () => {
    const mine = defineLanguage({ name: 'python' });
    const registry = createLanguageRegistry([mine]);
    expect(await registry.load('py')).toBe(mine);
    expect(registry.forFileName('a.py')?.loaded).toBe(mine);
  });

  test('fetches a lazy language once, when it is first loaded', async () => {
    const load = vi.fn(async () => ({ default: knots }));
    const entry = createLanguageRegistry([{ name: 'knots', load }]).find('knots')!;
    expect([load.mock.calls.length, entry.loaded]).toEqual([0, undefined]);
    expect(await Promise.all([entry.load(), entry.load()])).toEqual([knots, knots]);
    expect([load.mock.calls.length, entry.loaded]).toEqual([1, knots]);
  });

  test('tries again after a fetch has failed', async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValueOnce({}).mockResolvedValue(knots);
    const registry = createLanguageRegistry([{ name: 'knots', load }]);
    await expect(registry.load('knots')).rejects.toThrow('offline');
    await expect(registry.load('knots')).rejects.toThrow('Loading "knots" gave no language spec.');
    expect(await registry.load('knots')).toBe(knots);
  });

  test.each([undefined, 'java', { name: 'a' }, { ...knots, name: '' }, { ...knots, suffixes: '.a' }])(
    'refuses to register %j',
    (language) => {
      const registry = createLanguageRegistry();
      expect(() => registry.register(language as never)).toThrow(/needs a name|lists of strings/);
      expect(registry.list()).toEqual(listLanguages());
    },
  );
});
