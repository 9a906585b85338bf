import { boxCornerAt, unwrapped } from '../state/selection/box-selection.js';
import { placeAtViewPosition } from '../state/rows/coordinates.js';
import { rowCount } from '../state/rows/rows.js';
import { EditorSelection } from '../state/selection/selection.js';
import type { EditorStore } from '../state/store/store-types.js';
import { applyTransaction } from '../state/editing/transaction.js';
import { Change, type Edit } from '../text/change.js';
import { splitLines } from '../text/line-breaks.js';
import { breakAt, spaceBefore, textArgument } from './edit-ranges.js';

/** Puts each line in the next row at the caret's column, padding short rows and adding rows at the end. */
export function insertColumn(store: EditorStore, argument?: unknown): boolean {
  const lines = splitLines(textArgument('insertColumn', argument));
  if (store.getState().options.singleLine) return false;
  const { main } = store.getState().selection;
  // The selection is deleted in a copy of the state, so that filters accept or refuse it and the paste as one edit.
  const cleared = applyTransaction(store.getState(), { edits: { from: main.from, to: main.to }, origin: 'api' });
  const state = unwrapped(cleared.state);
  const { row, column } = boxCornerAt(state, { offset: main.from, space: spaceBefore(main) });
  const end = state.doc.length;
  const edits = lines.map((text, index): Edit => {
    const isNew = row + index >= rowCount(state);
    const place = isNew ? { offset: end, space: column } : placeAtViewPosition(state, { row: row + index, column });
    return {
      from: place.offset,
      insert: (isNew ? breakAt(state, end) : '') + (text && ' '.repeat(place.space ?? 0) + text),
    };
  });
  const pasted = Change.of(state.doc, edits);
  const selection = EditorSelection.single(pasted.mapOffset(edits.at(-1)!.from));
  return store.dispatch({ edits: cleared.applied?.change.compose(pasted) ?? pasted, selection });
}
