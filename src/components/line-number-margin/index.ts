export { LineNumberMargin, type LineNumberMarginProps } from './line-number-margin.js';
