import type * as Y from 'yjs';
import type { Edit, Rope } from '../core.js';

/** Stands for an image or another embed of a rich text, which takes up one index of a `Y.Text`. */
const EMBED = '\ufffc';
/** What Yjs makes of both halves when an edit parts a surrogate pair. It sends no event for that. */
const REPLACEMENT = 0xfffd;

function textOf({ content }: Y.Item): string {
  return (content as Partial<Y.ContentString>).str ?? EMBED;
}

/** The text, with each unit at the index that Yjs gives it. */
export function readText(text: Y.Text): string {
  const parts: string[] = [];
  for (let item = text._start; item; item = item.right) if (item.countable && !item.deleted) parts.push(textOf(item));
  return parts.join('');
}

/**
 * The edits that an event has made in `before`, or nothing if they do not explain the present text. It walks the pieces
 * of the text as `event.delta` does, and so also sees a pair that was parted. Call it within the observer.
 */
export function readEdits(event: Y.YTextEvent, before: Rope): Edit[] | undefined {
  const edits: { from: number; to: number; insert: string }[] = [];
  let offset = 0;
  function replace(length: number, insert: string): void {
    if (edits.at(-1)?.to !== offset) edits.push({ from: offset, to: offset, insert: '' });
    const edit = edits.at(-1)!;
    edit.to = offset += length;
    edit.insert += insert;
  }
  const isParted = (text: string, index: number) =>
    text.charCodeAt(index) === REPLACEMENT && before.charCodeAt(offset + index) !== REPLACEMENT;

  for (let item = event.target._start; item; item = item.right) {
    if (!item.countable) continue;
    if (event.adds(item)) {
      if (!item.deleted) replace(0, textOf(item));
    } else if (!item.deleted) {
      const text = textOf(item);
      if (isParted(text, 0) || isParted(text, text.length - 1)) return undefined;
      offset += item.length;
    } else if (event.deletes(item)) replace(item.length, '');
  }
  return offset === before.length ? edits : undefined;
}
