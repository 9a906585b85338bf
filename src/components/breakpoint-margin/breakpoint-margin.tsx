import { forwardRef } from 'react';
import { breakpointKind } from '../../state/inspection/line-marks.js';
import { useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { LineMarkMargin, type LineMarkMessages, type LineMarkProps } from '../margin/line-mark-margin.js';

declare module '../../view/react/messages.js' {
  interface Messages {
    breakpointMargin: LineMarkMessages;
  }
}

const defaultMessages: LineMarkMessages = {
  add: 'Add breakpoint',
  remove: 'Remove breakpoint',
  added: 'Breakpoint added',
  removed: 'Breakpoint removed',
};

export type BreakpointMarginProps = LineMarkProps;

/** Shows the store's breakpoints, and toggles one on a click. */
export const BreakpointMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, BreakpointMarginProps>(
  function BreakpointMargin(props, ref) {
    useStoreFor('BreakpointMargin');
    const messages = useMessages('breakpointMargin', defaultMessages);
    return <LineMarkMargin {...props} ref={ref} part="breakpoint-margin" kind={breakpointKind} messages={messages} />;
  },
);
