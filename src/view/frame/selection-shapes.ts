import { caretOffsetOf, caretStyleOf } from '../../commands/key-layers.js';
import type { SelectionRange } from '../../state/selection/selection.js';
import { headOf, type CaretPlace } from '../../state/rows/coordinates.js';
import type { EditorState } from '../../state/store/state.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';
import { clamp, firstIndexWhere } from '../../text/positions.js';
import type { DrawnRow } from './drawn-rows.js';
import type { Geometry } from '../measure/geometry.js';

/** A box one line high, in pixels from the first column and from the top of the first row in view. */
export interface Shape {
  readonly left: number;
  readonly top: number;
  readonly width: number;
}

export function drawnRowAt(rows: readonly DrawnRow[], offset: number): DrawnRow | undefined {
  return rows.find(({ layout }) => layout && layout.span.from <= offset && offset <= layout.span.to);
}

/** The caret at a place in a row, as wide as the character there if `block`. `undefined` if its line is not drawn. */
export function caretShape(
  row: DrawnRow,
  place: CaretPlace,
  geometry: Geometry,
  block?: EditorState,
): Shape | undefined {
  const { lineHeight, charWidth } = geometry.metrics;
  const { pieces } = row.content;
  const layout = row.layout!;
  const index = layout.indexAt(place.offset);
  const order = layout.subRowAt(index, place.upstream) - pieces[0]!.subRow;
  const piece = pieces[order];
  if (!piece) return undefined;
  const x = geometry.xAt(piece, index);
  let width = block ? charWidth : 0;
  if (block && index < piece.end) {
    width = Math.abs(geometry.xAt(piece, layout.indexAt(nextGraphemeBoundary(block.doc, place.offset))) - x) || width;
  }
  return { left: x + (place.space ?? 0) * charWidth, top: row.box.top + order * lineHeight, width };
}

/** The carets and the selected areas in view. O(log n) in the ranges, plus those in view. */
export function selectionShapes(state: EditorState, rows: readonly DrawnRow[], geometry: Geometry) {
  const { ranges, main } = state.selection;
  const { lineHeight, charWidth } = geometry.metrics;
  const carets: Shape[] = [];
  const areas: Shape[] = [];
  let mainCaret: Shape | undefined;
  const caretStyle = caretStyleOf(state);
  const caretOffset = caretOffsetOf(state);
  const isWide = ({ empty }: SelectionRange) => (caretStyle ? caretStyle !== 'line' : state.overwrite && empty);

  for (const row of rows) {
    const { layout, content, box } = row;
    if (!layout) continue;
    const { span, length } = layout;
    if (caretOffset === undefined && (span.to < ranges[0]!.from || span.from > ranges.at(-1)!.to)) continue;
    const shownFrom = layout.offsetAt(content.pieces[0]!.start);
    const shownTo = layout.offsetAt(content.pieces.at(-1)!.end);
    if (caretOffset !== undefined && caretOffset >= shownFrom && caretOffset <= shownTo) {
      mainCaret = caretShape(row, { offset: caretOffset }, geometry, isWide(main) ? state : undefined);
      if (mainCaret) carets.push(mainCaret);
    }
    for (let at = firstIndexWhere(ranges.length, (index) => ranges[index]!.to >= shownFrom); ; at++) {
      const range = ranges[at];
      if (!range || range.from > shownTo) break;
      const hasHead = caretOffset === undefined && range.head >= shownFrom && range.head <= shownTo;
      const caret = hasHead && caretShape(row, headOf(range), geometry, isWide(range) ? state : undefined);
      if (caret) carets.push(caret);
      if (caret && range === main) mainCaret = caret;

      const { anchorSpace = 0, headSpace = 0 } = range;
      if (range.empty && anchorSpace === headSpace) continue;
      const isForward = (range.head - range.anchor || headSpace - anchorSpace) > 0;
      const [fromSpace, toSpace] = isForward ? [anchorSpace, headSpace] : [headSpace, anchorSpace];
      const [from, to] = [layout.indexAt(range.from), layout.indexAt(range.to)];
      content.pieces.forEach((piece, order) => {
        const top = box.top + order * lineHeight;
        const add = (left: number, right: number) => {
          const last = areas.at(-1);
          if (last?.top === top && Math.abs(last.left + last.width - left) < 0.5) left = areas.pop()!.left;
          if (right > left) areas.push({ left, top, width: right - left });
        };
        const [start, end] = [clamp(from, piece.start, piece.end), clamp(to, piece.start, piece.end)];
        if (start < end) for (const [left, right] of geometry.intervals(piece, start, end)) add(left, right);
        if (piece.end < length || to < length) return;
        // Past the end of the text lie virtual space and the line break.
        const firstCell = range.from === span.to ? fromSpace : 0;
        const lastCell = range.to > span.to ? firstCell + 1 : toSpace;
        const x = lastCell > firstCell ? geometry.xAt(piece, length) : 0;
        if (lastCell > firstCell) add(x + firstCell * charWidth, x + lastCell * charWidth);
      });
    }
  }
  return { carets, areas, mainCaret, caretStyle };
}
