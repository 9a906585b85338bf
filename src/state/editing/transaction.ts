import { Change, type Edit } from '../../text/change.js';
import { lineBreakOf } from '../../text/line-breaks.js';
import type { Mapping } from '../../text/mapping.js';
import type { Rope } from '../../text/rope.js';
import { moveSelectionOutOfFolds, mapHidden, openFolds } from '../folding/folds.js';
import type { DisplacedRanges } from '../ranges/displaced-ranges.js';
import { carryRanges, mapRanges, type TextMove } from '../ranges/range-upkeep.js';
import { storedBlocksOf } from '../rows/blocks.js';
import { mapLines } from '../rows/projection.js';
import type { EditorSelection } from '../selection/selection.js';
import { mapFields, updateFields } from '../store/field.js';
import type { EditOrigin, EditorState, ScrollRequest } from '../store/state.js';
import { followViews, mapComposition } from '../store/views.js';
import { record, recordOutside, withHistory, type HistoryStep } from './history.js';

export interface EditOptions {
  /** `false` makes an outside edit, which undo and redo leave in place. @default true */
  readonly history?: boolean;
  /** Any value. Listeners get it back, and so can tell their own edits from others. */
  readonly source?: unknown;
}

/** One step from a state to the next. */
export interface Transaction extends EditOptions {
  /** In offsets of the current document. */
  readonly edits?: Edit | readonly Edit[] | Change;
  /** In offsets of the new document. Without it the selection is moved through the edits. */
  readonly selection?: EditorSelection | ((change: Change) => EditorSelection);
  /** @default 'command' */
  readonly origin?: EditOrigin;
  /** Add the edits to the last undo step. */
  readonly join?: boolean;
  /** The text is an input method's draft, which a later transaction replaces. A filter may wait for that one. */
  readonly provisional?: boolean;
  /** Edit collapsed text even if it is not selected. Without this, the fold opens and the edit is refused. */
  readonly throughFolds?: boolean;
  /** Text that the edits only move, by a number of units. The markers and folds within it go with it. */
  readonly moves?: readonly TextMove[];
  /** Ranges that go back where they once stood. @internal */
  readonly restored?: DisplacedRanges;
  /** How to scroll to the main caret. @default true where a selection is given */
  readonly reveal?: boolean | Omit<ScrollRequest, 'offset'>;
}

/** An edit that has been made, as listeners see it. */
export interface AppliedTransaction {
  readonly change: Change;
  readonly origin: EditOrigin;
  /** `false` for an outside edit. */
  readonly history: boolean;
  readonly source?: unknown;
}

/** What a transaction, an undo or a redo leads to. `applied` is absent where the text stayed. */
export interface Outcome {
  readonly state: EditorState;
  readonly applied?: AppliedTransaction;
}

export function isEditable({ options }: EditorState): boolean {
  return !options.readOnly && !options.disabled;
}

export function changeOf(doc: Rope, edits: Transaction['edits'] = []): Change {
  const change = edits instanceof Change ? edits : Change.of(doc, edits);
  if (change.before !== doc) throw new RangeError('This change was made for another version of the document.');
  return change;
}

export function selectionOf({ selection }: Transaction, change: Change): EditorSelection | undefined {
  return typeof selection === 'function' ? selection(change) : selection;
}

/** Rebases a transaction made for the document `then` onto the document `now`. `since` maps the first to the second. */
export function rebaseTransaction(transaction: Transaction, then: Rope, since: Mapping, now: Rope): Transaction {
  if (then === now) return transaction;
  const intended = changeOf(then, transaction.edits);
  const { change, over } = intended.rebase(since, now, 'after');
  return { ...transaction, edits: change, selection: selectionOf(transaction, intended)?.map(over), moves: undefined };
}

/** Makes a transaction that has passed the filters. */
export function applyTransaction(previous: EditorState, transaction: Transaction): Outcome {
  const { origin = 'command', join = false, history = true, source, moves } = transaction;
  const { reveal = transaction.selection !== undefined } = transaction;
  const change = changeOf(previous.doc, transaction.edits);
  const restored = moves ? carryRanges(previous, moves) : transaction.restored;
  const { state: changed, displaced } = applyChange(previous, change, restored);
  const wanted = selectionOf(transaction, change);
  let state = wanted ? select(changed, wanted) : moveSelectionOutOfFolds(changed);
  if (reveal) state = requestScroll(state, reveal === true ? { align: 'nearest' } : reveal);
  if (wanted || !change.empty)
    state = updateFields({ state, previous, change: change.empty ? undefined : change, origin });

  if (change.empty) {
    const endsRun = state.history.open && !state.selection.equals(previous.selection);
    return { state: endsRun ? withHistory(state, { ...state.history, open: false }) : state };
  }
  const selections = { selectionBefore: previous.selection, selectionAfter: state.selection };
  const step: HistoryStep = { change, ...selections, displaced, origin, time: Date.now() };
  const recorded = history ? record(state.history, step, join) : recordOutside(state.history, change);
  return { state: withHistory(state, recorded), applied: { change, origin, history, source } };
}

export function withLineBreak(state: EditorState): EditorState {
  const { doc, chosenLineBreak, options } = state;
  const lineBreak =
    (doc.paged ? chosenLineBreak : undefined) ??
    lineBreakOf(doc.summary) ??
    chosenLineBreak ??
    options.defaultLineBreak;
  return lineBreak === state.lineBreak ? state : { ...state, lineBreak };
}

/** Moves all that a state holds through a change. The ranges named in `restored` go back where they once stood. */
export function applyChange(
  state: EditorState,
  change: Change,
  restored?: DisplacedRanges,
): { state: EditorState; displaced: DisplacedRanges } {
  if (change.empty) return { state, displaced: new Map() };
  const { ranges, displaced } = mapRanges(state.ranges, change, restored);
  const next = withLineBreak({
    ...state,
    doc: change.after,
    selection: state.selection.map(change).fit(change.after),
    composition: mapComposition(state.composition, change),
    highlighter: state.highlighter.after(change),
    ranges,
    lines: mapLines(state.lines, change),
  });
  const folded = mapHidden(next, change);
  const projected = storedBlocksOf(folded)?.afterChange(folded, change) ?? folded;
  return { state: mapFields(followViews(projected, change), change), displaced };
}

/** Sets the selection, and opens the folds that hide its ends. */
export function select(state: EditorState, wanted: EditorSelection): EditorState {
  const selection = wanted.fit(state.doc);
  // Selectors read the caret's position freely, so its pages must be in memory before it moves there.
  if (state.doc.paged) state.doc.positionAt(selection.main.head);
  let next = { ...state, selection };
  if (state.hidden.size > 0)
    for (const { anchor, head } of selection.ranges) next = openFolds(openFolds(next, anchor), head);
  return next;
}

export function requestScroll(state: EditorState, request: Partial<ScrollRequest>): EditorState {
  const { selection, activeView } = state;
  const view = activeView && new WeakRef(activeView);
  return { ...state, scrollRequest: { offset: selection.main.head, align: 'nearest', view, ...request } };
}
