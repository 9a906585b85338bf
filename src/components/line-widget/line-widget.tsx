import { forwardRef, type HTMLAttributes } from 'react';
import { blockKind } from '../../state/rows/block-kind.js';
import { useStoreFor } from '../../view/react/context.js';
import { usePart } from '../part.js';
import { useWidgetBox } from '../widget-box/use-widget-box.js';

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
  const { isInView, render } = useWidgetBox(useStoreFor('LineWidget'), {
    kind: blockKind,
    place: line,
    locate: ({ doc }) => ({ from: doc.lineStart(line), to: doc.lineStart(line) }),
    data: (height) => ({ height, side }),
  });
  const partProps = usePart('line-widget', props);
  return render(<div data-in-view={isInView ? '' : undefined} data-rw-slot="" {...partProps} ref={ref} />);
});
