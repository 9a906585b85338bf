import type { Change } from '../../text/change.js';
import type { EditorStore } from '../store/store-types.js';

/** The edits since some moment. `changes` is gone once another document was loaded. */
export interface ChangeLog {
  changes: Change[] | undefined;
}

/** Gives the function that starts a log. A log costs nothing once no result refers to it any more. */
export function changeLogsOf(store: EditorStore): () => ChangeLog {
  const logs = new Set<WeakRef<ChangeLog>>();
  let fresh: ChangeLog | undefined;
  store.subscribe(({ state, previous, change }) => {
    if (!change && state.documentId === previous.documentId) return;
    fresh = undefined;
    for (const reference of logs) {
      const log = reference.deref();
      if (log && change) append(log.changes!, change);
      else {
        if (log) log.changes = undefined;
        logs.delete(reference);
      }
    }
  });
  return () => {
    if (!fresh) logs.add(new WeakRef((fresh = { changes: [] })));
    return fresh;
  };
}

/** Changes of like size are joined, so the list stays short and a key press never walks a large one. */
function append(changes: Change[], change: Change): void {
  while (changes.length > 0 && changes.at(-1)!.sectionCount <= change.sectionCount * 2) {
    change = changes.pop()!.compose(change);
  }
  changes.push(change);
}
