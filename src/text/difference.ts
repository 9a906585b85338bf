import { diffArrays } from 'diff';
import type { Edit } from './change.js';
import { areInseparable } from './line-breaks.js';

/** The search for matching lines costs the square of this. Texts that differ in more are paired up line by line. */
const MAX_CHANGED_LINES = 1000;
const BLOCK = 1024;

/** Small edits that turn one text into another, so that carets, folds and markers keep their places. */
export function editsBetween(before: string, after: string): Edit[] {
  const { from, to, insert } = trimmedEdit(before, after, 0);
  if (from === to || insert === '') return [{ from, to, insert }];

  const [oldLines, newLines] = [before.slice(from, to), insert].map((text) =>
    text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g)!,
  );
  const parts = diffArrays(oldLines!, newLines!, { maxEditLength: MAX_CHANGED_LINES }) ?? [
    { value: oldLines!, removed: true, added: false },
    { value: newLines!, removed: false, added: true },
  ];
  const edits: Edit[] = [];
  let offset = from;
  const replace = (old: string, next: string) => {
    edits.push(trimmedEdit(old, next, offset));
    offset += old.length;
  };
  for (let index = 0; index < parts.length; index++) {
    const { value, removed, added } = parts[index]!;
    const next = removed && parts[index + 1]?.added ? parts[++index]!.value : [];
    if (added) replace('', value.join(''));
    else if (!removed) for (const line of value) offset += line.length;
    else if (next.length === value.length) value.forEach((line, at) => replace(line, next[at]!));
    else replace(value.join(''), next.join(''));
  }
  return edits;
}

/** One edit that leaves out what the texts start and end with alike. `before` starts at `offset`. */
function trimmedEdit(before: string, after: string, offset: number) {
  const shorter = Math.min(before.length, after.length);
  const tail = (text: string, from: number, size: number) => text.slice(text.length - from - size, text.length - from);
  const parts = (text: string, index: number) => areInseparable(text.charCodeAt(index - 1), text.charCodeAt(index));
  let [start, end] = [0, 0];
  for (const size of [BLOCK, 1]) {
    while (start + size <= shorter && before.slice(start, start + size) === after.slice(start, start + size))
      start += size;
  }
  if (parts(before, start) || parts(after, start)) start--;
  for (const size of [BLOCK, 1]) {
    while (start + end + size <= shorter && tail(before, end, size) === tail(after, end, size)) end += size;
  }
  if (end > 0 && (parts(before, before.length - end) || parts(after, after.length - end))) end--;
  return { from: offset + start, to: offset + before.length - end, insert: after.slice(start, after.length - end) };
}
