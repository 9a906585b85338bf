import { clamp } from '../../text/positions.js';
import { placeInRow, rangeBetween, viewPositionAt, type CaretPlace } from '../rows/coordinates.js';
import { RowLayout } from '../rows/row-layout.js';
import { rowCount } from '../rows/rows.js';
import { EditorSelection, type BoxCorner, type SelectionRange } from './selection.js';
import type { EditorState } from '../store/state.js';

/** A column selection stops growing at this many rows. */
export const MAX_BOX_ROWS = 100_000;
/** Every command on a box needs all of its pages in memory. */
const MAX_PAGED_BOX_ROWS = 10_000;

/** The columns of a box count from the start of the row, wherever that wraps. */
export function unwrapped(state: EditorState): EditorState {
  return state.options.wrap ? { ...state, options: { ...state.options, wrap: false } } : state;
}

export function boxCornerAt(state: EditorState, place: number | CaretPlace): BoxCorner {
  return viewPositionAt(unwrapped(state), place);
}

/**
 * A range for each row between two corners, which are clamped to the document. An edge inside a tab or a wide
 * character goes to its nearer side, and one past the end of a row stands in virtual space. O(rows).
 */
export function boxSelection(state: EditorState, anchor: BoxCorner, head: BoxCorner): EditorSelection {
  const flat = unwrapped(state);
  const first = clamp(anchor.row, 0, rowCount(state) - 1);
  const reach = (state.doc.paged ? MAX_PAGED_BOX_ROWS : MAX_BOX_ROWS) - 1;
  const last = clamp(clamp(head.row, 0, rowCount(state) - 1), first - reach, first + reach);
  const box = {
    anchor: { row: first, column: Math.max(0, anchor.column) },
    head: { row: last, column: Math.max(0, head.column) },
  };
  const ranges: SelectionRange[] = [];
  for (let row = Math.min(first, last); row <= Math.max(first, last); row++) {
    const layout = new RowLayout(flat, row);
    const placeAt = ({ column }: BoxCorner) => {
      const { index, excess } = layout.indexAtCell(0, column);
      return placeInRow(layout, 0, index, excess);
    };
    ranges.push(rangeBetween(placeAt(box.anchor), placeAt(box.head)));
  }
  return new EditorSelection(ranges, last < first ? 0 : ranges.length - 1, box);
}
