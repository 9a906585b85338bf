export { BracketRangeLayer, type BracketRangeLayerProps } from './bracket-range-layer.js';
export { LineMargin, type LineMarginProps } from './line-margin.js';
export { MarginLayer, type MarginLayerProps } from './margin-layer.js';
export { Margin, type MarginProps } from './margin.js';
export { useLineSpan, type MarginBox } from './use-line-span.js';
