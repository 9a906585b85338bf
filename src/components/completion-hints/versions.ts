import type { Change, Edit } from '../../text/change.js';

/** A version of the document. It links to the later ones, and is garbage-collected once no answer refers to it. */
export interface Version {
  next?: { readonly change: Change; readonly version: Version };
}

/** Where an offset of a version is now. */
export function offsetNow(version: Version, offset: number, bias: 'before' | 'after'): number {
  for (let { next } = version; next; next = next.version.next) offset = next.change.mapOffset(offset, bias);
  return offset;
}

/** Maps edits from a version to the present document. An edit whose text has changed since is dropped. */
export function editsNow(version: Version, edits: readonly Edit[] = []): readonly Edit[] {
  for (let { next } = version; next; next = next.version.next) {
    const { change } = next;
    edits = edits.flatMap(({ from, to = from, insert }) => {
      const isChanged = [...change.sections()].some((section) => section.from < to && from < section.to);
      const start = change.mapOffset(from, from < to ? 'after' : 'before');
      return isChanged ? [] : { from: start, to: start + to - from, insert };
    });
  }
  return edits;
}
