import type { CellRounding } from '../../text/cells.js';
import { checkIndex, type ModelPosition } from '../../text/positions.js';
import { RowLayout } from './row-layout.js';
import { rowAt, rowCount } from './rows.js';
import { SelectionRange } from '../selection/selection.js';
import type { EditorState } from '../store/state.js';

/** A place as the eye sees it, after folding and wrapping. */
export interface ViewPosition {
  /** Counts the lines that folding leaves. */
  readonly row: number;
  /** Counts the parts of a wrapped row. Absent where it is 0. */
  readonly subRow?: number;
  /** Counts cells: a tab reaches to its stop, and a wide character takes two. */
  readonly column: number;
}

/** An offset, with what tells apart the places on screen that share it. */
export interface CaretPlace {
  readonly offset: number;
  /** Cells past the end of the line, in virtual space. */
  readonly space?: number;
  /** At a wrap, the end of the upper sub-row rather than the start of the lower. */
  readonly upstream?: boolean;
}

export function headOf({ head, headSpace, upstream }: SelectionRange): CaretPlace {
  return { offset: head, space: headSpace, upstream };
}

export function anchorOf({ anchor, anchorSpace }: SelectionRange): CaretPlace {
  return { offset: anchor, space: anchorSpace };
}

export function rangeBetween(anchor: CaretPlace, head = anchor, goalColumn?: number): SelectionRange {
  const details = { anchorSpace: anchor.space, headSpace: head.space, upstream: head.upstream, goalColumn };
  return new SelectionRange(anchor.offset, head.offset, details);
}

function toPlace(place: number | CaretPlace): CaretPlace {
  return typeof place === 'number' ? { offset: place } : place;
}

/** Like `doc.positionAt`, but the column counts virtual space too. */
export function modelPositionAt(state: EditorState, place: number | CaretPlace): ModelPosition {
  const { offset, space = 0 } = toPlace(place);
  const { line, column } = state.doc.positionAt(offset);
  return { line, column: column + space };
}

export function placeAtModelPosition(state: EditorState, position: ModelPosition): CaretPlace {
  const offset = state.doc.offsetAt(position);
  return { offset, space: position.column - (offset - state.doc.lineStart(position.line)) };
}

export function viewPositionAt(state: EditorState, place: number | CaretPlace): ViewPosition {
  const { offset, space = 0, upstream } = toPlace(place);
  const row = rowAt(state, offset);
  const layout = new RowLayout(state, row);
  const index = layout.indexAt(offset);
  const subRow = layout.subRowAt(index, upstream);
  const column = layout.cellAt(index, subRow) + space;
  return subRow > 0 ? { row, subRow, column } : { row, column };
}

/** A column past the end of the row gives its end, with the rest as `space`. */
export function placeAtViewPosition(state: EditorState, position: ViewPosition, rounding?: CellRounding): CaretPlace {
  const { row, subRow = 0, column } = position;
  const layout = new RowLayout(state, row);
  checkIndex('Sub-row', subRow, layout.subRowCount - 1);
  const { index, excess } = layout.indexAtCell(subRow, column, rounding);
  return placeInRow(layout, subRow, index, excess);
}

export function placeInRow(layout: RowLayout, subRow: number, index: number, excess: number): CaretPlace {
  const offset = layout.offsetAt(index);
  if (subRow === layout.subRowCount - 1) return { offset, space: excess };
  return { offset, upstream: index === layout.subRowStart(subRow + 1) };
}

export function viewToModel(state: EditorState, position: ViewPosition): ModelPosition {
  return modelPositionAt(state, placeAtViewPosition(state, position));
}

export function modelToView(state: EditorState, position: ModelPosition): ViewPosition {
  return viewPositionAt(state, placeAtModelPosition(state, position));
}

/** The same column, `distance` sub-rows further down or up. `undefined` where that lies outside the document. */
export function shiftViewPosition(state: EditorState, start: ViewPosition, distance: number): ViewPosition | undefined {
  const { column } = start;
  const isInside = (row: number) => row >= 0 && row < rowCount(state);
  if (!state.options.wrap) return isInside(start.row + distance) ? { row: start.row + distance, column } : undefined;

  const heightOf = (row: number) => new RowLayout(state, row).subRowCount;
  let { row } = start;
  let subRow = (start.subRow ?? 0) + distance;
  while (subRow < 0) {
    if (!isInside(--row)) return undefined;
    subRow += heightOf(row);
  }
  for (let height; subRow >= (height = heightOf(row)); subRow -= height) if (!isInside(++row)) return undefined;
  return { row, subRow, column };
}
