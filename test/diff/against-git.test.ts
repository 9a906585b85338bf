import { expect, test } from 'vitest';
import { diffLines, findConflicts, mergeTexts, parsePatch, type Hunk } from '../../src/diff/index.js';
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

test('merges of real changes equal those of git merge-file', async () => {
  const { write, git } = gitFolder();
  const random = seededRandom(4);
  const counts = { clean: 0, conflicting: 0, sameConflicts: 0, disputed: 0 };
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
      write({ base, ours, theirs });
      const merged = await mergeTexts({ base, ours, theirs });
      expect(findConflicts(merged.text, merged).length, name).toBe(merged.conflicts);
      if (!mayClash && merged.conflicts === 0) expect(merged.text === b, name).toBe(true);
      const expected = git('merge-file', '-p', 'ours', 'base', 'theirs');
      if ((expected.status === 0) !== (merged.conflicts === 0)) counts.disputed++;
      else if (expected.status === 0) {
        expect(merged.text === expected.output, name).toBe(true);
        counts.clean++;
      } else {
        counts.conflicting++;
        if (git('merge-file', '-p', '--diff3', 'ours', 'base', 'theirs').output === merged.text) counts.sameConflicts++;
      }
    }
  }
  expect(counts.clean).toBeGreaterThan(50);
  // Where several diffs are equally short, git may take another, and changes that touch in one are apart in the other.
  expect(counts.disputed / (counts.clean + counts.conflicting)).toBeLessThan(0.05);
  expect(counts.sameConflicts / counts.conflicting).toBeGreaterThan(0.5);
});
