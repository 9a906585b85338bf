import { headerAt, PatchError, type PatchHunk, type PatchLine, type PatchReader } from './patch.js';

const HEADER = /^(@@+) ((?:-\d{1,15}(?:,\d{1,15})? )+\+\d{1,15}(?:,\d{1,15})?) \1(?: ([^]*))?$/;

/**
 * Reads a hunk from its `@@` line on. That of a merge has a column of signs for each parent, and is read as the change
 * from the first.
 */
export function readHunk(reader: PatchReader): PatchHunk {
  const start = reader.at;
  const [, signs = '', numbers = '', heading = ''] = HEADER.exec(headerAt(reader)) ?? [];
  const ranges = numbers.split(' ').map((range) => {
    const [first = 0, count = 1] = range.slice(1).split(',').map(Number);
    return { from: count === 0 ? first : first - 1, count };
  });
  const parents = signs.length - 1;
  if (ranges.length !== signs.length || (parents === 1 && ranges.some(({ from }) => from < 0))) {
    throw new PatchError(start, 'a hunk must start like "@@ -1,3 +1,4 @@".');
  }
  // Where even the header ends in CRLF, the whole patch was converted, and that CR is not the file's.
  const isConverted = reader.lines[start]!.endsWith('\r');
  const left = ranges.map(({ count }) => count);
  const lines: PatchLine[] = [];
  const hunkName = `the hunk that starts on line ${start + 1}`;

  for (reader.at++; left.some((count) => count > 0);) {
    if (reader.at >= reader.lines.length) throw new PatchError(reader.at - 1, `the patch ends inside ${hunkName}.`);
    const line = isConverted ? headerAt(reader) : reader.lines[reader.at]!;
    // Mail and editors take the space off an empty line of context.
    const isBare = line === '' || line === '\r';
    const columns = isBare ? ' '.repeat(parents) : line.slice(0, parents);
    if (columns.length < parents || /[^ +-]/.test(columns)) {
      throw new PatchError(reader.at, `${hunkName} needs more lines that start with " ", "+" or "-".`);
    }
    const isGone = columns.includes('-');
    const isIn = (column: number) => (column === parents ? !isGone : columns[column] === (isGone ? '-' : ' '));
    for (let column = 0; column <= parents; column++) {
      if (isIn(column) && --left[column]! < 0)
        throw new PatchError(reader.at, `${hunkName} has more lines than it says.`);
    }
    const noBreak = reader.lines[++reader.at]?.startsWith('\\');
    if (noBreak) reader.at++;
    if (isGone && !isIn(0)) continue;
    const type = isGone ? 'removed' : isIn(0) ? 'context' : 'added';
    lines.push({ type, text: isBare ? line : line.slice(parents), ...(noBreak && { noBreak }) });
  }

  const next = headerAt(reader);
  // `-- ` starts the signature of a mail, and `--- ` the next file.
  if (/^[ +-]/.test(next) && !/^-- ?$|^--- |^\s+$/.test(next)) {
    throw new PatchError(reader.at, `${hunkName} has more lines than it says.`);
  }
  const [a, b] = [ranges[0]!, ranges[parents]!];
  const [fromA, fromB] = [Math.max(0, a.from), Math.max(0, b.from)];
  return { fromA, toA: fromA + a.count, fromB, toB: fromB + b.count, heading, lines };
}
