import { autoUpdate, computePosition, flip, hide, offset, shift, size, type Placement } from '@floating-ui/dom';

const padding = 6;

/** An anchor that has stood still for this many frames is left alone. It may be a popup, which is placed a frame late. */
const STILL_FRAMES = 3;

export interface Following {
  /** Call this when an anchor that is a function may have moved. */
  check(): void;
  stop(): void;
}

/** Keeps a popup beside its anchor and inside the window. While nothing moves, it does no work. */
export function followAnchor(
  popup: HTMLElement,
  anchor: Element | (() => DOMRect | undefined),
  placement: Placement,
  gap: number,
): Following {
  const { style } = popup;
  const isVirtual = typeof anchor === 'function';
  // An anchor that has no place now counts as one that is out of sight.
  const absent = { x: -1e4, y: -1e4, left: -1e4, top: -1e4, right: -1e4, bottom: -1e4, width: 0, height: 0 };
  // What clips the part around the popup clips its anchor too.
  const contextElement = popup.parentElement ?? undefined;
  const reference = isVirtual ? { getBoundingClientRect: () => anchor() ?? absent, contextElement } : anchor;
  const middleware = [
    offset(gap),
    flip({ padding, flipAlignment: false, crossAxis: false }),
    shift({ padding }),
    size({ padding, apply: ({ availableHeight }) => style.setProperty('--rw-popup-room', `${availableHeight}px`) }),
    hide(),
  ];
  async function place() {
    const { scrollTop } = popup;
    // Remove the height limit, so that flipping uses the full height of the content.
    style.removeProperty('--rw-popup-room');
    const result = await computePosition(reference, popup, { strategy: 'fixed', placement, middleware });
    style.left = `${Math.round(result.x)}px`;
    style.top = `${Math.round(result.y)}px`;
    if (popup.scrollTop < scrollTop) popup.scrollTop = scrollTop;
    // The first placement may limit a menu's height so that its focused item is out of view.
    if (!popup.dataset.placement) popup.querySelector(':focus')?.scrollIntoView?.({ block: 'nearest' });
    popup.dataset.placement = result.placement;
    // Where nothing is laid out, as in jsdom, every anchor would count as hidden.
    popup.toggleAttribute('data-anchor-hidden', popup.offsetWidth > 0 && !!result.middlewareData.hide?.referenceHidden);
  }
  if (!isVirtual) return { check() {}, stop: autoUpdate(reference, popup, () => void place()) };

  let placedAt = '';
  let framesLeft = 0;
  let request = 0;
  function hasMoved(): boolean {
    const { x, y, width, height } = reference.getBoundingClientRect();
    return placedAt !== (placedAt = [x, y, width, height].join());
  }
  function look() {
    if (hasMoved()) {
      framesLeft = STILL_FRAMES;
      void place();
    }
    request = --framesLeft > 0 ? requestAnimationFrame(look) : 0;
  }
  function check() {
    framesLeft = STILL_FRAMES;
    request ||= requestAnimationFrame(look);
  }
  const stopUpdates = autoUpdate(reference, popup, () => {
    hasMoved();
    void place();
    check();
  });
  // The box may lie in a scroller that is not around the popup.
  const page = popup.ownerDocument;
  page.addEventListener('scroll', check, true);
  return {
    check,
    stop() {
      stopUpdates();
      page.removeEventListener('scroll', check, true);
      cancelAnimationFrame(request);
    },
  };
}
