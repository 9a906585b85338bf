import { Change, type Edit } from '../../text/change.js';
import { lineBreakOf } from '../../text/line-breaks.js';
import { followFields } from '../store/field.js';
import { record, undoableCount, withHistory } from './history.js';
import type { EditorSelection } from '../selection/selection.js';
import type { DisplacedRanges, EditOrigin, EditorState, HistoryStep, ScrollRequest, TextMove } from '../store/state.js';

/** One step from a state to the next. */
export interface Transaction {
  /** In offsets of the current document. */
  readonly edits?: Edit | readonly Edit[] | Change;
  /** In offsets of the new document. Without it the selection is moved through the edits. */
  readonly selection?: EditorSelection | ((change: Change) => EditorSelection);
  /** @default 'command' */
  readonly origin?: EditOrigin;
  /** Add the edits to the last undo step. */
  readonly join?: boolean;
  /** Edit collapsed text though it is not selected, where otherwise its fold would open instead. */
  readonly throughFolds?: boolean;
  /** Text that the edits only move, by a number of units. The markers and folds within it go with it. */
  readonly moves?: readonly TextMove[];
  /** How to scroll to the main caret. @default true where a selection is given */
  readonly reveal?: boolean | Omit<ScrollRequest, 'offset'>;
}

/** What a transaction, an undo or a redo leads to. `change` is absent where the text stayed. */
export interface Outcome {
  readonly state: EditorState;
  readonly change?: Change;
  readonly origin?: EditOrigin;
}

export function isEditable({ options }: EditorState): boolean {
  return !options.readOnly && !options.disabled;
}

export function applyTransaction(state: EditorState, transaction: Transaction): Outcome {
  const { edits = [], origin = 'command', join = false, reveal = transaction.selection !== undefined } = transaction;
  const change = edits instanceof Change ? edits : Change.of(state.doc, edits);
  if (change.before !== state.doc) throw new RangeError('This change was made for another version of the document.');

  const { upkeep } = state;
  if (!change.empty && origin !== 'api' && origin !== 'value') {
    if (!isEditable(state) || state.options.filterEdit?.(change) === false) return { state };
    const uncovered =
      origin === 'replace' || transaction.throughFolds || !upkeep ? state : upkeep.uncover(state, change);
    if (uncovered !== state) return { state: uncovered };
  }

  const { state: changed, displaced } = applyChange(
    state,
    change,
    transaction.moves && upkeep?.carry(state, transaction.moves),
  );
  const wanted = typeof transaction.selection === 'function' ? transaction.selection(change) : transaction.selection;
  let next = wanted ? select(changed, wanted) : (upkeep?.evict(changed) ?? changed);
  if (reveal) next = requestScroll(next, reveal === true ? { align: 'nearest' } : reveal);

  if (change.empty) {
    const moved = !next.selection.equals(state.selection);
    return { state: moved && next.history.open ? withHistory(next, { ...next.history, open: false }) : next };
  }
  const selections = { selectionBefore: state.selection, selectionAfter: next.selection };
  const step: HistoryStep = { change, ...selections, displaced, origin, time: Date.now() };
  return { state: withHistory(next, record(state.history, step, join, state.options.historyLimit)), change, origin };
}

/** Takes back the last step that was done, or the last that was undone. */
export function travel(state: EditorState, origin: 'undo' | 'redo'): Outcome {
  const [source, target] = origin === 'undo' ? (['done', 'undone'] as const) : (['undone', 'done'] as const);
  const steps = { ...state.history, done: state.history.done.slice(0, undoableCount(state.history)) };
  const step = steps[source].at(-1);
  if (!step || !isEditable(state)) return { state };

  let back = step.change.invert();
  // The document of a file may have grown at its end since.
  if (back.before.length < state.doc.length) back = back.extend(state.doc.sliceRope(back.before.length));
  const change = back.startingFrom(state.doc);
  const { state: changed, displaced } = applyChange(state, change, step.displaced);
  let next = select(changed, step.selectionBefore);
  if (change.sectionCount === 1) next = uncoverAt(next, change.section(0).newFrom);

  const selections = { selectionBefore: step.selectionAfter, selectionAfter: step.selectionBefore };
  const history = {
    ...steps,
    [source]: steps[source].slice(0, -1),
    [target]: [...steps[target], { ...step, change, ...selections, displaced }],
    open: false,
  };
  return { state: withHistory(requestScroll(next, { align: 'center' }), history), change, origin };
}

/** Opens the folds that hide an offset. */
export function uncoverAt(state: EditorState, offset: number): EditorState {
  return state.upkeep?.open(state, offset) ?? state;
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

function applyChange(
  state: EditorState,
  change: Change,
  restored?: DisplacedRanges,
): { state: EditorState; displaced: DisplacedRanges } {
  if (change.empty) return { state, displaced: new Map() };
  const { composition } = state;
  const next = withLineBreak({
    ...state,
    doc: change.after,
    selection: state.selection.map(change).fit(change.after),
    composition: composition && {
      from: change.mapOffset(composition.from, 'before'),
      to: change.mapOffset(composition.to, 'after'),
    },
    highlighter: state.highlighter.after(change),
    fields: followFields(state.fields, change),
  });
  return state.upkeep?.follow(next, change, restored) ?? { state: next, displaced: new Map() };
}

function select(state: EditorState, wanted: EditorSelection): EditorState {
  const selection = wanted.fit(state.doc);
  // Selectors read the caret's position freely, so its pages must be in memory before it moves there.
  if (state.doc.paged) state.doc.positionAt(selection.main.head);
  let next = { ...state, selection };
  if (state.hidden.size > 0)
    for (const { anchor, head } of selection.ranges) next = uncoverAt(uncoverAt(next, anchor), head);
  return next;
}

function requestScroll(state: EditorState, request: Omit<ScrollRequest, 'offset'>): EditorState {
  return { ...state, scrollRequest: { ...request, offset: state.selection.main.head } };
}
