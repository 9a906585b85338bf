import { useRef, useState, type HTMLAttributes, type RefObject } from 'react';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { usePart } from '../part.js';
import { Popup, type PopupPlacement } from '../popup/popup.js';

interface HintDocumentationProps extends HTMLAttributes<HTMLDivElement> {
  readonly list: RefObject<HTMLElement | null>;
  /** The index of the selected hint. */
  readonly active: number;
}

/** The pane's width in the style sheet, with its gaps. */
const ROOM = 332;

/** The pane beside the list or, where there is no room, on the side of it that is away from the text. */
export function HintDocumentation({ list, active, children, ...props }: HintDocumentationProps) {
  const pane = useRef<HTMLDivElement>(null);
  const [placement, setPlacement] = useState<PopupPlacement>('right-start');
  useBrowserLayoutEffect(() => void (pane.current!.scrollTop = 0), [active]);

  function anchor() {
    const element = list.current;
    if (!element?.dataset.placement || element.hasAttribute('data-anchor-hidden')) return undefined;
    const box = element.getBoundingClientRect();
    const isAbove = element.dataset.placement.startsWith('top');
    const side = box.right + ROOM <= element.ownerDocument.documentElement.clientWidth ? 'right' : 'left';
    const isBeside = side === 'right' || box.left >= ROOM;
    setPlacement(isBeside ? `${side}-${isAbove ? 'end' : 'start'}` : isAbove ? 'top-start' : 'bottom-start');
    return box;
  }

  return (
    <Popup
      role="note"
      tabIndex={0}
      data-text={typeof children === 'string' ? '' : undefined}
      {...usePart('hint-documentation', props)}
      ref={pane}
      anchor={anchor}
      placement={placement}
      // The focus stays in the text.
      onMouseDown={(event) => event.preventDefault()}
    >
      <div data-rw-slot="">{children}</div>
    </Popup>
  );
}
