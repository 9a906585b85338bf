import { Change, type Edit } from '../../text/change.js';
import type { DisplacedRanges } from '../ranges/displaced-ranges.js';
import { mapRanges } from '../ranges/range-upkeep.js';
import type { EditorUpdate } from '../store/dispatcher.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { moveSelection } from './filters.js';
import { withHistory } from './history.js';
import type { AppliedTransaction } from './transaction.js';

/** Edits that have been made, but that the owner of the text may still refuse or rewrite. */
export interface UnconfirmedEdits {
  readonly before: EditorState;
  readonly after: EditorState;
  readonly change: Change;
  readonly last: AppliedTransaction;
}

export function addUnconfirmed(earlier: UnconfirmedEdits | undefined, update: EditorUpdate): UnconfirmedEdits {
  return {
    before: earlier?.before ?? update.previous,
    after: update.state,
    change: earlier?.change.compose(update.change!) ?? update.change!,
    last: update.transactions.at(-1)!,
  };
}

/** Takes the edits back as if they had never been made: undo, redo, the selection and all ranges are as before. */
export function refuseEdits(store: EditorStore, edits: UnconfirmedEdits): void {
  const { before, change } = edits;
  store.batch(() => {
    const { group } = store.getState().history;
    const { selection, history } = before;
    const restored = displacedBy(edits);
    store.dispatch({ edits: change.invert(), selection, restored, origin: 'value', history: false });
    const isBegun = history.group?.isBegun;
    store.update((state) => withHistory(state, { ...history, group: group && { ...group, isBegun } }));
  });
}

/** A range on text that was only moved went with it, and so was not dropped. */
function displacedBy({ before, after, change }: UnconfirmedEdits): DisplacedRanges {
  return new Map(
    Array.from(mapRanges(before.ranges, change).displaced, ([kind, ranges]) => {
      const left = after.ranges.get(kind)?.tree;
      return [kind, new Map(Array.from(ranges, ([id, { entry }]) => [id, { entry, dropped: !left?.get(id) }]))];
    }),
  );
}

/** Corrects the edits within their own undo step, and without ending a run of typing. */
export function rewriteEdits(store: EditorStore, { last }: UnconfirmedEdits, corrections: readonly Edit[]): void {
  const { doc, selection, history } = store.getState();
  const change = Change.of(doc, corrections);
  // Joining the step of an undo or a redo in the usual way would drop what can be redone.
  const joins = last.history && last.origin !== 'undo' && last.origin !== 'redo';
  const stack = last.origin === 'undo' ? 'undone' : 'done';
  const top = history[stack].at(-1);
  store.perform(() => {
    const moved = moveSelection(selection, change, 'before');
    store.dispatch({ edits: change, selection: moved, reveal: false, origin: 'value', history: joins, join: true });
    if (!last.history || !top) return;
    store.update((state) => {
      const steps = state.history[stack];
      const step = joins
        ? { ...steps.at(-1)!, origin: top.origin }
        : { ...top, change: top.change.compose(change), selectionAfter: state.selection };
      return withHistory(state, { ...state.history, [stack]: [...steps.slice(0, -1), step], open: history.open });
    });
  });
}
