export {
  modelPositionAt,
  modelToView,
  placeAtModelPosition,
  placeAtViewPosition,
  viewPositionAt,
  viewToModel,
  type CaretPlace,
  type ViewPosition,
} from './coordinates.js';
export type { EditorUpdate } from './dispatcher.js';
export { defineField, type Field } from './field.js';
export * from './files/index.js';
export * from './find/index.js';
export * from './folding/index.js';
export { foldKind, type Fold } from './folds.js';
export * from './inspection/index.js';
export { markerKind, type Marker, type MarkerType } from './markers.js';
export type { EditingOptions } from './options.js';
export { defineRangeKind, type RangeKind, type TrackedRange } from './range-kind.js';
export type { RangeSet } from './range-set.js';
export { lineOfRow, rowAt, rowCount } from './rows.js';
export { EditorSelection, SelectionRange } from './selection.js';
export type { EditOrigin, EditorState } from './state.js';
export type { Command, EditorStore, StoreSettings } from './store-types.js';
export type { Transaction } from './transaction.js';
