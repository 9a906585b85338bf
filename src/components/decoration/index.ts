export { Decoration, type DecorationProps } from './decoration.js';
