import { forwardRef, useImperativeHandle, useState, type HTMLAttributes } from 'react';
import { createPortal } from 'react-dom';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { observeSizes, PADDING_X } from '../../view/measure/metrics.js';
import { widgetKind } from '../../view/scroll/row-heights.js';
import type { DrawnFrame } from '../../view/frame/drawn-frame.js';
import { shallowEqual } from '../../view/shallow-equal.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import type { MountedView } from '../../view/mounted-view.js';
import { usePart } from '../part.js';

export interface LineWidgetProps extends HTMLAttributes<HTMLDivElement> {
  /** The line below which it stands, counted from 0, in the document as it is when the line is given. */
  line: number;
}

/** React content between two lines. It follows edits, and stays mounted while it is out of view. */
export const LineWidget = /* @__PURE__ */ forwardRef<HTMLDivElement, LineWidgetProps>(function LineWidget(
  { line, ...props },
  ref,
) {
  const store = useStoreFor('LineWidget');
  const view = useEditorView() as MountedView | undefined;
  const [box, setBox] = useState<HTMLDivElement | null>(null);
  const [height, setHeight] = useState(0);
  const id = useTrackedRange(
    store,
    widgetKind,
    line,
    ({ doc }) => ({ from: doc.lineStart(line), to: doc.lineStart(line) }),
    { height },
  );
  const layer = useFrame(view, (frame) =>
    frame.rows.length > 0 && frame !== view!.serverFrame ? view!.elements?.widgets : undefined,
  );
  const [lastLayer, setLastLayer] = useState(layer);
  if (layer && layer !== lastLayer) setLastLayer(layer);
  const place = useFrame(
    view,
    (frame) => {
      const { widgets, scrollLeft, origin } = frame as DrawnFrame;
      const top = id === undefined ? undefined : widgets.get(id);
      return top === undefined ? undefined : { top, left: scrollLeft - origin - PADDING_X };
    },
    shallowEqual,
  );

  useBrowserLayoutEffect(() => {
    if (!box) return;
    let known = -1;
    function measure(): boolean {
      const earlier = known;
      if (box!.offsetWidth > 0) setHeight((known = box!.offsetHeight));
      return known !== earlier;
    }
    measure();
    return observeSizes([box], measure);
  }, [box]);

  useImperativeHandle(ref, () => box?.firstElementChild as HTMLDivElement, [box]);
  const partProps = usePart('line-widget', props);

  // A control with `autoFocus` takes the focus before there is room for it, which is made in a microtask.
  const hasRoom = height > 0;
  const latestId = useLatest(id);
  useBrowserLayoutEffect(() => {
    if (hasRoom && view && box) queueMicrotask(() => revealFocus(view, latestId.current!, box));
  }, [view, box, hasRoom, latestId]);

  if (!lastLayer || id === undefined) return null;
  // Out of view it is still laid out, so that its height is known, and still reached by Tab, which scrolls to it.
  const onFocus = () => !place && view && box && revealFocus(view, id, box);
  const style = place ? { transform: `translate(${place.left}px, ${place.top}px)` } : { clipPath: 'inset(50%)' };
  return createPortal(
    <div ref={setBox} className="rw-widget-box" style={style} onFocus={onFocus}>
      <div data-in-view={place ? '' : undefined} {...partProps} />
    </div>,
    lastLayer,
  );
});

/** Scrolls to the control that has the focus in a widget's box, if any has. The box may be higher than the view. */
function revealFocus(view: MountedView, id: number, box: HTMLElement): void {
  const control = box.querySelector(':focus')?.getBoundingClientRect();
  const range = view.store.ranges(widgetKind).get(id);
  if (!control || !range) return;
  const { top, width } = box.getBoundingClientRect();
  if (!view.getFrame().widgets.has(id)) view.store.reveal(range.from);
  const { widgets, offset, height, measured } = view.getFrame();
  if (!measured || !widgets.has(id)) return;
  const inView = (y: number) => offset + widgets.get(id)! + ((y - top) * box.offsetWidth) / width;
  view.scrollBy(0, Math.min(inView(control.top), Math.max(0, inView(control.bottom) - height)));
}
