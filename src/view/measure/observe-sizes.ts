import { afterPause } from '../after-pause.js';
import { endAll } from '../listen.js';

/** While a splitter or a window's edge is dragged sideways, the text is laid out this often, and after this pause. */
const DRAG_MILLISECONDS = 150;
const PAUSE_MILLISECONDS = 70;

/** Calls `onResize`, which says whether it changed anything, when one of the elements changes its size. */
export function observeSizes(
  elements: readonly Element[],
  onResize: (entries: ResizeObserverEntry[]) => boolean,
): () => void {
  // An editor may have been put into another window, whose frames are its own.
  const window = elements[0]?.ownerDocument.defaultView;
  if (!window?.ResizeObserver) return () => {};
  let request = 0;
  const observe = () => elements.forEach((element) => observer.observe(element));
  const observer = new window.ResizeObserver((entries) => {
    if (!onResize(entries)) return;
    // The new rows may resize the editor again within this frame, which an observer would report as an error.
    observer.disconnect();
    request = window.requestAnimationFrame(observe);
  });
  observe();
  return () => {
    observer.disconnect();
    window.cancelAnimationFrame(request);
  };
}

/** As `observeSizes`, for a text area's room and font. Changes of its width alone that follow closely are put together. */
export function observeResizing(scroller: HTMLElement, probe: HTMLElement, onResize: () => boolean): () => void {
  let size: DOMRectReadOnly | undefined;
  let widthTakenAt = -Infinity;
  const pause = afterPause(PAUSE_MILLISECONDS, takeWidth);
  function takeWidth(): boolean {
    pause.cancel();
    widthTakenAt = performance.now();
    return onResize();
  }
  const stop = observeSizes([scroller, ...probe.children], (entries) => {
    const earlier = size;
    size = entries.find(({ target }) => target === scroller)?.contentRect ?? size;
    const isOnlyWidth = entries.length === 1 && size?.height === earlier?.height && size?.width !== earlier?.width;
    if (!isOnlyWidth) return onResize();
    if (performance.now() - widthTakenAt >= DRAG_MILLISECONDS) return takeWidth();
    pause.delay();
    return false;
  });
  return endAll(stop, pause.cancel);
}
