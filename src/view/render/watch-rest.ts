import { afterPause } from '../after-pause.js';
import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

const REST_MILLISECONDS = 500;
const WHEEL_MILLISECONDS = 150;

/** Has the caret blink only at rest. Its animation would add to the cost of each key and of each step of a wheel. */
export function blinkAtRest(view: MountedView, content: HTMLElement): () => void {
  let isResting = false;
  const rest = afterPause(REST_MILLISECONDS, () => {
    content.toggleAttribute('data-resting', (isResting = true));
    view.placeInput();
  });
  let seen: unknown[] = [];
  function wake(): void {
    const { state, focused, mainCaret, drawnOffset, scrollLeft } = view.getFrame();
    const now = [state.selection, focused, !mainCaret, drawnOffset, scrollLeft];
    if (now.every((fact, index) => fact === seen[index])) return;
    seen = now;
    if (isResting) content.toggleAttribute('data-resting', (isResting = false));
    if (focused && mainCaret) rest.delay();
    else rest.cancel();
  }
  wake();
  return endAll(view.subscribe(wake), rest.cancel, () => content.removeAttribute('data-resting'));
}

/** Covers the rows while a wheel turns, so that those which pass under a still pointer fire no events. */
export function coverWhileWheeling(scroller: HTMLElement, rows: HTMLElement): () => void {
  let stopListening: (() => void) | undefined;
  function uncover(): void {
    pause.cancel();
    stopListening = void stopListening?.();
    rows.removeAttribute('data-wheeling');
  }
  const pause = afterPause(WHEEL_MILLISECONDS, uncover);
  function wheel(): void {
    pause.delay();
    if (stopListening) return;
    rows.setAttribute('data-wheeling', '');
    stopListening = listen(scroller, { pointermove: uncover });
  }
  return endAll(listen(scroller, { wheel }, { passive: true }), uncover);
}
