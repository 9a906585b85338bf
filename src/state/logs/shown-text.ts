import type { Edit } from '../../text/change.js';
import { pagesOf } from '../../text/page-holder.js';
import { MAX_PAGED_STRING_LENGTH, NotLoadedError } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { RopePage } from '../../text/rope.js';
import type { EditFilter } from '../editing/filters.js';
import { ScatteredTextError } from '../store/extension.js';
import type { EditorState } from '../store/state.js';
import { copyShownLines } from './copy-shown-lines.js';
import { shownRuns } from './shown-runs.js';

/** The parts of a range that lie outside the lines which an owner hides. */
function shownParts(state: EditorState, owner: unknown, range: TextRange): TextRange[] {
  const { runs, startOf } = shownRuns(state, owner, range);
  // All the pages are asked for at once, since a wait for each in turn would start over each time.
  const missing = new Set<RopePage>();
  let missingLength = 0;
  function offsetOf(line: number): number {
    try {
      return startOf(line);
    } catch (error) {
      if (!(error instanceof NotLoadedError)) throw error;
      for (const page of error.missing as RopePage[]) {
        if (!missing.has(page)) missingLength += page.summary.length;
        missing.add(page);
      }
      if (missingLength <= MAX_PAGED_STRING_LENGTH) return 0;
      const refusal = new ScatteredTextError(
        'These lines lie too far apart in the file to be taken at once. Select fewer.',
      );
      throw Object.assign(refusal, { copy: copyShownLines(owner) });
    }
  }
  const parts = runs.map((lines) => ({ from: offsetOf(lines.from), to: offsetOf(lines.to) }));
  if (missing.size > 0) throw new NotLoadedError([...missing]);
  return parts.filter((part) => part.from < part.to);
}

/** The shown parts of a range, with all of their text in memory unless it is too long to copy. */
export function loadedShownParts(state: EditorState, owner: unknown, range: TextRange): TextRange[] {
  const parts = shownParts(state, owner, range);
  if (parts.reduce((sum, { from, to }) => sum + to - from, 0) > MAX_PAGED_STRING_LENGTH) return parts;
  const pages = [...new Set(parts.flatMap(({ from, to }) => pagesOf(state.doc, from, to)))];
  if (pages.some((page) => !(page as RopePage).peek())) throw new NotLoadedError(pages);
  return parts;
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
