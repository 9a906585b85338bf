import { afterPause } from '../after-pause.js';
import { endAll } from '../listen.js';
import type { MountedView } from '../mounted-view.js';
import { shallowEqual } from '../shallow-equal.js';

const REST_MILLISECONDS = 500;

/** Has the caret blink only at rest. Its animation would add to the cost of each key and of each step of a wheel. */
export function blinkAtRest(view: MountedView, content: HTMLElement): () => void {
  const rest = afterPause(REST_MILLISECONDS, () => {
    content.setAttribute('data-resting', '');
    view.placeInput();
  });
  let seen: unknown[] = [];
  function wake(): void {
    const { state, focused, mainCaret, drawnOffset, scrollLeft } = view.getFrame();
    const now = [state.selection, focused, !mainCaret, drawnOffset, scrollLeft];
    if (shallowEqual(now, seen)) return;
    seen = now;
    content.removeAttribute('data-resting');
    if (focused && mainCaret) rest.delay();
    else rest.cancel();
  }
  wake();
  return endAll(view.subscribe(wake), rest.cancel, () => content.removeAttribute('data-resting'));
}
