import { forwardRef, useImperativeHandle, useState, type HTMLAttributes } from 'react';
import { createPortal } from 'react-dom';
import { useEditorView, useStoreFor } from '../../view/context.js';
import { observeSizes, PADDING_X } from '../../view/metrics.js';
import { widgetKind } from '../../view/row-heights.js';
import type { Scene } from '../../view/scene.js';
import { shallowEqual } from '../../view/shallow-equal.js';
import { useFrame } from '../../view/use-frame.js';
import { useBrowserLayoutEffect } from '../../view/use-selected.js';
import { useTrackedRange } from '../../view/use-tracked-range.js';
import type { Viewport } from '../../view/viewport.js';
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
  const view = useEditorView() as Viewport | undefined;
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
    frame.rows.length > 0 && frame !== view!.serverScene ? view!.elements?.widgets : undefined,
  );
  const [lastLayer, setLastLayer] = useState(layer);
  if (layer && layer !== lastLayer) setLastLayer(layer);
  const place = useFrame(
    view,
    (frame) => {
      const { widgets, scrollLeft, origin } = frame as Scene;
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
  // Out of view it is still laid out, so that its height is known, and still reached by Tab, which scrolls to it.
  const reveal = () => {
    const range = id === undefined || place ? undefined : store.ranges(widgetKind).get(id);
    if (range) store.reveal(range.from);
  };
  const style = place ? { transform: `translate(${place.left}px, ${place.top}px)` } : { clipPath: 'inset(50%)' };
  return (
    lastLayer &&
    createPortal(
      <div ref={setBox} className="rw-widget-box" style={style} onFocus={reveal}>
        <div data-in-view={place ? '' : undefined} {...partProps} />
      </div>,
      lastLayer,
    )
  );
});
