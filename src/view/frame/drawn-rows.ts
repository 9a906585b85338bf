import { RowLayout } from '../../state/rows/row-layout.js';
import { lineOfRow, rowCount } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded, NotLoadedError, type Holdable } from '../../text/page.js';
import { firstIndexWhere } from '../../text/positions.js';
import type { DecorationSource, TextDecoration } from './decorations.js';
import type { FrameRow } from '../editor-view.js';
import type { Metrics } from '../measure/metrics.js';
import { buildPiece, shownRanges, sliceRow, type Piece, type PieceContext, type Slice } from './row-content.js';
import type { RowBlocks, RowHeights, RowPosition } from '../scroll/row-heights.js';
import { completeElements, findPredecessors, type RowElement } from './row-elements.js';
import type { Whitespace } from './runs.js';
import { reuse } from '../shallow-equal.js';

/** All that decides how a row's element looks. It stays the same object for as long as the look does. */
export interface RowContent extends RowElement {
  readonly line: number;
  /** None while the text has yet to load. */
  readonly pieces: readonly Piece[];
  /** Room for blocks: its own below it, and those above the next row. */
  readonly below: number;
  /** The break to show at the end. */
  readonly lineBreak: string | undefined;
}

export interface DrawnRow {
  readonly box: FrameRow;
  readonly layout: RowLayout | undefined;
  readonly content: RowContent;
  readonly blocks: RowBlocks;
  /** False where only some of its sub-rows are drawn. */
  readonly isWhole: boolean;
}

export interface DrawingContext {
  readonly state: EditorState;
  /** The edit since the earlier rows were drawn. */
  readonly change: Change | undefined;
  readonly metrics: Metrics;
  readonly heights: RowHeights;
  readonly position: RowPosition;
  /** How many pixels to draw above the view and below it. */
  readonly overscan: readonly [above: number, below: number];
  readonly scrollLeft: number;
  readonly whitespace: Whitespace;
  readonly sources: readonly DecorationSource[];
  /** Collects the pages that were needed and absent. */
  readonly missing: Set<Holdable>;
}

interface RowPlan extends Pick<DrawnRow, 'layout' | 'blocks' | 'isWhole'> {
  readonly row: number;
  readonly slices: readonly Slice[] | undefined;
  readonly textHeight: number;
}

/** A row that wraps into more sub-rows is drawn only where it is in view. */
const MAX_WHOLE_SUB_ROWS = 100;

const NO_DECORATIONS: readonly TextDecoration[] = [];

/** Runs `read`, and notes the pages that it lacks. */
export function unlessMissing<Result>(missing: Set<Holdable>, read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof NotLoadedError)) throw error;
    for (const page of error.missing) missing.add(page);
    return undefined;
  }
}

/** The rows to draw, sharing with `earlier` all that has not changed, and where the text of the first of them lies. */
export function drawRows(context: DrawingContext, earlier: readonly DrawnRow[]): { drawn: DrawnRow[]; offset: number } {
  const { state, metrics, heights, position, overscan, missing } = context;
  const { lineHeight } = metrics;
  let [row, y] = [position.row, -position.pixels];
  while (row > 0 && y > -overscan[0]) y -= heights.heightOf(--row);
  let offset = 0;
  const plans: RowPlan[] = [];
  for (const count = rowCount(state); row < count && (y < metrics.height + overscan[1] || !plans[0]); row++) {
    const layout = unlessMissing(missing, () => new RowLayout(state, row));
    const subRows = layout?.subRowCount ?? 1;
    const blocks = heights.blocksOf(row);
    y += blocks.above;
    let first = 0;
    let last = subRows - 1;
    if (subRows > MAX_WHOLE_SUB_ROWS) {
      // One sub-row above the view is kept, so that what margins draw at a row's top stays out of sight.
      first = Math.max(0, Math.min(last, Math.floor(-y / lineHeight) - 1));
      last = Math.max(first, Math.min(last, Math.ceil((metrics.height - y) / lineHeight)));
    }
    // Rows are placed from the first one on, which for a row that is cut short works only if it is that one or the last.
    if (first > 0) plans.length = 0;
    // Text that is shifted by a fraction of a pixel is blurred.
    if (!plans[0]) offset = Math.round(y + first * lineHeight) || 0;
    const slices = layout && unlessMissing(missing, () => sliceRow(layout, first, last, metrics, context.scrollLeft));
    const textHeight = (last - first + 1) * lineHeight;
    plans.push({ row, layout, slices, blocks, textHeight, isWhole: last - first === subRows - 1 });
    if (last < subRows - 1) break;
    y += subRows * lineHeight + blocks.below;
  }

  const pieceContext: PieceContext = { ...context, decorationsAt: gatherDecorations(plans, context) };
  const predecessors = findPredecessors(plans, earlier, context.change);
  const lastKey = earlier.reduce((most, { content }) => Math.max(most, content.key, content.group), 0);
  const elements = completeElements(
    predecessors.map((row) => row?.content),
    lastKey,
  );
  let top = 0;
  const drawn = plans.map(({ row, layout, slices, blocks, textHeight, isWhole }, order): DrawnRow => {
    const line = layout?.span.line ?? lineOfRow(state, row);
    const below = blocks.below + (plans[order + 1]?.blocks.above ?? 0);
    const old = predecessors[order];
    const draw = (slice: Slice, index: number) => buildPiece(layout!, slice, pieceContext, old?.content.pieces[index]);
    const pieces = unlessMissing(missing, () => slices?.map(draw));
    const showsBreak = context.whitespace.lineBreaks && pieces && pieces.at(-1)!.end === layout!.length;
    const lineBreak = showsBreak ? ifLoaded(() => breakAt(state, layout!.span.to)) : undefined;
    const lastLine = layout?.span.lastLine ?? line;
    const box = { row, line, lastLine, top, height: textHeight + below, textHeight, loaded: Boolean(pieces) };
    const { key, group } = elements[order]!;
    const content = { key, group, line, pieces: reuse(old?.content.pieces, pieces ?? []), below, lineBreak };
    top += box.height;
    return {
      box: old && isSameBox(old.box, box) ? old.box : box,
      layout: pieces && layout,
      blocks,
      isWhole,
      content: old && isSameContent(old.content, content) ? old.content : content,
    };
  });
  return { drawn, offset };
}

// These run for every row at every key, where a general comparison would be a tenth of all the script's work.
const isSameBox = (a: FrameRow, b: FrameRow) =>
  a.row === b.row &&
  a.line === b.line &&
  a.lastLine === b.lastLine &&
  a.top === b.top &&
  a.height === b.height &&
  a.textHeight === b.textHeight &&
  a.loaded === b.loaded;
const isSameContent = (a: RowContent, b: RowContent) =>
  a.line === b.line && a.pieces === b.pieces && a.below === b.below && a.lineBreak === b.lineBreak;

function breakAt({ doc }: EditorState, offset: number): string | undefined {
  const text = doc.slice(offset, Math.min(offset + 2, doc.length));
  return text === '' ? undefined : text === '\r\n' ? 'crlf' : text[0] === '\r' ? 'cr' : 'lf';
}

/** Asks each source once for each unbroken stretch of text in view, and never for what is folded or scrolled away. */
function gatherDecorations(
  plans: readonly RowPlan[],
  { state, sources }: DrawingContext,
): PieceContext['decorationsAt'] {
  const stretches: { from: number; to: number; decorations?: readonly TextDecoration[] }[] = [];
  for (const { layout, slices } of plans) {
    for (const { from, to, part } of slices ? shownRanges(layout!, slices[0]!.start, slices.at(-1)!.end) : []) {
      const last = stretches.at(-1);
      if (last && (from - last.to <= 2 || layout!.parts[part - 1]?.inline)) last.to = to;
      else stretches.push({ from, to });
    }
  }
  return (offset) => {
    const stretch = stretches[firstIndexWhere(stretches.length, (index) => stretches[index]!.to >= offset)]!;
    const ask = (source: DecorationSource) => ifLoaded(() => source(state, stretch.from, stretch.to)) ?? [];
    return (stretch.decorations ??= NO_DECORATIONS.concat(...sources.map(ask)));
  };
}
