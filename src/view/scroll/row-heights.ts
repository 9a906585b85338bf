import { defineRangeKind } from '../../state/ranges/range-kind.js';
import { RowLayout } from '../../state/rows/row-layout.js';
import { rowAt, rowCount, rowSpan } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import { clamp } from '../../text/positions.js';
import { PADDING_Y } from '../measure/metrics.js';

/** Room for a widget, below the row that holds the range. A widget outlives the deletion of its line. */
export const widgetKind = /* @__PURE__ */ defineRangeKind<{ readonly height: number }>({
  accept: ({ height }) => ({ height }),
  relocate(range, change) {
    // It goes past the breaks that are inserted at its place, but not into the text that is typed there.
    const [start, end] = [change.mapOffset(range.from, 'before'), change.mapOffset(range.from, 'after')];
    const from = Math.max(start, ifLoaded(() => change.after.lineStart(change.after.lineAt(end))) ?? end);
    return { from, to: from };
  },
});

/** The top of the view, as a row and the pixels of it that are out of sight. It is exact in a document of any height. */
export interface ScrollPosition {
  readonly row: number;
  readonly pixels: number;
}

export const TOP: ScrollPosition = { row: 0, pixels: -PADDING_Y };

export function isAbove(a: ScrollPosition, b: ScrollPosition): boolean {
  return (a.row - b.row || a.pixels - b.pixels) < 0;
}

/** How many rows at each end of the document count with their true height in the length of the scrollbar. */
const EXACT_ROWS = 100;
const MAX_CACHED_ROWS = 5000;

/**
 * The heights of rows, worked out as they are asked for, and the arithmetic of scrolling over them. The *extent* of a
 * position is its distance from the top, with rows far from both ends counted as one line each.
 */
export class RowHeights {
  /** Whether every row is one line high, which makes extents exact. */
  readonly uniform: boolean;
  readonly count: number;
  readonly #subRows: Map<number, number>;
  readonly #hasWidgets: boolean;

  /** `change` leads from the document of `earlier` to this one. */
  constructor(
    readonly state: EditorState,
    readonly lineHeight: number,
    earlier?: RowHeights,
    change?: Change,
  ) {
    this.count = rowCount(state);
    this.#hasWidgets = widgetKind.tree(state).size > 0;
    this.uniform = !state.options.wrap && !this.#hasWidgets;
    this.#subRows = (state.options.wrap && earlier && earlier.#carryOver(this, change)) || new Map<number, number>();
  }

  subRowCount(row: number): number {
    let count = this.state.options.wrap ? this.#subRows.get(row) : 1;
    if (!count && (count = ifLoaded(() => new RowLayout(this.state, row).subRowCount))) this.#subRows.set(row, count);
    return count ?? 1;
  }

  widgetsOf(row: number) {
    const span = this.#hasWidgets && ifLoaded(() => rowSpan(this.state, row));
    if (!span) return [];
    // Those of the lines that a fold hides are hidden with them.
    const { doc } = this.state;
    const ofLine = (line: number) => widgetKind.between(this.state, doc.lineStart(line), doc.lineEnd(line));
    return ifLoaded(() => [...new Set([span.line, span.lastLine])].flatMap(ofLine)) ?? [];
  }

  heightOf(row: number): number {
    const textHeight = this.subRowCount(row) * this.lineHeight;
    return this.#hasWidgets ? this.widgetsOf(row).reduce((sum, { height }) => sum + height, textHeight) : textHeight;
  }

  /** The position some pixels further down, or up, but never above the top. */
  shift(start: ScrollPosition, distance: number): ScrollPosition {
    const last = this.count - 1;
    let row = Math.min(start.row, last);
    let pixels = start.pixels + distance;
    if (this.uniform) {
      const rows = clamp(Math.floor(pixels / this.lineHeight), -row, last - row);
      row += rows;
      pixels -= rows * this.lineHeight;
    } else {
      while (pixels < 0 && row > 0) pixels += this.heightOf(--row);
      while (row < last && pixels >= this.heightOf(row)) pixels -= this.heightOf(row++);
    }
    return { row, pixels: Math.max(pixels, -PADDING_Y) };
  }

  /** The position at which a view of this height shows the end. */
  end(height: number): ScrollPosition {
    const row = this.count - 1;
    const end = this.shift({ row, pixels: this.heightOf(row) }, PADDING_Y - height);
    // A height is a whole number of pixels, and rows need not be.
    return end.row === 0 && end.pixels < 1 - PADDING_Y ? TOP : end;
  }

  extentOf({ row, pixels }: ScrollPosition, end: ScrollPosition): number {
    const [first, last] = this.#estimatedRows(end);
    const isEstimated = row >= first && row < last;
    let extent = PADDING_Y + (isEstimated && pixels > 0 ? (pixels * this.lineHeight) / this.heightOf(row) : pixels);
    extent += (clamp(row, first, last) - first) * this.lineHeight;
    for (let at = 0; at < Math.min(row, first); at++) extent += this.heightOf(at);
    for (let at = last; at < row; at++) extent += this.heightOf(at);
    return extent;
  }

  positionAt(extent: number, end: ScrollPosition): ScrollPosition {
    if (this.uniform) return this.shift(TOP, extent);
    const [first, last] = this.#estimatedRows(end);
    const rows = (extent - this.extentOf({ row: first, pixels: 0 }, end)) / this.lineHeight;
    if (rows < 0 || first === last) return this.shift(TOP, extent);
    const row = Math.min(first + Math.floor(rows), last);
    const rest = first + rows - row;
    return this.shift({ row, pixels: 0 }, rest * (row < last ? this.heightOf(row) : this.lineHeight));
  }

  /** The height of all rows in lines, or `limit` if that is less. */
  linesUpTo(limit: number): number {
    if (this.uniform) return Math.min(this.count, limit);
    let lines = 0;
    for (let row = 0; row < this.count && lines < limit; row++) lines += this.heightOf(row) / this.lineHeight;
    return Math.min(lines, limit);
  }

  #estimatedRows(end: ScrollPosition): [first: number, last: number] {
    if (this.uniform) return [0, this.count];
    const first = Math.min(EXACT_ROWS, end.row);
    return [first, Math.max(first, end.row - EXACT_ROWS)];
  }

  /** The counts of sub-rows that still hold in `next`. Typing within a row keeps those of all the others. */
  #carryOver({ state, count }: RowHeights, change?: Change): Map<number, number> | undefined {
    const { doc, hidden, options, viewMetrics } = this.state;
    const isAlike = options === state.options && viewMetrics === state.viewMetrics && count === this.count;
    if (!isAlike || this.#subRows.size > MAX_CACHED_ROWS) return undefined;
    if (doc === state.doc) return hidden === state.hidden ? this.#subRows : undefined;
    if (change?.sectionCount !== 1 || change.before !== doc || hidden.size !== state.hidden.size) return undefined;
    const { newFrom, newTo } = change.section(0);
    const row = ifLoaded(() => rowAt(state, newFrom));
    if (row === undefined || row !== ifLoaded(() => rowAt(state, newTo))) return undefined;
    this.#subRows.delete(row);
    return this.#subRows;
  }
}
