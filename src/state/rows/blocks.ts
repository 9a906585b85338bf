import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { defineRangeKind } from '../ranges/range-kind.js';
import type { EditorState } from '../store/state.js';
import { paintLines, withLines } from './projection.js';
import type { RowSpan } from './rows.js';

/** Room above or below a line. */
export interface BlockData {
  /** @default 'below' */
  readonly side?: 'above' | 'below';
  /** In pixels. With `render`, it is an estimate until the content has been measured. */
  readonly height: number;
  readonly className?: string;
  /** Gives React content, which is mounted only while the block is near the view. */
  readonly render?: () => unknown;
}

export interface LineBlock extends BlockData {
  readonly line: number;
  /** The width of content that moves sideways with the text, in cells. The view can be scrolled that far. */
  readonly cells?: number;
  /** Tells the block from all others, and keeps its content mounted while its line changes. @default its place */
  readonly key?: string | number;
}

/** Gives the blocks of some lines, `to` excluded. It is asked for each row near the view, so it must be quick. */
export type BlockSource = (state: EditorState, from: number, to: number) => readonly LineBlock[];

/**
 * Blocks that are stored, as ranges: each stands at the line that holds its `from`. They follow edits, outlive the
 * deletion of their line, and count in the length of the scrollbar.
 */
export const blockKind = /* @__PURE__ */ defineRangeKind<BlockData>({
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
});

function storedBlocks(state: EditorState, firstLine: number, lastLine: number) {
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
    for (const block of storedBlocks(state, first, last)) {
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
export function mapBlocks(state: EditorState, change: Change): EditorState {
  if (blockKind.tree(state).size === 0) return state;
  if (change.sectionCount > 64) return projectBlocks(state, { from: 0, to: state.doc.length });
  // A section that parts a CRLF, or makes one, also changes the line before it.
  return [...change.sections()].reduce(
    (next, { newFrom, newTo }) => projectBlocks(next, { from: Math.max(0, newFrom - 1), to: newTo }),
    state,
  );
}

/** A block of a row. The `key` of a stored one is its id. */
export type RowBlock = BlockData & Pick<LineBlock, 'cells'> & { readonly key: string | number };

export function hasBlocks(state: EditorState): boolean {
  return blockKind.tree(state).size > 0 || state.extensions.some(({ blocks }) => blocks);
}

/** The blocks of a row's first line, and those below its last. Those of the lines between are hidden with them. */
export function blocksOfRow(state: EditorState, span: Pick<RowSpan, 'line' | 'lastLine'>): RowBlock[] {
  const { extensions } = state;
  const ofLine = (line: number): RowBlock[] => [
    ...extensions
      .flatMap(({ blocks }) => blocks?.(state, line, line + 1) ?? [])
      .filter((block) => block.line === line)
      .map((block, index) => ({ ...block, key: `block ${block.key ?? `at ${line} ${index}`}` })),
    ...storedBlocks(state, line, line).map(({ id, value }) => ({ ...value, key: id })),
  ];
  const last = span.lastLine > span.line ? ofLine(span.lastLine).filter(({ side }) => side !== 'above') : [];
  return [...ofLine(span.line), ...last];
}
