import { Change, type Edit } from '../../text/change.js';
import type { Bias } from '../../text/mapping.js';
import { SelectionRange, type EditorSelection } from '../selection/selection.js';
import type { EditOrigin, EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { changeOf, isEditable, selectionOf, type Transaction } from './transaction.js';

export interface FilterContext {
  readonly store: EditorStore;
  /** The state before the edit. */
  readonly state: EditorState;
  readonly origin: EditOrigin;
  readonly transaction: Transaction;
}

/**
 * Sees one of the user's edits before it is made; the app's own edits, undo and redo are not filtered. Return `false`
 * to refuse it, other edits of the same document to make those instead, or nothing to pass it.
 */
export type EditFilter = (change: Change, context: FilterContext) => boolean | void | Edit | readonly Edit[] | Change;

export function isAppOrigin(origin: EditOrigin | undefined): boolean {
  return origin === 'api' || origin === 'value';
}

/** The transaction to make, after `readOnly`, `filterEdit` and then the extensions, the latest first. None if refused. */
export function filterTransaction(store: EditorStore, given: Transaction): Transaction | undefined {
  const state = store.getState();
  const { origin = 'command' } = given;
  let change = changeOf(state.doc, given.edits);
  let transaction = { ...given, edits: change };
  if (change.empty || isAppOrigin(origin)) return transaction;
  if (!isEditable(state) || state.options.filterEdit?.(change) === false) return undefined;

  for (let index = state.extensions.length - 1; index >= 0 && !change.empty; index--) {
    const verdict = state.extensions[index]!.filter?.(change, { store, state, origin, transaction });
    if (verdict === false) return undefined;
    if (!verdict || verdict === true || verdict === change) continue;
    const rewritten = changeOf(state.doc, verdict);
    const wanted = selectionOf(transaction, change);
    const selection = wanted && moveSelection(wanted, change.invert().compose(rewritten));
    transaction = { ...transaction, edits: (change = rewritten), selection, moves: undefined };
  }
  return transaction;
}

/** Like `mapOffset`, but an offset inside replaced text keeps its distance from the start of that text. */
export function mapThroughRewrite(change: Change, offset: number, bias?: Bias): number {
  const { from, to, newFrom, newTo } = change.section(change.sectionIndexAt(offset));
  return from < offset && offset < to ? Math.min(newFrom + offset - from, newTo) : change.mapOffset(offset, bias);
}

/** A caret at the end of rewritten text stays at its end, and one within it keeps its distance from the start. */
export function moveSelection(selection: EditorSelection, difference: Change, bias?: Bias): EditorSelection {
  const move = (offset: number) => mapThroughRewrite(difference, offset, bias);
  return selection.mapRanges(({ anchor, head }) => new SelectionRange(move(anchor), move(head)));
}
