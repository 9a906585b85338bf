export {
  modelPositionAt,
  modelToView,
  placeAtModelPosition,
  placeAtViewPosition,
  viewPositionAt,
  viewToModel,
  type CaretPlace,
  type ViewPosition,
} from './rows/coordinates.js';
export { indentStyleOf } from './editing/indent-style.js';
export type { EditorUpdate } from './store/dispatcher.js';
export type { CaretStyle, Extension, KeyLayer, LayerKeys } from './store/extension.js';
export { defineField, type Field, type FieldRules, type FieldUpdate } from './store/field.js';
export { loadOnDemand } from './store/load-on-demand.js';
export { onLeaveDocument } from './store/stash.js';
export { restoreSnapshot } from './snapshot/restore-snapshot.js';
export { saveSnapshot } from './snapshot/save-snapshot.js';
export type { EditorSnapshot } from './snapshot/snapshot-format.js';
export { noticesField, showNotice, type Notice, type NoticeAction } from './store/notices.js';
export type { EditFilter, FilterContext } from './editing/filters.js';
export * from './files/index.js';
export * from './find/index.js';
export * from './folding/index.js';
export { foldKind, type Fold } from './folding/folds.js';
export * from './inspection/index.js';
export { markerKind, type Marker, type MarkerType } from './inspection/markers.js';
export * from './logs/index.js';
export type { EditingOptions } from './store/options.js';
export { defineRangeKind, type RangeKind, type TrackedRange } from './ranges/range-kind.js';
export type { RangeSet } from './ranges/range-set.js';
export { blockKind } from './rows/block-kind.js';
export type { BlockData, BlockSource, LineBlock } from './rows/blocks.js';
export { hiddenLines, hideLines, isLineHidden } from './rows/hidden-lines.js';
export type { Inline, InlineSource } from './rows/inlines.js';
export type { LineRange } from './rows/projection.js';
export { subRowCount, wrapCells } from './rows/row-layout.js';
export { lineOfRow, rowAt, rowCount, rowOfLine } from './rows/rows.js';
export { scrollPositionOf, scrollTo, type ScrollPosition } from './rows/scroll-position.js';
export { EditorSelection, SelectionRange } from './selection/selection.js';
export type { EditOrigin, EditorState } from './store/state.js';
export type { Command, EditorStore, StoreSettings } from './store/store-types.js';
export type { AppliedTransaction, EditOptions, Transaction } from './editing/transaction.js';
