import type { Highlighting, LanguageSpec } from '../../language/spec.js';
import type { GraphemeWidth } from '../../text/cells.js';
import type { Change } from '../../text/change.js';
import type { LineBreak } from '../../text/line-breaks.js';
import type { LineTree } from '../../text/line-tree.js';
import type { Growth } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { RangeTree, ReadonlyRangeTree } from '../../text/range-tree.js';
import type { Rope } from '../../text/rope.js';
import type { History } from '../editing/history.js';
import type { Extension } from './extension.js';
import type { Field } from './field.js';
import type { EditingOptions } from './options.js';
import type { ScrollPosition } from '../rows/scroll-position.js';
import type { OwnValues, ViewRecord } from './views.js';
import type { EditorSelection } from '../selection/selection.js';

/** All that an editor is at one moment. It is immutable; the store replaces it. */
export interface EditorState {
  readonly doc: Rope;
  readonly selection: EditorSelection;
  /** The break that the document uses, or would use if it had one. */
  readonly lineBreak: LineBreak | 'mixed';
  /** The break last given to `setLineBreak`. A paged document is converted to it when it is exported. @internal */
  readonly chosenLineBreak: LineBreak | undefined;
  /** Plain text until a language that was given by name has loaded. */
  readonly language: LanguageSpec;
  readonly highlighter: Highlighting;
  readonly options: EditingOptions;
  readonly overwrite: boolean;
  /** Whether extending the selection makes a rectangle. */
  readonly columnSelection: boolean;
  readonly focused: boolean;
  /** The text that an input method is composing. */
  readonly composition: TextRange | undefined;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Counts the documents that were loaded, so that it tells a new document from an edited one. */
  readonly documentId: number;
  /** While a file is being indexed its document still grows at the end. Holding this waits until it is whole. */
  readonly growing: Growth | undefined;
  /** The `EditorView` that commands act on, or whose own state this is. */
  readonly activeView: object | undefined;
  /** The last fault that was reported to `onError`. */
  readonly error: Error | undefined;

  /** @internal */
  readonly history: History;
  /** @internal */
  readonly ranges: ReadonlyMap<object, KindedTree>;
  /** The text that collapsed folds hide: ranges that do not overlap, each weighing the line breaks within it. @internal */
  readonly hidden: ReadonlyRangeTree<string>;
  /** Which lines are rows, and how high their blocks are. @internal */
  readonly lines: LineTree;
  /** @internal */
  readonly nextRangeId: number;
  /** @internal */
  readonly fields: ReadonlyMap<Field<unknown>, unknown>;
  /** In the order in which they were added. @internal */
  readonly extensions: readonly Extension[];
  /** What each mounted view has for itself. The active view's values are those of the state. @internal */
  readonly views: ReadonlyMap<object, ViewRecord>;
  /** The values that the other views share, where the active view has its own. @internal */
  readonly shared: OwnValues;
  /** @internal */
  readonly viewMetrics: ViewMetrics;
  /** @internal */
  readonly scrollRequest: ScrollRequest | undefined;
  /** @internal */
  readonly focusRequest: object | undefined;
}

/** What commands need to know of the mounted view. */
export interface ViewMetrics {
  readonly pageRows: number;
  /** In pixels. Absent until an editor is mounted. */
  readonly lineHeight?: number;
  /** The width at which rows wrap, in cells. */
  readonly wrapCells: number;
  /** Set where the font is not monospace. */
  readonly widthOf?: GraphemeWidth;
  /** The width of a cell, in pixels. */
  readonly charWidth?: number;
  /** The pixels that the view has measured for the content of blocks and inlines, by their keys. */
  readonly sizes?: ReadonlyMap<unknown, number>;
}

export interface ScrollRequest {
  readonly offset: number;
  /** `nearest` scrolls as little as it can. `center` centres the offset if it is out of sight. */
  readonly align: 'nearest' | 'center' | 'top';
  /** Rows to scroll by first, as paging does. */
  readonly rows?: number;
  /** Where to scroll to, in place of the offset. @internal */
  readonly position?: ScrollPosition;
  /** The view that was active when it was asked for. @internal */
  readonly view?: WeakRef<object>;
}

/**
 * Who made an edit. `api` and `value` are the app's, and ignore `readOnly` and filters.
 * Runs of `typing` and of `deleting` are grouped into one undo step.
 */
export type EditOrigin =
  'typing' | 'deleting' | 'composing' | 'command' | 'replace' | 'undo' | 'redo' | 'api' | 'value';

/** Gives a range's new place after a change that touches one of its ends, or `undefined` to drop it. */
export type Relocate = (range: TextRange, change: Change) => TextRange | undefined;

export interface KindedTree {
  readonly tree: RangeTree<unknown>;
  readonly relocate: Relocate;
}
