import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parsePatch, PatchError, type PatchFile } from '../../src/diff/index.js';
import { gitFolder } from './git.js';
import { joinLines, numbered } from './texts.js';

function apply(text: string, { hunks }: PatchFile): string {
  const lines = text.split(/(?<=\n)/);
  for (const { fromA, toA, lines: changes } of hunks.toReversed()) {
    const side = (without: string) =>
      changes.filter(({ type }) => type !== without).map((line) => line.text + (line.noBreak ? '' : '\n'));
    expect(lines.slice(fromA, toA)).toEqual(side('added'));
    lines.splice(fromA, toA - fromA, ...side('removed'));
  }
  return lines.join('');
}

const long = (word: string) => joinLines(numbered(30, word));
const ODD = 'sp ace/"é\t\\中.txt';
const before = {
  'edited.txt': long('edited'),
  'gone.txt': 'gone\n',
  'old name.txt': long('renamed'),
  'moved.txt': long('moved'),
  'run b/x.sh': 'run\n',
  'image.png': Uint8Array.of(0, 1, 2),
  'crlf.txt': 'a\r\nb\r\n',
  'signs.txt': '-- a\n++ b\n@@ c\nend',
  [ODD]: 'odd\n',
};
const after = {
  'edited.txt': long('edited').replace('edited 2\n', '').replace('edited 25', 'new\nlines'),
  'new name.txt': long('renamed').replace('renamed 9', 'nine'),
  'ü/moved.txt': long('moved'),
  'copy.txt': long('edited'),
  'image.png': Uint8Array.of(0, 3),
  'crlf.txt': 'a\r\nc\r\n',
  'signs.txt': '++ a\n-- b\n@@ c\nend\n',
  'empty.txt': '',
  'added.txt': 'no break',
  [ODD]: 'odder\n',
};

function repository() {
  const folder = gitFolder();
  const { git, write, path } = folder;
  const commit = (message: string) => [git('add', '-A'), git('commit', '-m', message)];
  git('init', '-b', 'main');
  write(before);
  commit('First');
  for (const name of ['gone.txt', 'old name.txt', 'moved.txt']) rmSync(join(path, name));
  chmodSync(join(path, 'run b/x.sh'), 0o755);
  write(after);
  commit('Second\n\n- a list\n+ in the message');
  return { ...folder, commit };
}

describe('what git writes', () => {
  test('every kind of change is read, whichever command and prefixes made the patch', () => {
    const { git } = repository();
    for (const command of [
      'diff -C HEAD~ HEAD',
      'diff -C -U0 --no-prefix HEAD~ HEAD',
      'diff -C --src-prefix=before/ --dst-prefix=after/ --binary HEAD~ HEAD',
      '-c core.quotePath=false -c diff.mnemonicPrefix=true diff -C HEAD~',
      'show -C --stat -p',
      'format-patch -C -1 --stdout',
    ]) {
      const files = parsePatch(git(...command.split(' ')).output);
      const summary = files.map((file) => [
        file.status,
        file.oldPath,
        file.newPath,
        file.added,
        file.removed,
        file.binary,
      ]);
      expect(summary, command).toEqual([
        ['added', undefined, 'added.txt', 1, 0, false],
        ['copied', 'edited.txt', 'copy.txt', 0, 0, false],
        ['modified', 'crlf.txt', 'crlf.txt', 1, 1, false],
        ['modified', 'edited.txt', 'edited.txt', 2, 2, false],
        ['added', undefined, 'empty.txt', 0, 0, false],
        ['deleted', 'gone.txt', undefined, 0, 1, false],
        ['modified', 'image.png', 'image.png', 0, 0, true],
        ['renamed', 'old name.txt', 'new name.txt', 1, 1, false],
        ['modified', 'run b/x.sh', 'run b/x.sh', 0, 0, false],
        ['modified', 'signs.txt', 'signs.txt', 3, 3, false],
        ['modified', ODD, ODD, 1, 1, false],
        ['renamed', 'moved.txt', 'ü/moved.txt', 0, 0, false],
      ]);
      expect(files[8]).toMatchObject({ oldMode: '100644', newMode: '100755' });
      expect(files[11]!.similarity).toBe(100);
      for (const file of files.filter(({ hunks }) => hunks.length > 0)) {
        const textOf = (texts: Record<string, unknown>, path?: string) => (path ? (texts[path] as string) : '');
        expect(apply(textOf(before, file.oldPath), file), command).toBe(textOf(after, file.newPath));
      }
    }
  });

  test('the combined diff of an unfinished merge is read against the first parent', () => {
    const { git, write, commit, path } = repository();
    git('checkout', '-b', 'side');
    write({ 'added.txt': 'theirs\n' });
    commit('Side');
    git('checkout', 'main');
    write({ 'added.txt': 'ours\n' });
    commit('Main');
    git('merge', 'side');
    const [file] = parsePatch(git('-C', path, 'diff').output);
    expect(apply('ours\n', file!)).toBe('<<<<<<< HEAD\nours\n=======\ntheirs\n>>>>>>> side\n');
  });
});

const sample = 'diff --git a/x b/x\nindex 1..2 100644\n--- a/x\n+++ b/x\n@@ -1,3 +1,3 @@ main()\n a\n \n-b\n+c\n';

test('a patch reads the same with a BOM, with CRLF, without its last break and with its blank context stripped', () => {
  const variants = [`\ufeff${sample}`, sample.replaceAll('\n', '\r\n'), sample.trimEnd(), sample.replace(' \n', '\n')];
  for (const variant of variants) expect(parsePatch(variant)).toEqual(parsePatch(sample));
  expect(parsePatch(sample)[0]!.hunks[0]).toMatchObject({ fromA: 0, toA: 3, heading: 'main()' });
  expect(parsePatch('')).toEqual([]);
});

test('the output of diff -u is read, without its dates', () => {
  const patch =
    '--- x.old\t2020-01-01 10:00\n+++ x\t2020-01-02 10:00\n@@ -1 +1 @@\n-a\n+b\nBinary files a/y and b/y differ\n';
  expect(parsePatch(patch)).toMatchObject([
    { oldPath: 'x.old', newPath: 'x', added: 1 },
    { newPath: 'y', binary: true },
  ]);
});

test.each([
  ['a bad hunk header', sample.replace('+1,3', '+x'), 5],
  ['a cut hunk', sample.replace('+c\n', ''), 8],
  ['a line without a sign', sample.replace('-b', 'b'), 8],
  ['a line too many', `${sample}+d\n`, 10],
  ['a line of the wrong side', sample.replace('+c', '-c'), 9],
  ['no "+++" line', sample.replace('+++ b/x\n', ''), 3],
  ['no hunk', sample.slice(0, sample.indexOf('@@')), 4],
  ['a hunk without a file', 'text\n@@ -1 +1 @@\n-a\n+b\n', 2],
  ['hunks that overlap', `${sample}@@ -2 +2 @@\n-a\n+b\n`, 10],
  ['a bad mode', 'diff --git a/x b/x\nold mode rwx\n', 2],
  ['no patch at all', 'hello\n', 1],
])('%s is an error that names its line', (_, patch, line) => {
  expect(() => parsePatch(patch)).toThrow(new RegExp(`^Line ${line} of the patch: `));
});

test('a damaged patch gives hunks that are true to their bounds, or an error with a line of the patch', () => {
  const patch = repository().git('format-patch', '-C', '-1', '--stdout').output;
  const insert = fc.constantFrom(
    '',
    '\n',
    '\r',
    ' ',
    '-',
    '+',
    '@',
    '"',
    '\\',
    '0',
    '99',
    ',',
    '\n@@ -1 +1 @@\n',
    '\n--- ',
  );
  const outcomes = { read: 0, refused: 0 };
  const damage = fc.array(fc.tuple(fc.noBias(fc.nat(patch.length)), fc.nat(12), insert), {
    minLength: 1,
    maxLength: 4,
  });
  const property = fc.property(damage, (edits) => {
    const text = edits.reduce(
      (done, [at, length, piece]) => done.slice(0, at) + piece + done.slice(at + length),
      patch,
    );
    let files: PatchFile[];
    try {
      files = parsePatch(text);
    } catch (error) {
      outcomes.refused++;
      return error instanceof PatchError && error.line >= 0 && error.line < text.split('\n').length;
    }
    outcomes.read++;
    return files.every(({ hunks, oldPath, newPath }) => {
      const isTrue = hunks.every(({ fromA, toA, fromB, toB, lines }) => {
        const without = (type: string) => lines.filter((line) => line.type !== type).length;
        return fromA >= 0 && without('added') === toA - fromA && without('removed') === toB - fromB;
      });
      return isTrue && (oldPath ?? newPath) !== undefined;
    });
  });
  fc.assert(property, { seed: 8, numRuns: 4000 });
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(500);
});
