import type { Edit } from '../../text/change.js';
import { MAX_PAGED_STRING_LENGTH, NotLoadedError, TooLargeError, type Holdable } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { RopePage } from '../../text/rope.js';
import type { EditFilter } from '../editing/filters.js';
import { hiddenLines } from '../rows/hidden-lines.js';
import type { LineRange } from '../rows/projection.js';
import type { EditorState } from '../store/state.js';

/** The parts of a range that lie outside the lines which an owner hides. */
export function shownParts(state: EditorState, owner: unknown, { from, to }: TextRange): TextRange[] {
  const { doc } = state;
  const within = { from: doc.lineAt(from), to: doc.lineAt(to) + 1 };
  const shown: LineRange[] = [];
  let line = within.from;
  for (const hidden of [...hiddenLines(state, owner, within), { from: within.to, to: within.to }]) {
    if (hidden.from > line) shown.push({ from: line, to: hidden.from });
    line = hidden.to;
  }

  // All the pages are asked for at once, since a wait for each in turn would start over each time.
  const missing = new Set<Holdable>();
  let missingLength = 0;
  function offsetOf(start: number): number {
    try {
      return start === within.from ? from : start === within.to ? to : doc.lineStart(start);
    } catch (error) {
      if (!(error instanceof NotLoadedError)) throw error;
      for (const page of error.missing) {
        if (!missing.has(page)) missingLength += (page as RopePage).summary.length;
        missing.add(page);
      }
      if (missingLength <= MAX_PAGED_STRING_LENGTH) return 0;
      throw new TooLargeError('These lines lie too far apart in the file to be taken at once. Select fewer.');
    }
  }
  const parts = shown.map((lines) => ({ from: offsetOf(lines.from), to: offsetOf(lines.to) }));
  if (missing.size > 0) throw new NotLoadedError([...missing]);
  return parts.filter((part) => part.from < part.to);
}

/** A filter that keeps the owner's hidden lines when a selection around them is cut, deleted or dragged away. */
export function spareHiddenLines(owner: unknown): EditFilter {
  return (change, { state, origin }) => {
    const { doc, selection } = state;
    const selected = new Map(selection.ranges.map(({ from, to }) => [from, to]));
    const edits: Edit[] = [];
    let isRewritten = false;
    for (const { from, to, newFrom, newTo } of origin === 'replace' ? [] : change.sections()) {
      const isRemoval = from < to && newFrom === newTo && selected.get(from) === to;
      const parts = isRemoval ? shownParts(state, owner, { from, to }) : [];
      if (parts.length === 0 || (parts.length === 1 && parts[0]!.from === from && parts[0]!.to === to)) {
        edits.push({ from, to, insert: change.after.sliceRope(newFrom, newTo) });
        continue;
      }
      isRewritten = true;
      // What is left of the first line keeps its break, or it would join a hidden line.
      const first = parts[0]!;
      const isJoining = first.to < to && doc.positionAt(first.from).column > 0;
      if (isJoining) parts[0] = { from: first.from, to: doc.lineEnd(doc.lineAt(first.to) - 1) };
      for (const part of parts) edits.push(part);
    }
    return !isRewritten || edits;
  };
}
