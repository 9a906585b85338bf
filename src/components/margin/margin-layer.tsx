import { forwardRef, type HTMLAttributes, type ReactNode } from 'react';
import { useStoreFor } from '../../view/react/context.js';
import type { FrameRow } from '../../view/editor-view.js';
import { LineCells, type LineContentProps } from './line-cells.js';
import { useRows } from './margin.js';

export interface MarginLayerProps extends HTMLAttributes<HTMLDivElement>, Pick<LineContentProps, 'renderLine'> {
  /** A whole number. The margin's own content has 0; lower layers lie under it, higher ones over it. @default 1 */
  readonly index?: number;
  /** Draws the layer whole, in a box whose top is that of the first row. */
  readonly render?: (rows: readonly FrameRow[]) => ReactNode;
}

/** More content for the margin whose child it is. The pointer passes through it. */
export const MarginLayer = /* @__PURE__ */ forwardRef<HTMLDivElement, MarginLayerProps>(function MarginLayer(
  { index = 1, render, renderLine, children, className = '', style, ...props },
  ref,
) {
  useStoreFor('MarginLayer');
  const rows = useRows();
  if (!Number.isInteger(index)) throw new RangeError(`A layer's index must be a whole number, not ${index}.`);
  return (
    <div
      data-part="margin-layer"
      {...props}
      ref={ref}
      className={`rw-margin-layer ${className}`}
      style={{ zIndex: index, pointerEvents: 'none', ...style }}
    >
      {renderLine && <LineCells renderLine={renderLine} />}
      {render?.(rows)}
      {children}
    </div>
  );
});
