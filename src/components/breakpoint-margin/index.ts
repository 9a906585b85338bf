export { BreakpointMargin, type BreakpointMarginProps } from './breakpoint-margin.js';
