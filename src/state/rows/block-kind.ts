import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { defineRangeKind, type RangeKind } from '../ranges/range-kind.js';
import type { EditorState } from '../store/state.js';
import type { BlockData } from './blocks.js';
import { paintLines, withLines } from './projection.js';

/**
 * Blocks that are stored, as ranges: each stands at the line that holds its `from`. They follow edits, outlive the
 * deletion of their line, and count in the length of the scrollbar.
 */
export const blockKind: RangeKind<BlockData> = /* @__PURE__ */ defineRangeKind<BlockData>({
  accept({ side, height, className, render }) {
    if (!(height >= 0 && height < 2 ** 31)) throw new RangeError(`A block's height must be pixels, not ${height}.`);
    return { side, height, className, render };
  },
  relocate(range, change) {
    // It goes past the breaks that are inserted at its place, but not into the text that is typed there.
    const [start, end] = [change.mapOffset(range.from, 'before'), change.mapOffset(range.from, 'after')];
    const from = Math.max(start, ifLoaded(() => change.after.lineStart(change.after.lineAt(end))) ?? end);
    return { from, to: from };
  },
  project: projectBlocks,
  storedBlocks: {
    atLine: (state, line) => blocksInLines(state, line, line).map(({ id, value }) => ({ ...value, key: id })),
    afterChange: projectChange,
  },
});

function blocksInLines(state: EditorState, firstLine: number, lastLine: number) {
  const { doc } = state;
  const tree = blockKind.tree(state);
  if (tree.size === 0) return [];
  return tree.between(
    doc.lineStart(firstLine),
    lastLine + 1 < doc.lineCount ? doc.lineStart(lastLine + 1) - 1 : doc.length,
  );
}

/** Writes the heights of the blocks at the lines of a range into the projection. */
function projectBlocks(state: EditorState, { from, to }: TextRange): EditorState {
  const { doc } = state;
  const project = () => {
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    const spans: { from: number; to: number; pixels: number }[] = [];
    for (const block of blocksInLines(state, first, last)) {
      const line = doc.lineAt(block.from);
      const earlier = spans.at(-1)?.from === line ? spans.pop()!.pixels : 0;
      spans.push({ from: line, to: line + 1, pixels: earlier + block.value.height });
    }
    const lines = paintLines(state.lines, { from: first, to: last + 1 }, spans, (add, count, mask, _pixels, span) =>
      add(count, mask, Math.round(span?.pixels ?? 0)),
    );
    return withLines(state, lines);
  };
  // The sums only size the scrollbar, which is not worth waiting for a page.
  return ifLoaded(project) ?? state;
}

/** Brings the heights up to date in a state whose document, ranges and lines have just been moved through `change`. */
function projectChange(state: EditorState, change: Change): EditorState {
  if (change.sectionCount > 64) return projectBlocks(state, { from: 0, to: state.doc.length });
  // A section that parts a CRLF, or makes one, also changes the line before it.
  return [...change.sections()].reduce(
    (next, { newFrom, newTo }) => projectBlocks(next, { from: Math.max(0, newFrom - 1), to: newTo }),
    state,
  );
}
