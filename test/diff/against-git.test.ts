import { expect, test } from 'vitest';
import { diffLines, findConflicts, mergeTexts, parsePatch, type Hunk, type MergeSides } from '../../src/diff/index.js';
import { gitFolder, realPairs } from './git.js';
import { expectToRebuild, linesOf, markedLines, seededRandom } from './texts.js';

const pairs = realPairs(2_000_000, 12);

/** Git's hunks for every pair, from one run. */
function gitHunks(...options: string[]): Hunk[][] {
  const { write, git } = gitFolder();
  pairs.forEach(({ a, b }, index) => write({ [`a/${index}`]: a, [`b/${index}`]: b }));
  const files = parsePatch(git('diff', '--no-index', '--no-prefix', '--text', '-U0', ...options, 'a', 'b').output);
  return pairs.map((_, index) => [...files.find(({ newPath }) => newPath === `${index}`)!.hunks]);
}

test('real pairs of files mark at most 1.05 times the lines that git marks, mostly in the very same hunks', async () => {
  expect(pairs.length).toBeGreaterThan(50);
  const [myers, histogram] = [gitHunks(), gitHunks('--histogram')];
  const keyOf = ({ fromA, toA, fromB, toB }: Hunk) => `${fromA} ${toA} ${fromB} ${toB}`;
  let [same, all] = [0, 0];
  for (const [index, { name, a, b }] of pairs.entries()) {
    const hunks = await diffLines(a, b);
    expectToRebuild(a, b, hunks);
    // The empty line after a last break is a line here, and none for git.
    const lastLine = Number(a.endsWith('\n') !== b.endsWith('\n'));
    const least = Math.min(markedLines(myers[index]!), markedLines(histogram[index]!));
    expect(markedLines(hunks) - lastLine, name).toBeLessThanOrEqual(least * 1.05);
    const keys = new Set(hunks.map(keyOf));
    same += myers[index]!.filter((hunk) => keys.has(keyOf(hunk))).length;
    all += myers[index]!.length;
  }
  expect(same / all).toBeGreaterThan(0.8);
});

/** Checks one merge against git's, and returns it. */
async function expectGitsMerge({ write, git }: ReturnType<typeof gitFolder>, sides: MergeSides<string>, name: string) {
  write({ ...sides });
  const merged = await mergeTexts(sides);
  const merge = (...options: string[]) =>
    git('merge-file', '-p', `--marker-size=${merged.markerSize}`, ...options, 'ours', 'base', 'theirs');
  const { status, output } = merge();
  expect(merged.conflicts === 0, name).toBe(status === 0);
  expect(merged.text === (status === 0 ? output : withoutAgreedConflicts(merge('--diff3').output)), name).toBe(true);
  return merged;
}

/** Only with `--diff3` does git mark a conflict where both sides reach the same text by different hunks. */
const withoutAgreedConflicts = (text: string) =>
  text.replace(
    /^<{7,} ours\r?\n([^]*?)^\|{7,} base\r?\n[^]*?^={7,}\r?\n([^]*?)^>{7,} theirs\r?\n/gm,
    (all, ours, theirs) => (ours === theirs ? ours : all),
  );

test.each([
  { count: 150, lines: 20, kinds: 4, edits: 2 },
  { count: 4, lines: 3000, kinds: 60, edits: 600 },
])("merges of $lines lines of $kinds kinds, which have many equally short diffs, equal git's", async (shape) => {
  const [folder, random] = [gitFolder(), seededRandom(5)];
  const someLines = (length: number) => Array.from({ length }, () => `${random(shape.kinds)}\n`);
  for (let run = 0; run < shape.count; run++) {
    const base = someLines(shape.lines);
    const [ours = '', theirs = ''] = [[...base], [...base]].map((lines) => {
      for (let edit = 0; edit < shape.edits; edit++) {
        lines.splice(random(lines.length + 1), random(3), ...someLines(random(3)));
      }
      return lines.join('').slice(0, random(8) === 0 ? -1 : undefined);
    });
    await expectGitsMerge(folder, { base: base.join(''), ours, theirs }, `run ${run}`);
  }
});

test('merges of real changes equal those of git merge-file', async () => {
  const [folder, random] = [gitFolder(), seededRandom(4)];
  const counts = { clean: 0, conflicting: 0 };
  for (const { name, a: base, b } of pairs.filter(({ a }) => a.length < 100_000)) {
    const hunks = await diffLines(base, b);
    const [linesA, linesB] = [linesOf(base), linesOf(b)];
    for (const mayClash of [false, true]) {
      // Each side takes some of the real changes. Where both take one, it may be altered on one side.
      let [ours, theirs, at] = ['', '', 0];
      for (const { fromA, toA, fromB, toB } of hunks) {
        const [kept, old, next] = [linesA.slice(at, fromA), linesA.slice(fromA, toA), linesB.slice(fromB, toB)];
        const choice = random(mayClash ? 4 : 3);
        ours += [...kept, ...(choice === 0 ? old : next)].join('');
        theirs += [...kept, ...(choice === 3 ? ['clash\n'] : []), ...(choice === 1 ? old : next)].join('');
        at = toA;
      }
      [ours, theirs] = [ours + linesA.slice(at).join(''), theirs + linesA.slice(at).join('')];
      const merged = await expectGitsMerge(folder, { base, ours, theirs }, name);
      expect(findConflicts(merged.text, merged).length, name).toBe(merged.conflicts);
      if (!mayClash && merged.conflicts === 0) expect(merged.text === b, name).toBe(true);
      counts[merged.conflicts === 0 ? 'clean' : 'conflicting']++;
    }
  }
  expect(counts.clean).toBeGreaterThan(50);
  expect(counts.conflicting).toBeGreaterThan(20);
});
