import { autoUpdate, computePosition, flip, hide, offset, shift, size, type Placement } from '@floating-ui/dom';

const padding = 6;

/** Keeps a popup beside its anchor and inside the window, until the result is called. */
export function followAnchor(
  popup: HTMLElement,
  anchor: Element | (() => DOMRect | undefined),
  placement: Placement,
  gap: number,
): () => void {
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
    // Flipping goes by the height that the content wants, not the one it was last cut to.
    style.removeProperty('--rw-popup-room');
    const result = await computePosition(reference, popup, { strategy: 'fixed', placement, middleware });
    style.left = `${Math.round(result.x)}px`;
    style.top = `${Math.round(result.y)}px`;
    if (popup.scrollTop < scrollTop) popup.scrollTop = scrollTop;
    // The first placing may have cut a menu short of the item that it opened on.
    if (!popup.dataset.placement) popup.querySelector(':focus')?.scrollIntoView?.({ block: 'nearest' });
    popup.dataset.placement = result.placement;
    // Where nothing is laid out, as in jsdom, every anchor would count as hidden.
    popup.toggleAttribute('data-anchor-hidden', popup.offsetWidth > 0 && !!result.middlewareData.hide?.referenceHidden);
  }
  return autoUpdate(reference, popup, () => void place(), { animationFrame: isVirtual });
}
