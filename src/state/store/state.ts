import type { Highlighting, LanguageSpec } from '../../language/spec.js';
import type { GraphemeWidth } from '../../text/cells.js';
import type { Change } from '../../text/change.js';
import type { LineBreak } from '../../text/line-breaks.js';
import type { Growth } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { RangeEntry, RangeTree, ReadonlyRangeTree } from '../../text/range-tree.js';
import type { Rope } from '../../text/rope.js';
import type { EditingOptions } from './options.js';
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
  /** The last fault that was reported to `onError`. */
  readonly error: Error | undefined;

  /** @internal */
  readonly history: History;
  /** @internal */
  readonly ranges: ReadonlyMap<object, KindedTree>;
  /** The text that collapsed folds hide: ranges that do not overlap, each weighing the line breaks within it. @internal */
  readonly hidden: ReadonlyRangeTree<string>;
  /** Comes with the first range, so that an editor without any loads none of it. @internal */
  readonly upkeep?: RangeUpkeep;
  /** @internal */
  readonly nextRangeId: number;
  /** @internal */
  readonly fields: ReadonlyMap<object, FieldSlot>;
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
  /** The width at which rows wrap, in cells. */
  readonly wrapCells: number;
  /** Set where the font is not monospace. */
  readonly widthOf?: GraphemeWidth;
}

export interface ScrollRequest {
  readonly offset: number;
  /** `nearest` scrolls as little as it can. `center` centres the offset if it is out of sight. */
  readonly align: 'nearest' | 'center' | 'top';
  /** Rows to scroll by first, as paging does. */
  readonly rows?: number;
}

/**
 * Who made an edit. `api` and `value` are the app's, and pass `readOnly` and `filterEdit`.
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

/** Text that a change only moves, by a number of units. */
export type TextMove = TextRange & { readonly by: number };

/** Keeps ranges, folds and the selection in step. */
export interface RangeUpkeep {
  /** Moves the ranges of a state that has just been given the document after `change`. */
  follow(
    state: EditorState,
    change: Change,
    restored?: DisplacedRanges,
  ): { state: EditorState; displaced: DisplacedRanges };
  /** The places of the ranges that go with moved text. */
  carry(state: EditorState, moves: readonly TextMove[]): DisplacedRanges;
  /** Expands the folds that hide any text of a range, or the place of an empty one. */
  open(state: EditorState, from: number, to?: number): EditorState;
  /** The user never deletes hidden text without having selected it. This opens its folds instead. */
  uncover(state: EditorState, change: Change): EditorState;
  /** Moves the selection out of hidden text. */
  evict(state: EditorState): EditorState;
}

export interface FieldSlot {
  readonly value: unknown;
  /** Gives the slot after a change, or after another document was loaded. */
  readonly follow: (change: Change | undefined) => FieldSlot;
}

/** Where ranges stood before a change moved one of their ends or dropped them, by kind and id. */
export type DisplacedRanges = ReadonlyMap<object, ReadonlyMap<number, DisplacedRange>>;

export interface DisplacedRange {
  readonly entry: RangeEntry<unknown>;
  readonly dropped: boolean;
}

export interface HistoryStep {
  /** What was done. The step is taken back by its inverse. */
  readonly change: Change;
  readonly selectionBefore: EditorSelection;
  readonly selectionAfter: EditorSelection;
  readonly displaced: DisplacedRanges;
  readonly origin: EditOrigin;
  readonly time: number;
}

export interface History {
  readonly done: readonly HistoryStep[];
  readonly undone: readonly HistoryStep[];
  /** Whether the last step can still take more typing. */
  readonly open: boolean;
}
