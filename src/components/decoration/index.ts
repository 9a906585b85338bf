export { Decoration, type DecorationProps } from './decoration.js';
export { LineDecoration, type LineDecorationProps } from './line-decoration.js';
