import { RowLayout } from '../../state/rows/row-layout.js';
import { lineOfRow, rowAt, rowOfLine, rowSpan } from '../../state/rows/rows.js';
import type { ScrollPosition } from '../../state/rows/scroll-position.js';
import type { EditorState, ScrollRequest } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { DrawnRow } from '../frame/drawn-rows.js';
import type { Geometry } from '../measure/geometry.js';
import { PADDING_X, PADDING_Y, type Metrics } from '../measure/metrics.js';
import { isAbove, TOP, type RowHeights } from './row-heights.js';

/** Where a view looks. It follows the text through edits, folds and wrapping, so that what is in view stays there. */
export class ScrollState {
  position = TOP;
  left = 0;
  /** The widest row that has been in view, which sets how far the view goes sideways. */
  private widest = { offset: 0, width: 0 };
  /** The offset at which the top row starts, and the state of which that is true. */
  private anchor: { offset: number | undefined; state: Pick<EditorState, 'doc' | 'lines' | 'documentId'> } | undefined;

  clone(): ScrollState {
    return Object.assign(new ScrollState(), this);
  }

  follow(state: EditorState, change: Change | undefined): void {
    const { anchor, widest } = this;
    if (!anchor || (anchor.state.doc === state.doc && anchor.state.lines === state.lines)) return;
    if (anchor.state.documentId !== state.documentId) return void Object.assign(this, new ScrollState());
    const known = change?.before.length === anchor.state.doc.length ? change : undefined;
    if (known) {
      const { from, to } = known.section(known.sectionIndexAt(widest.offset));
      const isGone = from <= widest.offset && widest.offset < to;
      this.widest = { offset: known.mapOffset(widest.offset), width: isGone ? 0 : widest.width };
    }
    // A view in the first row stays there, and shows what is inserted.
    const { row } = this.position;
    if (row === 0) return;
    const offset = anchor.offset && Math.min(known?.mapOffset(anchor.offset) ?? anchor.offset, state.doc.length);
    const byLine = () => rowOfLine(state, Math.min(lineOfRow(anchor.state, row), state.doc.lineCount - 1));
    this.position = { ...this.position, row: ifLoaded(() => offset && rowAt(state, offset)) ?? byLine() };
  }

  /** The position as an app sees it. In the first row, the pixels count the padding too. */
  read(state: EditorState): ScrollPosition {
    const { row, pixels } = this.position;
    const line = Math.min(lineOfRow(state, row), state.doc.lineCount - 1);
    return { line, pixels: pixels + (row === 0 ? PADDING_Y : 0), left: this.left };
  }

  write({ line, pixels, left }: ScrollPosition, heights: RowHeights): void {
    const row = rowOfLine(heights.state, Math.min(line, heights.state.doc.lineCount - 1));
    this.position = heights.shift(row === 0 ? TOP : { row, pixels: 0 }, pixels);
    this.left = Math.max(0, left);
  }

  /** Keeps the position within the document, and notes the text that it shows. */
  settle(heights: RowHeights): void {
    const { state } = heights;
    const row = Math.min(this.position.row, heights.count - 1);
    const position = { row, pixels: Math.min(this.position.pixels, heights.heightOf(row)) };
    this.position = heights.isBeforeEnd(position) ? heights.shift(position, 0) : heights.end;
    // The position outlives its view, and must not keep that alive through a whole state.
    const { doc, lines, documentId } = state;
    this.anchor = { state: { doc, lines, documentId }, offset: ifLoaded(() => rowSpan(state, this.position.row).from) };
  }

  revealRow(
    { offset, align, rows = 0 }: ScrollRequest,
    heights: RowHeights,
    { height, lineHeight }: Metrics,
    coveredAbove: (line: number) => number,
  ): void {
    const { state } = heights;
    const layout = new RowLayout(state, rowAt(state, offset));
    const { head, upstream } = state.selection.main;
    const subRow = layout.subRowAt(layout.indexAt(offset), upstream && offset === head);
    const { row } = layout.span;
    const target = { row, pixels: heights.blocksOf(row).above + subRow * lineHeight };
    const start = heights.shift(this.position, rows * lineHeight);
    // What lies over the top takes at most half of the view, so it need not be asked about a line below that.
    const mayBeCovered = align === 'top' || isAbove(target, heights.shift(start, height / 2));
    const covered = mayBeCovered ? Math.min(coveredAbove(layout.span.line), height / 2) : 0;
    // Nothing else would bring the blocks above the first line back into view.
    const fitsWhole = row === 0 && target.pixels + lineHeight + PADDING_Y < height && subRow === 0;
    const atTop = fitsWhole ? TOP : heights.shift(target, -(covered || PADDING_Y));
    const atBottom = heights.shift(target, Math.min(lineHeight + PADDING_Y - height, -PADDING_Y));
    const nearest = isAbove(atTop, start) ? atTop : isAbove(start, atBottom) ? atBottom : start;
    const isInSight =
      !isAbove(heights.shift(target, -covered), start) && !isAbove(start, heights.shift(target, lineHeight - height));
    if (align === 'top') this.position = atTop;
    else if (isInSight) this.position = start;
    else this.position = align === 'center' ? heights.shift(target, (lineHeight - height) / 2) : nearest;
  }

  /** Brings an `x` into view with some room around it. Returns whether that moved the view. */
  revealX(x: number, { width, charWidth }: Metrics): boolean {
    const { left } = this;
    const room = Math.min(4 * charWidth, width / 4);
    if (x < left) this.left = x + PADDING_X + room < width ? 0 : x - room;
    else if (x + PADDING_X + 2 > left + width) this.left = Math.ceil(x + PADDING_X + room - width);
    return this.left !== left;
  }

  /** How far the view can go sideways, given the rows in view and the `x` of the caret. */
  rangeX(rows: readonly DrawnRow[], caretX: number, wraps: boolean, geometry: Geometry): number {
    const { width, charWidth } = geometry.metrics;
    let widest = wraps ? { offset: 0, width: 0 } : this.widest;
    const holdsWidest = ({ layout }: DrawnRow) =>
      layout && layout.span.from <= widest.offset && widest.offset <= layout.span.to;
    if (rows.some(holdsWidest)) widest = { offset: 0, width: 0 };
    for (const { layout, content, blocks } of rows) {
      // Only a long row can be wider than the view when it wraps, since it counts a wide character as one cell.
      if (!layout || (wraps && !layout.isLong)) continue;
      for (const { cells = 0 } of blocks.list) {
        if (cells * charWidth > widest.width) widest = { offset: layout.span.from, width: cells * charWidth };
      }
      for (const piece of content.pieces) {
        const rest = wraps ? 0 : layout.length - piece.end;
        const right = piece.left + (piece.cells + rest) * charWidth;
        if (right > widest.width) widest = { offset: layout.span.from, width: right };
      }
    }
    this.widest = widest;
    const overflow = Math.max(widest.width, caretX) + PADDING_X + 2 - width;
    return overflow > 0 ? Math.ceil(overflow + Math.min(4 * charWidth, width / 4)) : 0;
  }
}
