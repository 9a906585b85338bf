export { cellsIn, indexAtCell, splitGraphemes } from './cells.js';
export { Change, type Edit } from './change.js';
export { editsBetween } from './difference.js';
export { areInseparable, convertLineBreaks, type LineBreak } from './line-breaks.js';
export type { Bias, ChangeSection, Mapping } from './mapping.js';
export { ifLoaded, NotLoadedError, TooLargeError, whenLoaded } from './page.js';
export type { ModelPosition, TextRange } from './positions.js';
export { Rope, type Line } from './rope.js';
export { wordAt } from './words.js';
