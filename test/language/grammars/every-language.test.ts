import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { catalog, identityOf, type BuiltInLanguageName } from '../../../src/language/catalog.js';
import { loadLanguage, tokenize, type LanguageSpec } from '../../../src/language/index.js';
import { samples } from '../../../stories/samples/index.js';

const names = Object.keys(catalog) as BuiltInLanguageName[];

/** Runs a tokenizer with no guard around it, and checks that its tokens cover each line in order. */
function run({ tokenizer }: LanguageSpec, lines: readonly string[], state = tokenizer.startState()) {
  const states = [state];
  const tokens = lines.map((text) => {
    const kinds: string[] = [];
    let position = 0;
    state = tokenizer.tokenizeLine(text, state, (end, kind) => {
      if (end <= position || end > text.length) throw new Error(`A token of ${JSON.stringify(text)} ends at ${end}.`);
      kinds.push(`${kind} ${(position = end)}`);
    });
    if (position < text.length) throw new Error(`The tokens of ${JSON.stringify(text)} stop at ${position}.`);
    states.push(state);
    return kinds.join();
  });
  return { tokens, states };
}

describe.each(names)('%s', (name) => {
  test('its module exports the spec by name and by default, as the registry lists it', async () => {
    const module = await import(`../../../src/language/grammars/${name}.ts`);
    expect(Object.keys(module).sort()).toEqual([name, 'default'].sort());
    expect(module[name]).toBe(module.default);
    expect(await loadLanguage(name)).toBe(module.default);
    expect(module.default).toMatchObject(identityOf(name));
  });

  test('its sample is coloured, and leaves nothing open', async () => {
    const language = await loadLanguage(name);
    const once = tokenize(samples[name], language);
    const kinds = new Set(once.flat().map(({ kind }) => kind));
    // The colours of ANSI text are decorations, not tokens.
    if (name === 'ansi') expect([...kinds].sort()).toEqual(['escape', 'plain']);
    else expect(kinds.size).toBeGreaterThan(3);
    expect(tokenize(`${samples[name]}\n${samples[name]}`, language).slice(once.length)).toEqual(once);
  });

  test('what its comment signs wrap is a comment', async () => {
    const language = await loadLanguage(name);
    const { lineComment, blockComment } = language;
    const before = name === 'php' ? '<?php\n' : '';
    for (const comment of [lineComment && `${lineComment} it's "a`, blockComment?.join(` it's "a `)]) {
      if (!comment) continue;
      const tokens = tokenize(before + comment, language).at(-1);
      expect(tokens).toEqual([{ from: 0, to: comment.length, kind: 'comment' }]);
    }
  });

  test('any text is covered by tokens, and equal states colour the rest alike', async () => {
    const language = await loadLanguage(name);
    const pieces = [...samples[name].match(/\w+|[^\w\n]{1,2}/g)!, ...'"\'`\\#${}<>/*😀', '\ud83d'];
    const line = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join(''));
    const property = fc.property(fc.array(line, { minLength: 6, maxLength: 10 }), (lines) => {
      const { tokens, states } = run(language, lines);
      const again = run(language, lines).states[3];
      const isEqual = (state: unknown) => state === states[3] || language.tokenizer.equalStates?.(state, states[3]);
      expect(isEqual(again)).toBe(true);
      for (const state of states.filter(isEqual)) {
        expect(run(language, lines.slice(3), state).tokens).toEqual(tokens.slice(3));
      }
    });
    fc.assert(property, { seed: 4, numRuns: 60 });
  });
});

/** A value of a property is a string, and square brackets quote a name in Transact-SQL. */
const withoutBracketsInCode = ['ini', 'properties', 'tsql'];

test.each(names.filter((name) => !withoutBracketsInCode.includes(name)))('brackets in %s are plain', async (name) => {
  const text = `${name === 'php' ? '<?php ' : ''}a = f(b[0] + -(1)) {c}`;
  const [tokens] = tokenize(text, await loadLanguage(name));
  const coloured = tokens!.filter(({ kind }) => kind !== 'plain').map(({ from, to }) => text.slice(from, to));
  expect(coloured.join(' ')).not.toMatch(/[()[\]{}]/);
});
