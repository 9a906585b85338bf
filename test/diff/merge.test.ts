import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Change, Rope } from '../../src/core.js';
import { findConflicts, mergeTexts, type Resolution } from '../../src/diff/index.js';
import { resolvingEdit } from '../../src/diff/merge/conflicts.js';
import { mergeAtOnce } from '../../src/diff/merge/merge-texts.js';
import { gitFolder } from './git.js';
import { seededRandom, smallText } from './texts.js';

function resolve(text: string, resolution: Resolution, lacksLastBreak: Resolution[] = []): string {
  const doc = Rope.from(text);
  const edits = findConflicts(doc).map((conflict) => resolvingEdit(doc, conflict, resolution, lacksLastBreak));
  return Change.of(doc, edits).after.toString();
}

test('a merge in which one side is unchanged, or both are the same, gives the changed text', async () => {
  const property = fc.asyncProperty(smallText, smallText, async (base, other) => {
    for (const [ours, theirs] of [
      [base, other],
      [other, base],
      [other, other],
    ] as const) {
      expect(await mergeTexts({ base, ours, theirs })).toMatchObject({ text: other, conflicts: 0 });
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 300 });
});

test.each([
  ['the same line', 'a\nb\nc\n', 'a\nB\nc\n', 'a\nβ\nc\n'],
  ['neighbouring lines', 'a\nb\nc\nd\n', 'a\nB\nc\nd\n', 'a\nb\nC\nd\n'],
  ['insertions at one place', 'a\nc\n', 'a\nx\nc\n', 'a\ny\nc\n'],
  ['a deletion and a change', 'a\nb\nc\n', 'a\nc\n', 'a\nB\nc\n'],
  ['an empty base', '', 'x\n', 'y\n'],
  ['CRLF', 'a\r\nb\r\n', 'a\r\nx\r\n', 'a\r\ny\r\n'],
  ['a missing last break', 'a\nb', 'a\nx', 'a\ny\n'],
])('a conflict over %s is written as git writes it, and either side can be had back', async (_, base, ours, theirs) => {
  const { write, git } = gitFolder();
  write({ base, ours, theirs });
  const { text, conflicts } = await mergeTexts({ base, ours, theirs });
  expect({ output: text, status: conflicts }).toEqual(git('merge-file', '-p', '--diff3', 'ours', 'base', 'theirs'));
  const bare = (['ours', 'theirs', 'base'] as const).filter((side) => /[^\n]$/.test({ base, ours, theirs }[side]));
  expect([resolve(text, 'ours', bare), resolve(text, 'theirs', bare), resolve(text, 'base', bare)]).toEqual([
    ours,
    theirs,
    base,
  ]);
});

test('markers are longer than any line of the texts that would pass for one', async () => {
  const merged = await mergeTexts(
    { base: 'a\n', ours: 'Heading\n=======\n', theirs: 'b\n' },
    { labels: { ours: 'HEAD' } },
  );
  expect(merged.text).toBe('<<<<<<<< HEAD\nHeading\n=======\n|||||||| base\na\n========\nb\n>>>>>>>> theirs\n');
  expect(findConflicts(merged.text, merged)[0]!.ours).toEqual({ from: 1, to: 3 });
});

test('only whole conflicts count, also after a BOM and without a last break', () => {
  expect(findConflicts('Title\n=======\n<<<<<<< a\nx\n>>>>>>> b\n')).toEqual([]);
  expect(resolve('\ufeff<<<<<<< a\nx\n=======\ny\n>>>>>>> b', 'both')).toBe('\ufeffx\ny\n');
  expect(() => findConflicts('', { markerSize: 0 })).toThrow(RangeError);
});

test('a side that is no text is named', async () => {
  await expect(mergeTexts({ base: '', ours: '' } as never)).rejects.toThrow('The text "theirs" must be a string');
});

test("texts too long for git's way of matching are merged too", async () => {
  const base = Array.from({ length: 33_000 }, (_, line) => `${line}\n`).join('');
  const merged = await mergeTexts({ base, ours: `top\n${base}`, theirs: `${base}end` });
  expect([merged.conflicts, merged.text === `top\n${base}end`]).toEqual([0, true]);
});

test('a merge that needs many comparisons is not made at once, and one that is equals the later one', async () => {
  const random = seededRandom(1);
  const sidesOf = (length: number) => {
    const text = () => Array.from({ length }, () => `${random(50)}\n`).join('');
    return { base: text(), ours: text(), theirs: text() };
  };
  const small = sidesOf(100);
  expect([mergeAtOnce(sidesOf(5000), {}), mergeAtOnce(small, {})]).toEqual([undefined, await mergeTexts(small)]);
});
