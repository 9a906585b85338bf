import { rowCount } from '../../state/rows/rows.js';
import type { Frame } from '../../view/editor-view.js';

/** The pixels of one row of the map. */
export const ROW_HEIGHT = 2;

const toFraction = (value: number) => Math.max(0, Math.min(value, 1));

/**
 * Where the map stands. It shows as many rows as fit, and slides so that it reaches the end of the document together
 * with the view. Rows count from the top of the document, and may be fractions.
 */
export function geometryOf({ state, rows, offset, height }: Frame) {
  const count = rowCount(state);
  const [first, last] = [rows[0], rows.at(-1)];
  const top = first ? first.row + toFraction(-offset / first.height) : 0;
  const bottom = last ? last.row + toFraction((height - offset - last.top) / last.height) : 0;
  const [mapRows, lastTop] = [height / ROW_HEIGHT, count - (bottom - top)];
  const mapTop = count > mapRows && lastTop > 0 ? (top / lastTop) * (count - mapRows) : 0;
  /** The rows that the view moves for each pixel that the slider does. */
  const rowsPerPixel = lastTop / Math.max(1, (Math.min(count, mapRows) - (bottom - top)) * ROW_HEIGHT);
  return { count, top, bottom, mapTop, mapRows, rowsPerPixel };
}
