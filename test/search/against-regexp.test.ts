import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFindAndReplace, type FindQuery } from '../../src/search/index.js';
import { selectionTarget } from '../../src/state/find/index.js';
import { EditorSelection, SelectionRange } from '../../src/state/selection/selection.js';
import { Rope } from '../../src/text/rope.js';
import { pagedRope, rangesOf, regex, replaced, setUp, textOf } from './fixtures.js';

const settings = { seed: 6, numRuns: 250 };
const join = (parts: string[]) => parts.join('');
const texts = fc
  .array(fc.constantFrom('a', 'a', 'b', 'A', ' ', '\n', '\n', 'я', '😀', '1'), { maxLength: 40, size: 'max' })
  .map(join);
const atoms = fc.constantFrom('a', 'b', '.', '\\n', '\\s', '\\w', '[^a]', '😀', '(a|ab)', '(?:b\\n)', 'Я');
const assertions = fc.constantFrom('^', '$', '\\b', '(?=a)', '(?<=\\na)', '(?!b)', '(?<!a)', '(?=\\n\\n)');
const patternsWith = (...quantifiers: string[]) =>
  fc
    .array(fc.oneof(assertions, fc.tuple(atoms, fc.constantFrom('', '', ...quantifiers)).map(join)), {
      minLength: 1,
      maxLength: 3,
    })
    .map(join);
const patterns = patternsWith('*', '+', '?', '*?', '{2}');
const boundedPatterns = patternsWith('?', '{1,2}');
const chunkSizes = fc.integer({ min: 1, max: 7 });
const lineBreaks = fc.constantFrom('\n', '\r\n', '\r');
const templates = fc.constantFrom('', '-', '[$&]', '$&\n$&', '$$');

function plain({ text, mode, matchCase, wholeWord }: FindQuery) {
  const edge = '(?!(?<=[\\p{L}\\p{N}])[\\p{L}\\p{N}])';
  const source = mode === 'regex' ? text : text.replaceAll('\n', '\\n');
  return new RegExp(wholeWord ? `${edge}(?:${source})${edge}` : source, matchCase ? 'gmu' : 'gimu');
}

/** V8 finds an empty match inside a surrogate pair for some patterns, where the language's rules find none. */
const isInPair = (text: string, index: number) => /[\udc00-\udfff]/.test(text[index] ?? '');
const expectedRanges = (text: string, query: FindQuery) =>
  [...text.matchAll(plain(query))]
    .filter(({ index }) => !isInPair(text, index))
    .map(({ index, 0: found }) => [index, index + found.length] as const);

function expectedText(text: string, query: FindQuery, template: string) {
  const insert = (found: string) =>
    query.mode === 'regex' ? template.replace(/\$[&$]/g, (sign) => (sign === '$&' ? found : '$')) : template;
  return expectedRanges(text, query).reduceRight(
    (result, [from, to]) => result.slice(0, from) + insert(text.slice(from, to)) + result.slice(to),
    text,
  );
}

const queriesOf = (sources: fc.Arbitrary<string>): fc.Arbitrary<FindQuery> => {
  const flags = { matchCase: fc.boolean(), wholeWord: fc.boolean() };
  const literals = fc.array(fc.constantFrom('a', 'b', '\n', '😀', 'Я'), { minLength: 1, maxLength: 2 }).map(join);
  return fc.oneof(
    { weight: 3, arbitrary: fc.record({ text: sources, mode: fc.constant('regex' as const), ...flags }) },
    { weight: 1, arbitrary: fc.record({ text: literals, ...flags }) },
  );
};

test('finding in tiny chunks gives the matches of a plain RegExp, whatever the line break', async () => {
  await fc.assert(
    fc.asyncProperty(texts, queriesOf(patterns), chunkSizes, lineBreaks, async (text, query, chunkSize, lineBreak) => {
      const convert = (part: string) => part.replaceAll('\n', lineBreak);
      const expected = expectedRanges(text, query).map((range) => range.map((at) => convert(text.slice(0, at)).length));
      expect(await rangesOf(convert(text), query, { chunkSize })).toEqual(expected);
    }),
    settings,
  );
});

test('a literal is found across tiny leaves, in any stretch, as by a plain RegExp', async () => {
  const letters = (maxLength: number, ...more: string[]) =>
    fc.array(fc.constantFrom('a', 'a', 'A', '😀', ...more), { minLength: 1, maxLength, size: 'max' }).map(join);
  const queries = fc.record({ text: letters(5), matchCase: fc.boolean() });
  const inputs = [letters(60, '\r\n'), queries, fc.integer({ min: 4, max: 9 }), chunkSizes, fc.nat(70)] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async (text, query, leafSize, chunkSize, to) => {
      const { search } = setUp(Rope.from(text, leafSize), { chunkSize });
      const found = await search.findAll(query, { within: { from: 0, to } });
      expect([...found].map(({ from, to }) => [from, to])).toEqual(
        expectedRanges(text, query).filter(([from]) => from < to),
      );
    }),
    { ...settings, numRuns: 600 },
  );
});

test('replacing in tiny chunks gives the text of a plain RegExp, whatever the line break', async () => {
  const inputs = [texts, queriesOf(patterns), templates, chunkSizes, lineBreaks] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async (line, query, template, chunkSize, lineBreak) => {
      const text = `${line}\n`;
      expect(await replaced(text.replaceAll('\n', lineBreak), query, template, { chunkSize })).toBe(
        expectedText(text, query, template).replaceAll('\n', lineBreak),
      );
    }),
    settings,
  );
});

test('a paged text gives the same matches and the same new text, which undo takes back', async () => {
  const inputs = [texts, queriesOf(boundedPatterns), templates, chunkSizes, lineBreaks] as const;
  await fc.assert(
    fc.asyncProperty(...inputs, async (line, query, template, size, lineBreak) => {
      const text = `${line}${line}\n`;
      const convert = (part: string) => part.replaceAll('\n', lineBreak);
      const { rope } = pagedRope(convert(text), size);
      const expected = expectedRanges(text, query).map((range) => range.map((at) => convert(text.slice(0, at)).length));
      expect(await rangesOf(rope, query, { chunkSize: size, reach: 16 })).toEqual(expected);

      const { store, search } = setUp(rope, { chunkSize: size, reach: 16, maxResults: 2 });
      expect((await search.replaceAll(query, template)).count).toBe(expected.length);
      expect(await textOf(store.getState().doc)).toBe(convert(expectedText(text, query, template)));
      store.undo();
      await store.whenIdle();
      expect(await textOf(store.getState().doc)).toBe(convert(text));
    }),
    { ...settings, numRuns: 120 },
  );
});

test('stepping backward visits the matches of a plain RegExp in reverse', async () => {
  await fc.assert(
    fc.asyncProperty(texts, queriesOf(patterns), chunkSizes, async (text, query, chunkSize) => {
      const document = { id: 1, name: 'text', read: () => ({ text }) };
      const search = createFindAndReplace({ targets: [{ name: 'own', documents: () => [document] }], chunkSize });
      const visited = [];
      for (let step; visited.length < 4 && (step = await search.findPrevious(query, { wrap: false }));) {
        visited.push([step.from, step.to]);
      }
      expect(visited).toEqual(expectedRanges(text, query).reverse().slice(0, 4));
    }),
    { ...settings, numRuns: 100 },
  );
});

test('each range of a selection gives the matches of its own text', async () => {
  const cuts = fc.uniqueArray(fc.nat(30), { minLength: 2, maxLength: 8 });
  const letters = fc.array(fc.constantFrom('a', 'b', '\n'), { minLength: 30, maxLength: 30 }).map(join);
  const sources = fc.constantFrom('a+', 'ab', '[ab]+', '[^b]+', 'b\\n?');
  await fc.assert(
    fc.asyncProperty(letters, cuts, sources, chunkSizes, async (text, offsets, source, chunkSize) => {
      offsets.sort((a, b) => a - b);
      const ranges = offsets.flatMap((to, at) => (at % 2 ? new SelectionRange(offsets[at - 1]!, to) : []));
      const { store, search } = setUp(text, { chunkSize });
      store.dispatch({ selection: new EditorSelection(ranges) });
      const query = source === 'ab' ? { text: source } : regex(source);
      const found = await search.findAll(query, { target: selectionTarget(store) });
      expect([...found].map(({ from, to }) => [from, to])).toEqual(
        ranges.flatMap(({ from, to }) =>
          expectedRanges(text.slice(from, to), regex(source)).map((range) => range.map((at) => at + from)),
        ),
      );
    }),
    settings,
  );
});
