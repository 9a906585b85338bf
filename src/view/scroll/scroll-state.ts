import { RowLayout } from '../../state/rows/row-layout.js';
import { rowAt, rowSpan } from '../../state/rows/rows.js';
import type { EditorState, ScrollRequest } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { DrawnRow } from '../frame/drawn-rows.js';
import type { Geometry } from '../measure/geometry.js';
import { PADDING_X, PADDING_Y, type Metrics } from '../measure/metrics.js';
import { isAbove, TOP, type RowHeights, type ScrollPosition } from './row-heights.js';

/** Where a view looks. It follows the text through edits, folds and wrapping, so that what is in view stays there. */
export class ScrollState {
  position = TOP;
  left = 0;
  /** The widest row that has been in view, which sets how far the view goes sideways. */
  private widest = { offset: 0, width: 0 };
  /** The offset at which the top row starts, and the state of which that is true. */
  private anchor: { offset: number | undefined; state: EditorState } | undefined;

  clone(): ScrollState {
    return Object.assign(new ScrollState(), this);
  }

  follow(state: EditorState, change: Change | undefined): void {
    const { anchor, widest } = this;
    if (!anchor || (anchor.state.doc === state.doc && anchor.state.hidden === state.hidden)) return;
    if (anchor.state.documentId !== state.documentId) return void Object.assign(this, new ScrollState());
    const known = change?.before.length === anchor.state.doc.length ? change : undefined;
    if (known) {
      const { from, to } = known.section(known.sectionIndexAt(widest.offset));
      const isGone = from <= widest.offset && widest.offset < to;
      this.widest = { offset: known.mapOffset(widest.offset), width: isGone ? 0 : widest.width };
    }
    // A view at the very top stays there, and shows what is inserted.
    if (!anchor.offset) return;
    const offset = Math.min(known?.mapOffset(anchor.offset) ?? anchor.offset, state.doc.length);
    this.position = { ...this.position, row: ifLoaded(() => rowAt(state, offset)) ?? this.position.row };
  }

  /** Keeps the position within the document, and notes the text that it shows. */
  settle(heights: RowHeights, end: ScrollPosition): void {
    const { state } = heights;
    const row = Math.min(this.position.row, heights.count - 1);
    const position = { row, pixels: Math.min(this.position.pixels, heights.heightOf(row)) };
    this.position = isAbove(position, end) ? heights.shift(position, 0) : end;
    this.anchor = { state, offset: ifLoaded(() => rowSpan(state, this.position.row).from) };
  }

  revealRow({ offset, align, rows = 0 }: ScrollRequest, heights: RowHeights, { height, lineHeight }: Metrics): void {
    const { state } = heights;
    const layout = new RowLayout(state, rowAt(state, offset));
    const { head, upstream } = state.selection.main;
    const subRow = layout.subRowAt(layout.indexAt(offset), upstream && offset === head);
    const target = { row: layout.span.row, pixels: subRow * lineHeight };
    const start = heights.shift(this.position, rows * lineHeight);
    const atTop = heights.shift(target, -PADDING_Y);
    const atBottom = heights.shift(target, Math.min(lineHeight + PADDING_Y - height, -PADDING_Y));
    const nearest = isAbove(atTop, start) ? atTop : isAbove(start, atBottom) ? atBottom : start;
    const isInSight = !isAbove(target, start) && !isAbove(start, heights.shift(target, lineHeight - height));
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
    for (const { layout, content } of rows) {
      // Only a long row can be wider than the view when it wraps, since it counts a wide character as one cell.
      if (!layout || (wraps && !layout.isLong)) continue;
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
