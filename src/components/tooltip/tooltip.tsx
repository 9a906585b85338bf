import { forwardRef, type ComponentProps, type HTMLAttributes } from 'react';
import { hiddenWithin } from '../../state/rows/hidden.js';
import { defineRangeKind } from '../../state/ranges/range-kind.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { usePart } from '../part.js';
import { Popup } from '../popup/popup.js';

export interface TooltipProps extends HTMLAttributes<HTMLDivElement> {
  /** An offset in the document as it is when the offset is given. From then on the tooltip follows edits. */
  offset: number;
  /** The side of the text that it prefers. It flips where there is no room. @default 'top-start' */
  placement?: ComponentProps<typeof Popup>['placement'];
}

const anchorKind = /* @__PURE__ */ defineRangeKind<object>({
  accept: () => ({}),
  relocate(range, change) {
    const from = change.mapOffset(range.from, 'after');
    return { from, to: from };
  },
});

/** React content anchored to a place in the text. While that place is out of view it is hidden, and keeps its state. */
export const Tooltip = /* @__PURE__ */ forwardRef<HTMLDivElement, TooltipProps>(function Tooltip(
  { offset, placement = 'top-start', ...props },
  ref,
) {
  const store = useStoreFor('Tooltip');
  const view = useEditorView();
  const id = useTrackedRange(store, anchorKind, offset, () => ({ from: offset, to: offset }), {});
  const partProps = usePart('tooltip', props);

  const place = () => (id === undefined ? undefined : store.ranges(anchorKind).get(id)?.from);
  function anchor(): DOMRect | undefined {
    const at = place();
    const rect = at === undefined || hiddenWithin(store.getState(), at)[0] ? undefined : view?.rectAt(at);
    const area = view?.elements?.body.getBoundingClientRect();
    return rect && area && rect.left >= area.left && rect.left <= area.right ? rect : undefined;
  }
  const isInView = useFrame(view, () => anchor() !== undefined);

  if (id === undefined || !view) return null;
  return (
    <Popup
      role="tooltip"
      data-in-view={isInView ? '' : undefined}
      {...partProps}
      ref={ref}
      anchor={anchor}
      placement={placement}
      onFocus={(event) => {
        props.onFocus?.(event);
        const at = place();
        if (!isInView && at !== undefined) store.reveal(at);
      }}
    />
  );
});
