import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Change, Rope } from '../../src/core.js';
import { diffLines } from '../../src/diff/index.js';
import { compareAfter, compareAtOnce, type Comparison } from '../../src/diff/live/comparison.js';
import { markerLines, markerLinesAfter } from '../../src/diff/merge/conflicts.js';
import { expectToRebuild, joinLines, markedLines, numbered, smallText } from './texts.js';

const editsOf = (text: fc.Arbitrary<string>) =>
  fc.array(fc.array(fc.tuple(fc.nat(5000), fc.nat(4), text), { minLength: 1, maxLength: 4 }), { maxLength: 8 });

function changeOf(doc: Rope, seeds: [number, number, string][]): Change {
  const placed = seeds.map(([at, ...rest]) => [at % (doc.length + 1), ...rest] as const).sort(([a], [b]) => a - b);
  const edits = placed.map(([from, length, insert], index) => {
    return { from, to: Math.min(from + length, placed[index + 1]?.[0] ?? doc.length), insert };
  });
  return Change.of(doc, edits);
}

test('after any edits the hunks still rebuild the text, and in a short text they are the fewest', async () => {
  const inserts = fc.constantFrom('', 'a', '\n', '\r', '\r\n', 'b\n}\n');
  const property = fc.asyncProperty(
    smallText,
    smallText,
    fc.boolean(),
    editsOf(inserts),
    async (a, b, isLong, steps) => {
      if (isLong) [a, b] = [a, b].map((text) => [text, text, text].join(joinLines(numbered(60)))) as [string, string];
      let comparison = compareAtOnce(Rope.from(a), Rope.from(b), {})!;
      for (const seeds of steps) {
        comparison = compareAfter(comparison, changeOf(comparison.b, seeds));
        const text = comparison.b.toString();
        expectToRebuild(a, text, comparison.hunks);
        if (comparison.b.lineCount <= 20)
          expect(markedLines(comparison.hunks)).toBe(markedLines(await diffLines(a, text)));
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});

test('typing in a changed line keeps the hunks, and taking it back removes its hunk', () => {
  const a = Rope.from(joinLines(numbered(50_000)));
  const at = a.lineStart(30_000);
  const edit = (comparison: Comparison, to: number, insert: string) =>
    compareAfter(comparison, Change.of(comparison.b, { from: at, to, insert }));
  const typed = edit(compareAtOnce(a, a, {})!, at, 'x');
  expect(typed.hunks).toEqual([{ fromA: 30_000, toA: 30_001, fromB: 30_000, toB: 30_001 }]);
  expect(edit(typed, at, 'y').hunks).toBe(typed.hunks);
  expect(edit(typed, at + 1, '').hunks).toEqual([]);
});

test('an edit too large to compare at once counts as changed, and is left unsettled', () => {
  const a = Rope.from(joinLines(numbered(50_000)));
  const after = compareAfter(compareAtOnce(a, a, {})!, Change.of(a, { from: 0, to: a.length, insert: `new\n${a}` }));
  expectToRebuild(`${a}`, `${after.b}`, after.hunks);
  expect(after.unsettled).toEqual({ from: 0, to: 50_002 });
});

test('conflict markers are followed through edits as a new scan would find them', () => {
  const piece = fc.constantFrom(
    '<<<<<<< a',
    '=======',
    '>>>>>>>',
    '|||||||',
    '<',
    '=',
    'x',
    '\n',
    '\n',
    '\r\n',
    '\r',
    '',
  );
  const text = fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
  const property = fc.property(text, editsOf(piece), (start, steps) => {
    let doc = Rope.from(start);
    let markers = markerLines(doc, 7) as ReturnType<typeof markerLinesAfter>;
    for (const seeds of steps) {
      const change = changeOf(doc, seeds);
      [doc, markers] = [change.after, markerLinesAfter(markers, 7, change)];
      expect(markers).toEqual(markerLines(doc, 7));
    }
  });
  fc.assert(property, { seed: 6, numRuns: 500 });
});
