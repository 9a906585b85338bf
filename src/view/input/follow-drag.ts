import { Mapping } from '../../text/mapping.js';
import { clamp } from '../../text/positions.js';
import type { EditorView, Hit } from '../editor-view.js';
import { endAll, listen } from '../listen.js';
import { revealAround } from './follow-caret.js';

/** Pixels of scrolling in each millisecond, for each pixel by which the pointer is outside the text area. */
const SPEED = 0.02;

/** The page scrolls where the pointer is nearer than this to its edge, once the pointer has moved by the slop. */
const EDGE_PIXELS = 20;
const SLOP_PIXELS = 4;

interface Point {
  readonly clientX: number;
  readonly clientY: number;
}

/**
 * Tells what lies under the pointer until it is released, or the result is called. While the pointer is outside the
 * text area the view scrolls towards it, and near the page's edge the page does.
 * `since` holds the outside edits since the press, such as those of a stream, and is absent after any other edit.
 * `grip` is how far from its place in the text a finger holds a handle.
 */
export function followDrag(
  view: EditorView,
  start: Point,
  onMove: (hit: Hit, since: Mapping | undefined) => void,
  grip = { x: 0, y: 0 },
): () => void {
  const { body } = view.elements!;
  let point = start;
  let request = 0;
  let lastTime = 0;
  let since: Mapping | undefined = new Mapping();

  function track(time: number): void {
    const { left, top, width } = body.getBoundingClientRect();
    const frame = view.getFrame();
    const scale = width / body.offsetWidth;
    const [clientX, clientY] = [point.clientX - grip.x, point.clientY - grip.y];
    const [x, y] = [clamp(clientX, left, left + frame.width * scale), clamp(clientY, top, top + frame.height * scale)];
    const step = SPEED * clamp(time - lastTime, 0, 50);
    const pixels = (distance: number) => Math.sign(distance) * Math.ceil(Math.abs(distance) * step);
    lastTime = time;
    cancelAnimationFrame(request);
    if (x !== clientX || y !== clientY) {
      view.scrollBy(pixels(clientX - x), pixels(clientY - y));
      request = requestAnimationFrame(track);
    }
    const hit = view.hitTest(x, y);
    if (hit) onMove(hit, since);
    // The page's `scroll` event then brings the next step.
    const isDrag = Math.hypot(point.clientX - start.clientX, point.clientY - start.clientY) > SLOP_PIXELS;
    if (isDrag) revealAround(body, x, y, EDGE_PIXELS);
  }

  // A frame would take the release for itself. Capturing the pointer instead would give the click another target.
  const shields = [...body.ownerDocument.querySelectorAll('iframe, embed, object')].map((frame) =>
    frame.animate?.({ pointerEvents: ['none', 'none'] }, { fill: 'forwards' }),
  );
  const stop = endAll(
    view.store.subscribe(({ state, previous, change, transactions }) => {
      if (state.documentId !== previous.documentId || transactions.some(({ history }) => history)) since = undefined;
      else if (change) since = since?.compose(change);
    }),
    () => shields.forEach((shield) => shield?.cancel()),
    listen(
      body.ownerDocument,
      {
        pointermove(event) {
          if (event.buttons === 0) return stop();
          point = event;
          track(performance.now());
        },
        scroll: () => point !== start && track(performance.now()),
        pointerup: () => stop(),
        mouseup: () => stop(),
        pointercancel: () => stop(),
      },
      { capture: true },
    ),
    () => cancelAnimationFrame(request),
  );
  return stop;
}
