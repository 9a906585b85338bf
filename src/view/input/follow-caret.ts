import type { EditorUpdate } from '../../state/store/dispatcher.js';
import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

const NEAREST = { block: 'nearest', inline: 'nearest', behavior: 'instant' } as const;

/**
 * Scrolls the page to a caret that the user's keys have moved, as for a `<textarea>`. The app's calls leave it alone.
 * For text that it has inserted into the input, the browser does so itself.
 */
export function followCaret(view: MountedView): () => void {
  const { input } = view.elements!;
  let frame = 0;
  let latest: Event | undefined;

  function onUpdate({ state, previous }: EditorUpdate): void {
    if (state.scrollRequest === previous.scrollRequest || !latest?.eventPhase) return;
    // By the next frame the input stands at the caret, and the layout that this needs is due anyway.
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      if (view.getFrame().focused) input.scrollIntoView?.(NEAREST);
    });
  }

  const note = (event: Event) => (latest = event);
  return endAll(
    listen(input, { keydown: note, beforeinput: note, paste: note, cut: note }, { capture: true }),
    view.store.subscribe(onUpdate),
    () => cancelAnimationFrame(frame),
  );
}

/** Scrolls the page until it shows that part of an element which lies within `reach` of a point. */
export function revealAround(element: HTMLElement, x: number, y: number, reach: number): void {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const insets = [y - top, right - x, bottom - y, x - left].map((distance) => `${Math.min(0, reach - distance)}px`);
  element.style.scrollMargin = insets.join(' ');
  element.scrollIntoView?.(NEAREST);
  element.style.scrollMargin = '';
}
