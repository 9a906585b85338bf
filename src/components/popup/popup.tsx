import { forwardRef, useImperativeHandle, useLayoutEffect, useRef, type HTMLAttributes } from 'react';
import { useEditorView } from '../../view/react/context.js';
import type { Following } from './follow-anchor.js';

export type PopupPlacement = `${'top' | 'bottom' | 'left' | 'right'}${'' | '-start' | '-end'}`;

export interface PopupProps extends HTMLAttributes<HTMLDivElement> {
  /**
   * An element, or a function that gives a box in client pixels. The function may be inline. It is asked after each
   * render, scroll, resize and frame of the editor, and then for as long as the box keeps moving.
   */
  readonly anchor: Element | (() => DOMRect | undefined);
  /** The side that is tried first. @default 'bottom-start' */
  readonly placement?: PopupPlacement;
  /** Pixels between anchor and popup. @default 4 */
  readonly gap?: number;
}

/**
 * A box in the top layer, open for as long as it is rendered. It stays where it is in the DOM, so it has the theme of
 * the part around it.
 */
export const Popup = /* @__PURE__ */ forwardRef<HTMLDivElement, PopupProps>(function Popup(
  { anchor, placement = 'bottom-start', gap = 4, className = '', ...props },
  ref,
) {
  const own = useRef<HTMLDivElement>(null);
  const measure = useRef<() => DOMRect | undefined>(() => undefined);
  const following = useRef<Following | undefined>(undefined);
  const view = useEditorView();
  const element = typeof anchor === 'function' ? undefined : anchor;
  useImperativeHandle(ref, () => own.current!, []);
  useLayoutEffect(() => {
    measure.current = typeof anchor === 'function' ? anchor : () => anchor.getBoundingClientRect();
    following.current?.check();
  });
  useLayoutEffect(() => view?.subscribe(() => following.current?.check()), [view]);
  useLayoutEffect(() => {
    const popup = own.current!;
    if (popup.showPopover && !popup.matches(':popover-open')) {
      popup.popover = 'manual';
      popup.showPopover();
    }
    let ended = false;
    import('./follow-anchor.js').then(
      ({ followAnchor }) => {
        if (!ended) following.current = followAnchor(popup, element ?? (() => measure.current()), placement, gap);
      },
      // Offline, a popup that does not follow its anchor is better than none.
      () => {
        const box = measure.current();
        if (box) popup.style.inset = `min(${box.bottom}px, 100% - ${popup.offsetHeight}px) auto auto ${box.left}px`;
        popup.dataset.placement = 'bottom-start';
      },
    );
    return () => {
      ended = true;
      following.current?.stop();
      following.current = undefined;
    };
  }, [element, placement, gap]);
  return <div {...props} ref={own} className={`rw-popup ${className}`} />;
});
