import { memo, useRef, type CSSProperties, type MouseEvent, type ReactNode } from 'react';
import { rangeBetween } from '../../state/rows/coordinates.js';
import { EditorSelection } from '../../state/selection/selection.js';
import type { DrawnFrame } from '../frame/drawn-frame.js';
import type { Placed } from '../frame/placed-content.js';
import { PADDING_X } from '../measure/metrics.js';
import { observeSizes } from '../measure/observe-sizes.js';
import type { MountedView } from '../mounted-view.js';
import { useFrame } from '../react/use-frame.js';
import { useBrowserLayoutEffect } from '../react/use-selected.js';

/** Where a box goes in the layer of widgets. A block stays in view when the text is scrolled sideways. */
export function boxStyle({ scrollLeft, origin }: DrawnFrame, { left, top }: Placed): CSSProperties {
  return { transform: `translate(${(left ?? scrollLeft - PADDING_X) - origin}px, ${top}px)` };
}

/** A box's height, or the width of an inline one, whatever transforms its ancestors have. None while it is hidden. */
export function sizeOf(box: HTMLElement, isInline: boolean): number | undefined {
  if (!box.offsetParent) return undefined;
  const style = box.ownerDocument.defaultView!.getComputedStyle(box);
  return parseFloat(isInline ? style.width : style.height) || 0;
}

/** A press on inline content, but not on a control in it, puts the caret at its nearer side. */
export function placeCaret(view: MountedView, event: MouseEvent): void {
  const control = (event.target as Element).closest('a[href],button,input,label,select,textarea,[tabindex]');
  const hit = view.hitTest(event.clientX, event.clientY);
  if (event.defaultPrevented || event.button || !hit || event.currentTarget.contains(control)) return;
  event.preventDefault();
  view.focus();
  const { anchor } = view.getState().selection.main;
  const place = { ...hit.place, space: 0 };
  const selection = new EditorSelection([rangeBetween(event.shiftKey ? { offset: anchor } : place, place)]);
  view.store.dispatch({ selection, reveal: false });
}

const Content = /* @__PURE__ */ memo(function Content({ render }: Pick<Placed, 'render'>) {
  return render?.() as ReactNode;
});

/** Mounts the content that sources and stored blocks give for the drawn rows, and tells the view how large it is. */
export const Widgets = /* @__PURE__ */ memo(function Widgets({ view }: { view: MountedView }) {
  const frame = useFrame(
    view,
    (latest) => latest as DrawnFrame,
    (a, b) => a.placed === b.placed && (a.placed.size === 0 || a.scrollLeft === b.scrollLeft),
  );
  const layer = useRef<HTMLDivElement>(null);
  const shown = [...frame.placed].filter(([, { render, className }]) => render ?? className);
  const keys = shown.map(([key]) => key).join('\n');

  useBrowserLayoutEffect(() => {
    const boxes = shown.flatMap(([key, { render, left }], index) =>
      render ? { key, isInline: left !== undefined, box: layer.current!.children[index] as HTMLElement } : [],
    );
    const measure = () =>
      view.resize(
        boxes.flatMap(({ key, box, isInline }) => {
          const size = sizeOf(box, isInline);
          return size === undefined ? [] : [[key, size] as const];
        }),
      );
    if (!boxes[0]) return undefined;
    measure();
    return observeSizes(
      boxes.map(({ box }) => box),
      measure,
    );
    // `keys` stands for the boxes that are shown.
  }, [view, keys]);

  return (
    shown[0] && (
      <div ref={layer}>
        {shown.map(([key, placed]) => {
          const { left, size, className = '', render } = placed;
          const isInline = left !== undefined;
          return (
            <div
              key={key}
              data-part={isInline ? 'inline' : 'block'}
              data-rw-slot=""
              className={`${isInline ? 'rw-inline-box' : 'rw-widget-box'} ${className}`}
              style={{ ...boxStyle(frame, placed), height: render ? undefined : size }}
              onMouseDown={isInline ? (event) => placeCaret(view, event) : undefined}
            >
              <Content render={render} />
            </div>
          );
        })}
      </div>
    )
  );
});
