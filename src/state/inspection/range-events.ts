import { unsharedEntries } from '../../text/range-tree-diff.js';
import { flatten, type RangeKind, type TrackedRange } from '../ranges/range-kind.js';
import type { EditorStore } from '../store/store-types.js';

/** What became of the ranges of one kind between two notifications. Each list is in order of starts. */
export interface RangesEvent<Data> {
  readonly added: readonly TrackedRange<Data>[];
  /** As they last were. */
  readonly removed: readonly TrackedRange<Data>[];
  /** Those that were updated, collapsed or expanded, as they are now. Moving with the text is no update. */
  readonly updated: readonly TrackedRange<Data>[];
}

/**
 * Tells of ranges that come, go or are updated, once for each batch. It adds O(log n) to a key press.
 * Returns the function that unsubscribes.
 */
export function onRangesChange<Data, Input>(
  store: EditorStore,
  kind: RangeKind<Data, Input>,
  listener: (event: RangesEvent<Data>) => void,
): () => void {
  return store.subscribe(({ state, previous }) => {
    if (kind.tree(previous) === kind.tree(state)) return;
    const [before, after] = unsharedEntries(kind.tree(previous), kind.tree(state));
    const pick = (entries: typeof before, test: (id: number) => boolean) =>
      [...entries.values()]
        .filter(({ id }) => test(id))
        .sort((a, b) => a.from - b.from || a.id - b.id)
        .map(flatten);
    const added = pick(after, (id) => !before.has(id));
    const removed = pick(before, (id) => !after.has(id));
    const updated = pick(after, (id) => before.has(id) && before.get(id)!.value !== after.get(id)!.value);
    if (added[0] || removed[0] || updated[0]) listener({ added, removed, updated });
  });
}
