import { placeInRow } from '../../state/rows/coordinates.js';
import { nextGraphemeBoundary } from '../../text/graphemes.js';
import { clamp, firstIndexWhere } from '../../text/positions.js';
import type { Hit } from '../editor-view.js';
import type { Geometry } from './geometry.js';
import type { DrawnFrame } from '../frame/drawn-frame.js';

/** What lies at a point, given in pixels from the first column and from the top of the first row in view. */
export function hitTest(
  { drawn, state, lineHeight, charWidth }: DrawnFrame,
  geometry: Geometry,
  x: number,
  y: number,
): Hit | undefined {
  const row = drawn[Math.max(0, firstIndexWhere(drawn.length, (index) => drawn[index]!.box.top > y) - 1)];
  if (!row?.layout) return undefined;
  const { layout, box, content } = row;
  const piece = content.pieces[clamp(Math.floor((y - box.top) / lineHeight), 0, content.pieces.length - 1)]!;
  const { index, under } = geometry.indexAt(piece, x);
  const excess = index === layout.length ? Math.max(0, Math.round((x - geometry.xAt(piece, index)) / charWidth)) : 0;
  const { subRow } = piece;
  const column = piece.plain ? Math.max(0, Math.round(x / charWidth)) : layout.cellAt(index, subRow) + excess;
  const hit = { place: placeInRow(layout, subRow, index, excess), position: { row: box.row, subRow, column } };
  if (under === undefined || y < box.top || y >= box.top + box.textHeight) return hit;

  const fold = layout.parts.find((part) => part.label && part.index <= under && under < part.index + part.label.length);
  // An insert is no text of the document.
  if (fold && fold.from === fold.to) return hit;
  const from = fold?.from ?? layout.offsetAt(under);
  return { ...hit, over: { from, to: fold?.to ?? nextGraphemeBoundary(state.doc, from) } };
}
