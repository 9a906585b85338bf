import type { Change } from '../../text/change.js';
import { appendMapping } from '../../text/mapping.js';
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
      if (log && change) log.changes = appendMapping(log.changes!, change);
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
