import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Rope, TooLargeError } from '../../src/core.js';
import { diffLines, diffWords, MAX_DIFF_LINES, type DiffOptions } from '../../src/diff/index.js';
import { compareLines } from '../../src/diff/lines/compare-lines.js';
import { hunksOf } from '../../src/diff/lines/slide.js';
import { runAtOnce } from '../../src/diff/lines/steps.js';
import { openIndexed, tinyPages, utf8 } from '../file/sources.js';
import { expectToRebuild, joinLines, linesOf, markedLines, numbered, seededRandom, smallText } from './texts.js';

const boundsOf = async (a: string, b: string, options?: DiffOptions) =>
  (await diffLines(a, b, options)).map(({ fromA, toA, fromB, toB }) => [fromA, toA, fromB, toB]);

function leastMarked(a: string[], b: string[]): number {
  let row = new Array<number>(b.length + 1).fill(0);
  for (const line of a) {
    const next = [0];
    b.forEach((other, at) => next.push(line === other ? row[at]! + 1 : Math.max(row[at + 1]!, next[at]!)));
    row = next;
  }
  return a.length + b.length - 2 * row.at(-1)!;
}

describe('diffLines', () => {
  test('gives the fewest lines that rebuild the second text', async () => {
    const property = fc.asyncProperty(smallText, smallText, async (a, b) => {
      const hunks = await diffLines(Rope.from(a, 4), b);
      expectToRebuild(a, b, hunks);
      expect(linesOf(a).length).toBe(Rope.from(a).lineCount);
      expect(markedLines(hunks)).toBe(leastMarked(linesOf(a), linesOf(b)));
    });
    await fc.assert(property, { seed: 1, numRuns: 1000 });
  });

  test('rebuilds the second text however small the budget is', () => {
    const lines = fc.array(fc.nat(30).map(String), { maxLength: 150, size: 'max' }).map(joinLines);
    const property = fc.property(
      lines,
      lines,
      fc.integer({ min: 1, max: 400 }),
      fc.nat(30_000),
      (a, b, search, total) =>
        expectToRebuild(a, b, hunksOf(runAtOnce(compareLines({ a, b }, { search, total })).bounds)),
    );
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test.each([
    ['', '', []],
    ['', 'a\n', [[0, 0, 0, 1]]],
    ['a\nb\n', 'a\nb\nc\n', [[2, 2, 2, 3]]],
    ['a\nb', 'a\nb\n', [[1, 2, 1, 3]]],
    ['a\nb\n', 'a\r\nb\n', [[0, 1, 0, 1]]],
    ['a\rb\r', 'a\rc\r', [[1, 2, 1, 2]]],
  ])('%j against %j', async (a, b, bounds) => expect(await boundsOf(a, b)).toEqual(bounds));

  test('slides a new function to its own boundaries', async () => {
    const method = (name: string) => `  /**\n   * ${name}\n   */\n  ${name}() {\n    run();\n  }\n\n`;
    const [a, b] = [
      ['a', 'c'],
      ['a', 'b', 'c'],
    ].map((names) => `class {\n${names.map(method).join('')}}\n`);
    expect(await boundsOf(a!, b!)).toEqual([[8, 8, 8, 15]]);
    expect(await boundsOf(b!, a!)).toEqual([[8, 15, 8, 8]]);
  });

  test('ignores what it is told to, but never a missing last break', async () => {
    const [a, b] = ['a\nb\nc\nd e\n', 'a\r\nb \n c\nde\n'];
    expect(await boundsOf(a, b)).toEqual([[0, 4, 0, 4]]);
    expect(await boundsOf(a, b, { ignoreLineBreaks: true })).toEqual([[1, 4, 1, 4]]);
    expect(await boundsOf(a, b, { ignoreWhitespace: 'trailing' })).toEqual([[2, 4, 2, 4]]);
    expect(await boundsOf(a, b, { ignoreWhitespace: 'edges' })).toEqual([[3, 4, 3, 4]]);
    expect(await boundsOf(a, b, { ignoreWhitespace: true })).toEqual([]);
    expect(await boundsOf('a', 'a\n', { ignoreWhitespace: true })).toEqual([[0, 1, 0, 2]]);
  });

  test('reads a paged file', async () => {
    const text = joinLines(numbered(200));
    const { doc } = (await openIndexed(utf8(text), tinyPages)).getState();
    expect(doc.paged).toBe(true);
    expect(await diffLines(doc, text.replace('line 150', 'other'))).toEqual([
      { fromA: 150, toA: 151, fromB: 150, toB: 151 },
    ]);
  });

  test('can be cancelled before and during the work, and works again afterwards', async () => {
    await expect(diffLines('a', 'b', { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'AbortError' });
    const lines = numbered(50_000);
    const controller = new AbortController();
    const pending = diffLines(joinLines(lines), joinLines(lines.toReversed()), { signal: controller.signal });
    setTimeout(() => controller.abort(new Error('enough')));
    await expect(pending).rejects.toThrow('enough');
    expect(await boundsOf(joinLines(lines), joinLines(lines.slice(1)))).toEqual([[0, 1, 0, 0]]);
  });

  test('refuses what is no text, a wrong option and a text past the limits', async () => {
    await expect(diffLines(null as never, '')).rejects.toThrow('The first text must be a string or a Rope, not null.');
    await expect(diffLines('', '', { ignoreWhitespace: 'some' as never })).rejects.toThrow(RangeError);
    await expect(diffLines('', '\n'.repeat(MAX_DIFF_LINES))).rejects.toThrow('the limit is 5,000,000 lines');
    let huge = Rope.from('x'.repeat(2048));
    while (huge.length < 2 ** 30) huge = huge.concat(huge);
    await expect(diffLines(huge, '')).rejects.toThrow(TooLargeError);
  });
});

describe('texts that are too hard for one search', () => {
  const random = seededRandom(3);
  const fewKinds = (count: number, kinds: number) => Array.from({ length: count }, () => `${random(kinds)}`);
  const code = numbered(40_000).map((line, at) => (at % 3 ? line : at % 2 ? '}' : ''));
  const bits = fewKinds(60_000, 2);

  test.each<[string, string[], string[], number]>([
    ['reversed', code, code.toReversed(), 80_000],
    ['unrelated', fewKinds(20_000, 500), fewKinds(20_000, 500), 40_000],
    ['with its halves swapped', code, [...code.slice(25_000), ...code.slice(0, 25_000)], 30_000],
    [
      'of two kinds of line, with a long insertion',
      bits,
      [...fewKinds(5000, 2), ...bits.filter((_, at) => at % 200)],
      5300,
    ],
  ])('a file %s', async (_, linesA, linesB, most) => {
    const [a, b] = [joinLines(linesA), joinLines(linesB)];
    const hunks = await diffLines(a, b);
    expectToRebuild(a, b, hunks);
    expect(markedLines(hunks)).toBeLessThanOrEqual(most * 1.01);
  });
});

describe('diffWords', () => {
  function marked(a: string, b: string, options?: DiffOptions): string[] {
    const marks = diffWords(a, b, options);
    const bracket = (text: string, ranges: typeof marks.a) =>
      ranges.reduceRight(
        (done, { from, to }) => `${done.slice(0, from)}[${done.slice(from, to)}]${done.slice(to)}`,
        text,
      );
    return [bracket(a, marks.a), bracket(b, marks.b)];
  }

  test.each([
    ['let [count] = total(1);', 'let [amount] = total(1);'],
    ['call(a)', 'call(a[, b])'],
    ['keep this [old and worn] part here', 'keep this [new or fresh] part here'],
    ['今天天气[很]好', '今天天气[不]好'],
    ['thumbs [👍🏽] up', 'thumbs [👍🏿] up'],
    ['family [👨‍👩‍👧] here', 'family [👨‍👩‍👦] here'],
    ['[  ]indented', '[    ]indented'],
    ['nothing alike', 'wholly different text'],
    ['one([1]);\ntwo();\n', 'one([2]);\ntwo();\nthree;\n'],
    ['same\n', 'same\r\n'],
  ])('%j against %j', (a, b) => {
    const bare = (text: string) => text.replace(/[[\]]/g, '');
    expect(marked(bare(a), bare(b))).toEqual([a, b]);
  });

  test('leaves ignored white space unmarked', () => {
    expect(marked('  a = b + 1', '    a = b  + 2', { ignoreWhitespace: 'edges' })[1]).toBe('    a = b[  ]+ [2]');
  });

  test('finds one word in a line of a megabyte', () => {
    const half = 'var a=1;'.repeat(62_500);
    expect(diffWords(`${half}old;${half}`, `${half}newer;${half}`).b).toEqual([{ from: 500_000, to: 500_005 }]);
  });
});
