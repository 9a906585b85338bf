import { blocksOfRow, hasBlocks, type RowBlock } from '../../state/rows/blocks.js';
import { hasInlines } from '../../state/rows/inlines.js';
import { RowLayout } from '../../state/rows/row-layout.js';
import { rowAt, rowCount, rowSpan } from '../../state/rows/rows.js';
import type { EditorState } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { seekLine } from '../../text/line-tree.js';
import { ifLoaded } from '../../text/page.js';
import { clamp, firstIndexWhere } from '../../text/positions.js';
import { PADDING_Y, type Metrics } from '../measure/metrics.js';

/** The top of the view, as a row and the pixels of it that are out of sight. It is exact in a document of any height. */
export interface RowPosition {
  readonly row: number;
  readonly pixels: number;
}

export const TOP: RowPosition = { row: 0, pixels: -PADDING_Y };

export function isAbove(a: RowPosition, b: RowPosition): boolean {
  return (a.row - b.row || a.pixels - b.pixels) < 0;
}

/** A row's blocks, each with its true height, and the pixels that they take on each side of its text. */
export interface RowBlocks {
  readonly list: readonly RowBlock[];
  readonly above: number;
  readonly below: number;
}

const NO_BLOCKS: RowBlocks = { list: [], above: 0, below: 0 };

/** So many rows at each end of the document, or fewer that fill so many pixels, count with their true height. */
export const EXACT_ROWS = 100;
const EXACT_PIXELS = 3000;
const MAX_CACHED_ROWS = 5000;

/**
 * The heights of rows, worked out as they are asked for, and the arithmetic of scrolling over them. The *extent* of a
 * position is its distance from the top. Far from both ends, a row counts as one line and its stored blocks.
 */
export class RowHeights {
  /** Whether every row is one line high, which makes extents exact. */
  readonly uniform: boolean;
  /** At least 1, even where all lines are hidden. */
  readonly count: number;
  readonly lineHeight: number;
  #end: RowPosition | undefined;
  #estimated: [first: number, last: number] | undefined;
  readonly #subRows: Map<number, number>;
  readonly #blocks: Map<number, RowBlocks> | undefined;

  /** `change` leads from the document of `earlier` to this one. */
  constructor(
    readonly state: EditorState,
    readonly metrics: Metrics,
    earlier?: RowHeights,
    change?: Change,
  ) {
    const count = rowCount(state);
    this.lineHeight = metrics.lineHeight;
    this.count = Math.max(1, count);
    const known = earlier?.state === state ? earlier.#blocks : undefined;
    this.#blocks =
      count > 0 && hasBlocks(state) ? (known && known.size < MAX_CACHED_ROWS ? known : new Map()) : undefined;
    this.uniform = !state.options.wrap && !this.#blocks;
    this.#subRows = (state.options.wrap && earlier && earlier.#carryOver(this, change)) || new Map<number, number>();
  }

  subRowCount(row: number): number {
    let count = this.state.options.wrap ? this.#subRows.get(row) : 1;
    if (!count && (count = ifLoaded(() => new RowLayout(this.state, row).subRowCount))) this.#subRows.set(row, count);
    return count ?? 1;
  }

  blocksOf(row: number): RowBlocks {
    const known = this.#blocks?.get(row);
    const { state } = this;
    const found = known || !this.#blocks ? undefined : ifLoaded(() => blocksOfRow(state, rowSpan(state, row)));
    if (!found) return known ?? NO_BLOCKS;
    // A spacer may have the key of content that stood in its place before.
    const measured = ({ render, key }: RowBlock) => (render ? state.viewMetrics.sizes?.get(key) : undefined);
    const list = found.map((block) => ({ ...block, height: measured(block) ?? block.height }));
    const sum = (isAbove: boolean) =>
      list.reduce((all, { side, height }) => all + ((side === 'above') === isAbove ? height : 0), 0);
    const blocks = list[0] ? { list, above: sum(true), below: sum(false) } : NO_BLOCKS;
    this.#blocks!.set(row, blocks);
    return blocks;
  }

  heightOf(row: number): number {
    const { above, below } = this.blocksOf(row);
    return above + this.subRowCount(row) * this.lineHeight + below;
  }

  /** The position some pixels further down, or up, but never above the top. */
  shift(start: RowPosition, distance: number): RowPosition {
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

  /** The position at which the view shows the end. */
  get end(): RowPosition {
    if (this.#end) return this.#end;
    const row = this.count - 1;
    const end = this.shift({ row, pixels: this.heightOf(row) }, PADDING_Y - this.metrics.height);
    // A height is a whole number of pixels, and rows need not be.
    return (this.#end = end.row === 0 && end.pixels < 1 - PADDING_Y ? TOP : end);
  }

  /** Whether the view can be scrolled further down than a position. Far from the end, that takes no heights. */
  isBeforeEnd(position: RowPosition): boolean {
    return (this.count - position.row - 2) * this.lineHeight > this.metrics.height || isAbove(position, this.end);
  }

  extentOf({ row, pixels }: RowPosition): number {
    if (this.uniform) return PADDING_Y + row * this.lineHeight + pixels;
    const [first, last] = (this.#estimated ??= this.#estimatedRows());
    const isEstimated = row >= first && row < last && pixels > 0;
    let extent = PADDING_Y + pixels * (isEstimated ? this.#estimate(row, row + 1) / this.heightOf(row) : 1);
    extent += this.#estimate(first, clamp(row, first, last));
    for (let at = 0; at < Math.min(row, first); at++) extent += this.heightOf(at);
    for (let at = last; at < row; at++) extent += this.heightOf(at);
    return extent;
  }

  positionAt(extent: number): RowPosition {
    if (this.uniform) return this.shift(TOP, extent);
    const [first, last] = (this.#estimated ??= this.#estimatedRows());
    const distance = extent - this.extentOf({ row: first, pixels: 0 });
    if (distance < 0 || first === last) return this.shift(TOP, extent);
    const row = first + firstIndexWhere(last - first, (count) => this.#estimate(first, first + count + 1) > distance);
    const scale = row < last ? this.heightOf(row) / this.#estimate(row, row + 1) : 1;
    return this.shift({ row, pixels: 0 }, (distance - this.#estimate(first, row)) * scale);
  }

  /** The height of all rows in lines, or `limit` if that is less. */
  linesUpTo(limit: number): number {
    if (this.uniform || this.count >= limit) return Math.min(this.count, limit);
    let lines = 0;
    for (let row = 0; row < this.count && lines < limit; row++) lines += this.heightOf(row) / this.lineHeight;
    return Math.min(lines, limit);
  }

  /** The height of some rows, as the projection knows it. */
  #estimate(from: number, to: number): number {
    const pixelsBefore = (row: number) => seekLine(this.state.lines, 'rows', row).pixels;
    return (to - from) * this.lineHeight + pixelsBefore(to) - pixelsBefore(from);
  }

  #estimatedRows(): [first: number, last: number] {
    const { end } = this;
    const exactRows = (start: number, step: number, most: number) => {
      let count = 0;
      for (let pixels = 0; count < Math.min(most, EXACT_ROWS) && pixels < EXACT_PIXELS; count++) {
        pixels += this.subRowCount(start + count * step) * this.lineHeight;
      }
      return count;
    };
    const first = exactRows(0, 1, end.row);
    return [first, end.row - exactRows(end.row - 1, -1, end.row - first)];
  }

  /** The counts of sub-rows that still hold in `next`. Typing within a row keeps those of all the others. */
  #carryOver({ state, count }: RowHeights, change?: Change): Map<number, number> | undefined {
    const { doc, hidden, lines, options, viewMetrics } = this.state;
    const isAlike = options === state.options && viewMetrics === state.viewMetrics && count === this.count;
    if (!isAlike || this.#subRows.size > MAX_CACHED_ROWS) return undefined;
    if (state === this.state) return this.#subRows;
    if (lines !== state.lines || hasInlines(state) || hasInlines(this.state)) return undefined;
    if (doc === state.doc) return hidden === state.hidden ? this.#subRows : undefined;
    if (change?.sectionCount !== 1 || change.before !== doc || hidden.size !== state.hidden.size) return undefined;
    const { newFrom, newTo } = change.section(0);
    const row = ifLoaded(() => rowAt(state, newFrom));
    if (row === undefined || row !== ifLoaded(() => rowAt(state, newTo))) return undefined;
    this.#subRows.delete(row);
    return this.#subRows;
  }
}
