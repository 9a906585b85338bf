import type { CaretPlace } from '../../state/rows/coordinates.js';
import { ifLoaded } from '../../text/page.js';
import { clamp } from '../../text/positions.js';
import type { Hit } from '../editor-view.js';
import type { DrawnFrame } from '../frame/drawn-frame.js';
import { caretShape, drawnRowAt } from '../frame/selection-shapes.js';
import type { Geometry } from './geometry.js';
import { hitTest } from './hit-test.js';
import { PADDING_X } from './metrics.js';

/* Converts between places in the text and the client coordinates of mouse events. `body` is the text area. */

function boxOf(body: HTMLElement) {
  const { left, top, width } = body.getBoundingClientRect();
  const scale = width / parseFloat(getComputedStyle(body).width);
  return { left, top, scale: scale > 0 && scale < Infinity ? scale : 1 };
}

export function hitAtClient(
  body: HTMLElement,
  frame: DrawnFrame,
  geometry: Geometry,
  clientX: number,
  clientY: number,
): Hit | undefined {
  const { left, top, scale } = boxOf(body);
  const x = (clientX - left) / scale + frame.scrollLeft - PADDING_X;
  const y = clamp((clientY - top) / scale, 0, frame.height - 1) - frame.drawnOffset;
  return ifLoaded(() => hitTest(frame, geometry, x, y));
}

export function clientRectAt(
  body: HTMLElement,
  frame: DrawnFrame,
  geometry: Geometry,
  place: CaretPlace,
): DOMRect | undefined {
  const { drawn, rows, scrollLeft, drawnOffset, lineHeight } = frame;
  const row = drawnRowAt(drawn, place.offset);
  const isInView = row && rows[row.box.row - (rows[0]?.row ?? 0)];
  const shape = isInView && ifLoaded(() => caretShape(row, place, geometry));
  if (!shape) return undefined;
  const { left, top, scale } = boxOf(body);
  const x = left + (shape.left + PADDING_X - scrollLeft) * scale;
  return new DOMRect(x, top + (shape.top + drawnOffset) * scale, 0, lineHeight * scale);
}
