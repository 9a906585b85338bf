import { forwardRef, type CSSProperties, type HTMLAttributes, type ReactNode } from 'react';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import type { Frame, FrameRow } from '../../view/editor-view.js';
import { useFrame } from '../../view/react/use-frame.js';
import { useShift } from '../../view/react/use-shift.js';
import { usePart } from '../part.js';

/** What every margin takes. Its children are layers. */
export interface MarginBaseProps extends HTMLAttributes<HTMLDivElement> {
  /** The side of the text on which it stands. @default 'left' */
  readonly side?: 'left' | 'right';
  /** Pixels, or a CSS length. */
  readonly width?: CSSProperties['width'];
}

export interface MarginProps extends MarginBaseProps {
  /** Its name: the root's `data-part`, and its class after `rw-`. @default 'margin' */
  readonly part?: string;
  /** Draws the margin's own content, in a box whose top is that of the first row. */
  readonly render?: (rows: readonly FrameRow[]) => ReactNode;
  /**
   * Its own content, in a box whose top is that of the first of `frame.drawnRows`. Most steps of a wheel only shift that
   * box, where `render` is called for each.
   */
  readonly drawn?: ReactNode;
}

const NO_ROWS: readonly FrameRow[] = [];
const rowsOf = (frame: Frame) => frame.rows;
const rowsShift = ({ offset }: Frame) => `translateY(${offset}px)`;
const drawnShift = ({ drawnOffset }: Frame) => `translateY(${drawnOffset}px)`;
const drawnShiftInRows = ({ offset, drawnOffset }: Frame) => `translateY(${drawnOffset - offset}px)`;

/** The rows in view. Typing within a line leaves them alone. */
export function useRows(): readonly FrameRow[] {
  return useFrame(useEditorView(), rowsOf) ?? NO_ROWS;
}

function DrawnLayer({ children }: { children: ReactNode }) {
  return (
    <div className="rw-margin-layer" ref={useShift(useEditorView(), drawnShiftInRows)}>
      {children}
    </div>
  );
}

function Content({ render }: Required<Pick<MarginProps, 'render'>>) {
  return <div className="rw-margin-layer">{render(useRows())}</div>;
}

/** A strip beside the text that scrolls with it, for content that may span lines. */
export const Margin = /* @__PURE__ */ forwardRef<HTMLDivElement, MarginProps>(function Margin(
  { part = 'margin', side = 'left', width, render, drawn, children, ...props },
  ref,
) {
  useStoreFor(part.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()));
  const view = useEditorView();
  const hasRows = Boolean(render ?? children);
  return (
    <div
      data-dock={side}
      data-margin=""
      {...usePart(part, { ...props, style: { width, ...props.style } })}
      ref={ref}
      onMouseDown={(event) => {
        props.onMouseDown?.(event);
        if (event.defaultPrevented || (event.target as Element).closest('button,input,select,textarea')) return;
        event.preventDefault();
        view?.focus();
      }}
    >
      <div className="rw-margin-rows" ref={useShift(view, hasRows ? rowsShift : drawnShift)}>
        {hasRows ? drawn && <DrawnLayer>{drawn}</DrawnLayer> : drawn}
        {render && <Content render={render} />}
        {children}
      </div>
    </div>
  );
});
