import { forwardRef, useImperativeHandle, type HTMLAttributes } from 'react';
import { createPortal } from 'react-dom';
import { blockKind } from '../../state/rows/block-kind.js';
import type { MountedView } from '../../view/mounted-view.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { useBoxPlace, useBoxSize } from '../../view/react/use-widget-box.js';
import { usePart } from '../part.js';

export interface LineWidgetProps extends HTMLAttributes<HTMLDivElement> {
  /** The line at which it stands, counted from 0, in the document as it is when the line is given. */
  line: number;
  /** The side of that line. @default 'below' */
  side?: 'above' | 'below';
}

/** React content between two lines. It follows edits, and stays mounted while it is out of view. */
export const LineWidget = /* @__PURE__ */ forwardRef<HTMLDivElement, LineWidgetProps>(function LineWidget(
  { line, side, ...props },
  ref,
) {
  const store = useStoreFor('LineWidget');
  const view = useEditorView() as MountedView | undefined;
  const { box, setBox, size: height } = useBoxSize(false);
  const id = useTrackedRange(
    store,
    blockKind,
    line,
    ({ doc }) => ({ from: doc.lineStart(line), to: doc.lineStart(line) }),
    { height, side },
  );
  const { layer, style, isPlaced } = useBoxPlace(view, id);
  useImperativeHandle(ref, () => box?.firstElementChild as HTMLDivElement, [box]);
  const partProps = usePart('line-widget', props);

  // A control with `autoFocus` takes the focus before there is room for it, which is made in a microtask.
  const hasRoom = height > 0;
  const latestId = useLatest(id);
  useBrowserLayoutEffect(() => {
    if (hasRoom && view && box) queueMicrotask(() => revealFocus(view, latestId.current!, box));
  }, [view, box, hasRoom, latestId]);

  if (!layer || id === undefined) return null;
  const onFocus = () => view && box && revealFocus(view, id, box);
  return createPortal(
    <div ref={setBox} className="rw-widget-box" style={style} onFocus={onFocus}>
      <div data-in-view={isPlaced ? '' : undefined} data-rw-slot="" {...partProps} />
    </div>,
    layer,
  );
});

/** Scrolls to the control that has the focus in a widget's box, if any has. The box may be higher than the view. */
function revealFocus(view: MountedView, id: number, box: HTMLElement): void {
  const control = box.querySelector(':focus')?.getBoundingClientRect();
  const range = view.store.ranges(blockKind).get(id);
  if (!control || !range) return;
  const { top, width } = box.getBoundingClientRect();
  if (!view.getFrame().placed.has(id)) view.store.reveal(range.from);
  const { placed, drawnOffset, height, measured } = view.getFrame();
  if (!measured || !placed.has(id)) return;
  const inView = (y: number) => drawnOffset + placed.get(id)!.top + ((y - top) * box.offsetWidth) / width;
  const [upper, lower] = [inView(control.top), inView(control.bottom)];
  // A click on a control that is partly in view must not move it from under the pointer.
  if (upper >= height || lower <= 0 || !box.matches(':hover'))
    view.scrollBy(0, Math.min(upper, Math.max(0, lower - height)));
}
