export type { FoldPiece } from './fold-pieces.js';
export { FoldingMargin, type FoldingMarginProps } from './folding-margin.js';
