import type { Frame } from '../editor-view.js';
import type { RowHeights, RowPosition } from '../scroll/row-heights.js';
import { reuse } from '../shallow-equal.js';
import type { DrawnFrame } from './drawn-frame.js';
import type { DrawnRow } from './drawn-rows.js';

/** If a frame's drawn rows fill the view at a position: where they then lie, and how far they reach beyond it. */
export function coveredBy({ drawn, height }: DrawnFrame, position: RowPosition, heights: RowHeights) {
  const [first, last] = [drawn[0], drawn.at(-1)];
  const atTop = first && drawn[position.row - first.box.row];
  if (!atTop || !first.isWhole || !last!.isWhole) return undefined;
  const offset = Math.round(atTop.blocks.above - atTop.box.top - position.pixels) || 0;
  const above = first.blocks.above - offset;
  const below = offset + last!.box.top + last!.box.height - height;
  if (below < 0 && last!.box.row < heights.count - 1) return undefined;
  // A pixel less, lest rounding add a row each time.
  return { offset, overscan: [Math.max(0, above - 1), Math.max(0, below - 1)] as const };
}

type FrameRows = Pick<Frame, 'rows' | 'offset' | 'drawnRows' | 'drawnOffset'>;

/** Picks those in view from the drawn rows. Whatever has not changed since `earlier` keeps its identity. */
export function rowsInView(
  drawn: readonly DrawnRow[],
  drawnOffset: number,
  height: number,
  earlier?: FrameRows,
): FrameRows {
  const drawnRows = reuse(
    earlier?.drawnRows,
    drawn.map(({ box }) => box),
  );
  const inView = drawn.filter(({ box, blocks }) => {
    const top = drawnOffset + box.top;
    return top - blocks.above < height && top + box.textHeight + blocks.below > 0;
  });
  const shift = inView[0]?.box.top ?? 0;
  const isSame =
    drawnRows === earlier?.drawnRows &&
    inView.length === earlier.rows.length &&
    inView[0]?.box.row === earlier.rows[0]?.row;
  const boxes = () => inView.map(({ box }) => (shift ? { ...box, top: box.top - shift } : box));
  const rows = inView.length === drawn.length ? drawnRows : isSame ? earlier.rows : reuse(earlier?.rows, boxes());
  return { rows, offset: drawnOffset + shift, drawnRows, drawnOffset };
}
