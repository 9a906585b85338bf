import { forwardRef, useEffect, useRef, type HTMLAttributes, type PointerEvent } from 'react';
import { lineOfRow } from '../../state/rows/rows.js';
import type { EditorView } from '../../view/editor-view.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useEditorTheme, usePart } from '../part.js';
import { geometryOf, ROW_HEIGHT } from './minimap-geometry.js';
import { MinimapPainter } from './minimap-painter.js';

export interface MinimapProps extends HTMLAttributes<HTMLDivElement> {
  /** The side of the text on which it stands. @default 'right' */
  readonly side?: 'left' | 'right';
  /** In pixels. Each shows one character. @default 90 */
  readonly width?: number;
}

function scrollToRow(view: EditorView, wanted: number): void {
  const frame = view.getFrame();
  const row = Math.max(0, Math.min(wanted, geometryOf(frame).count - 1));
  view.scrollTo({ line: lineOfRow(frame.state, Math.floor(row)), pixels: (row % 1) * frame.lineHeight });
}

/** A small picture of the text around the view. A click goes to that place, and its slider can be dragged. */
export const Minimap = /* @__PURE__ */ forwardRef<HTMLDivElement, MinimapProps>(function Minimap(
  { side = 'right', width = 90, ...props },
  ref,
) {
  useStoreFor('Minimap');
  const view = useEditorView();
  const theme = JSON.stringify(useEditorTheme());
  const [canvas, slider] = [useRef<HTMLCanvasElement>(null), useRef<HTMLDivElement>(null)];
  const drag = useRef<{ y: number; top: number; rowsPerPixel: number }>(undefined);

  useEffect(() => {
    if (!view) return undefined;
    const painter = new MinimapPainter(canvas.current!);
    function draw(): void {
      const frame = view!.getFrame();
      if (!frame.measured || !canvas.current) return;
      const { top, bottom, mapTop, mapRows } = geometryOf(frame);
      painter.paint(frame.state, mapTop, mapRows, width, frame.change);
      const pixels = (rows: number) => `${Math.round(rows * ROW_HEIGHT)}px`;
      canvas.current.style.transform = `translateY(${pixels(painter.first - mapTop)})`;
      slider.current!.style.transform = `translateY(${pixels(top - mapTop)})`;
      slider.current!.style.height = pixels(bottom - top);
    }
    draw();
    const scheme = canvas.current!.ownerDocument.defaultView!.matchMedia?.('(prefers-color-scheme: dark)');
    function redraw(): void {
      painter.reset();
      draw();
    }
    const unsubscribe = view.subscribe(draw);
    scheme?.addEventListener('change', redraw);
    return () => {
      unsubscribe();
      scheme?.removeEventListener('change', redraw);
    };
  }, [view, width, theme, canvas, slider]);

  function onPointerDown(event: PointerEvent<HTMLDivElement>): void {
    props.onPointerDown?.(event);
    if (!view || event.button || event.defaultPrevented) return;
    const { currentTarget, clientY } = event;
    const box = currentTarget.getBoundingClientRect();
    const scale = box.height / currentTarget.offsetHeight;
    if (event.target !== slider.current) {
      const { top, bottom, mapTop } = geometryOf(view.getFrame());
      scrollToRow(view, mapTop + (clientY - box.top) / scale / ROW_HEIGHT - (bottom - top) / 2);
    }
    const { top, rowsPerPixel } = geometryOf(view.getFrame());
    drag.current = { y: clientY, top, rowsPerPixel: rowsPerPixel / scale };
    currentTarget.setPointerCapture(event.pointerId);
  }

  function onPointerMove(event: PointerEvent<HTMLDivElement>): void {
    props.onPointerMove?.(event);
    if (!view || !drag.current || !event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { y, top, rowsPerPixel } = drag.current;
    scrollToRow(view, top + (event.clientY - y) * rowsPerPixel);
  }

  return (
    <div
      aria-hidden
      data-dock={side}
      {...usePart('minimap', { ...props, style: { width, ...props.style } })}
      ref={ref}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onMouseDown={(event) => (props.onMouseDown?.(event), event.preventDefault())}
    >
      <canvas ref={canvas} />
      <div ref={slider} data-part="minimap-slider" />
    </div>
  );
});
