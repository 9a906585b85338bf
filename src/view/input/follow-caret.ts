import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

const NEAREST = { block: 'nearest', inline: 'nearest', behavior: 'instant' } as const;

/** Scrolls the page to a caret that the user's keys have moved, as for a `<textarea>`. The app's calls leave it alone. */
export function followCaret(view: MountedView): () => void {
  const { input } = view.elements!;
  let frame = 0;

  function watch(): void {
    const { scrollRequest } = view.store.getState();
    // By the next frame the input stands at the caret, and the layout that this needs is due anyway.
    frame ||= requestAnimationFrame(() => {
      frame = 0;
      const hasMoved = view.store.getState().scrollRequest !== scrollRequest;
      if (hasMoved && view.getFrame().focused) input.scrollIntoView?.(NEAREST);
    });
  }

  const listeners = { keydown: watch, beforeinput: watch, paste: watch, cut: watch };
  return endAll(listen(input, listeners, { capture: true }), () => cancelAnimationFrame(frame));
}

/** Scrolls the page until it shows that part of an element which lies within `reach` of a point. */
export function revealAround(element: HTMLElement, x: number, y: number, reach: number): void {
  const { top, right, bottom, left } = element.getBoundingClientRect();
  const insets = [y - top, right - x, bottom - y, x - left].map((distance) => `${Math.min(0, reach - distance)}px`);
  element.style.scrollMargin = insets.join(' ');
  element.scrollIntoView?.(NEAREST);
  element.style.scrollMargin = '';
}
