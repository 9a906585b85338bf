import { checkText } from '../lines/diff-lines.js';
import { headerAt, PatchError, type PatchFile, type PatchHunk, type PatchReader } from './patch.js';
import { pathOfFileLine, pathsOfGitLine, unquote, withoutPrefixes } from './paths.js';
import { readHunk } from './read-hunk.js';

type Draft = { -readonly [Key in keyof PatchFile]: PatchFile[Key] };

const EXTENDED_HEADER =
  /^(old mode|new mode|mode|deleted file mode|new file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index) ([^]*)/;

function draftOf(oldPath: string | undefined, newPath: string | undefined): Draft {
  const unknown = { oldMode: undefined, newMode: undefined, similarity: undefined };
  return { status: 'modified', oldPath, newPath, ...unknown, binary: false, hunks: [], added: 0, removed: 0 };
}

const isAtFileLines = (reader: PatchReader) =>
  headerAt(reader).startsWith('--- ') && headerAt(reader, 1).startsWith('+++ ');

/**
 * Reads the output of `git diff`, `git show`, `git log -p`, `git format-patch` or `diff -u`. Text between the files,
 * such as a commit's message, is skipped. A malformed patch raises a `PatchError`.
 */
export function parsePatch(text: string): PatchFile[] {
  if (typeof text !== 'string')
    throw new TypeError(`A patch must be a string, not ${text === null ? text : typeof text}.`);
  checkText(text, 'The patch');
  const lines = text.replace(/^\ufeff/, '').split('\n');
  if (lines.at(-1) === '') lines.pop();
  const reader: PatchReader = { lines, at: 0 };
  const files: PatchFile[] = [];
  while (reader.at < lines.length) {
    const line = headerAt(reader);
    if (/^diff --(git|cc|combined) /.test(line)) files.push(readGitFile(reader));
    else if (isAtFileLines(reader)) files.push(readChanges(reader, draftOf(undefined, undefined)));
    else if (/^@@+ -\d/.test(line)) throw new PatchError(reader.at, 'this hunk follows no "---" and "+++" lines.');
    else {
      const [, a, b] = /^Binary files (.{1,4096}) and (.{1,4096}) differ$/.exec(line) ?? [];
      const unmerged = /^\* Unmerged path (.+)/.exec(line)?.[1];
      if (a && b) files.push({ ...draftOf(...withoutPrefixes(a, b)), binary: true });
      if (unmerged) files.push({ ...draftOf(unquote(unmerged), unquote(unmerged)), status: 'unmerged' });
      reader.at++;
    }
  }
  if (files.length === 0 && /\S/.test(text)) {
    const advice = text.includes('\x1b[') ? ' Make it with --no-color.' : '';
    throw new PatchError(0, `no line starts a file, with "diff --git" or with "---" and "+++".${advice}`);
  }
  return files;
}

function readGitFile(reader: PatchReader): PatchFile {
  const [, kind, names = ''] = /^diff --(\w+) ([^]*)/.exec(headerAt(reader))!;
  const paths = kind === 'git' ? pathsOfGitLine(names) : ([unquote(names), unquote(names)] as [string, string]);
  if (!paths) throw new PatchError(reader.at, '"diff --git" must be followed by two paths.');
  const file = draftOf(...withoutPrefixes(...paths));

  for (reader.at++; ; reader.at++) {
    const [, name, value = ''] = EXTENDED_HEADER.exec(headerAt(reader)) ?? [];
    if (!name) break;
    if (name.endsWith('mode')) {
      const modes = value.split(/,|\.\./);
      if (!modes.every((mode) => /^[0-7]{6}$/.test(mode)))
        throw new PatchError(reader.at, 'a mode must be six octal digits.');
      if (!name.startsWith('new')) file.oldMode = modes[0];
      if (name.startsWith('new') || name === 'mode') file.newMode = modes.at(-1);
      if (name.includes('file')) file.status = name.startsWith('new') ? 'added' : 'deleted';
    } else if (name === 'index') {
      const mode = / ([0-7]{6})$/.exec(value)?.[1];
      if (mode) file.oldMode = file.newMode = mode;
    } else if (name.endsWith('index')) {
      if (!/^(100|\d\d?)%$/.test(value)) throw new PatchError(reader.at, 'a similarity must be a percentage.');
      if (name === 'similarity index') file.similarity = parseInt(value, 10);
    } else {
      file.status = name.startsWith('copy') ? 'copied' : 'renamed';
      file[name.endsWith('from') ? 'oldPath' : 'newPath'] = unquote(value);
    }
  }

  // The data of a binary patch is skipped as text between files: none of its lines has a space.
  file.binary = /^(Binary files .*differ|GIT binary patch)$/.test(headerAt(reader));
  if (file.binary) reader.at++;
  else if (isAtFileLines(reader)) readChanges(reader, file, kind !== 'git');
  else if (/^(---|\+\+\+) /.test(headerAt(reader))) {
    throw new PatchError(reader.at, 'a "---" line must be followed by a "+++" line.');
  }
  if (file.status === 'added') file.oldPath = undefined;
  if (file.status === 'deleted') file.newPath = undefined;
  return file;
}

/** Reads the `---` and `+++` lines and the hunks after them. A file that a merge left alone may have no hunks. */
function readChanges(reader: PatchReader, file: Draft, mayBeEmpty = false): PatchFile {
  const [a, b] = [pathOfFileLine(headerAt(reader)), pathOfFileLine(headerAt(reader, 1))];
  if (!a && !b) throw new PatchError(reader.at, 'neither the "---" line nor the "+++" line names a file.');
  if (file.status === 'modified' && !mayBeEmpty) {
    if (a && b) [file.oldPath, file.newPath] = withoutPrefixes(a, b);
    else if (b) Object.assign(file, { status: 'added', newPath: file.newPath ?? b.replace(/^b\//, '') });
    else Object.assign(file, { status: 'deleted', oldPath: file.oldPath ?? a!.replace(/^a\//, '') });
  }
  const hunks: PatchHunk[] = [];
  for (reader.at += 2; headerAt(reader).startsWith('@@');) {
    const [start, hunk, last] = [reader.at, readHunk(reader), hunks.at(-1)];
    if (last && hunk.fromA < last.toA) throw new PatchError(start, 'this hunk starts before the last one ends.');
    hunks.push(hunk);
    for (const { type } of hunk.lines) if (type !== 'context') file[type]++;
  }
  if (hunks.length === 0 && !mayBeEmpty) {
    throw new PatchError(Math.min(reader.at, reader.lines.length - 1), 'a hunk must follow the "+++" line.');
  }
  file.hunks = hunks;
  return file;
}
