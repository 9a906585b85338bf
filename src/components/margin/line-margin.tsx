import { forwardRef } from 'react';
import { LineCells, type LineContentProps } from './line-cells.js';
import { Margin, type MarginProps } from './margin.js';

export interface LineMarginProps extends Omit<MarginProps, 'render'>, LineContentProps {}

/** A margin with content, a tooltip and a click for each line. */
export const LineMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, LineMarginProps>(function LineMargin(
  { renderLine, tooltip, onLineClick, ...props },
  ref,
) {
  const render = () => <LineCells renderLine={renderLine} tooltip={tooltip} onLineClick={onLineClick} />;
  return <Margin part="line-margin" {...props} ref={ref} render={render} />;
});
