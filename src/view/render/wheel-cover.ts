import { afterPause } from '../after-pause.js';
import { endAll, listen } from '../listen.js';

const WHEEL_MILLISECONDS = 150;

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
