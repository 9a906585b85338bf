import { composeChanges } from '../../state/store/dispatcher.js';
import type { EditOrigin } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { MAX_PAGED_STRING_LENGTH, TooLargeError, whenLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';

interface EditListeners {
  onEdit(change: Change, origin: EditOrigin): void;
  /** Making the whole text costs its length, so this is asked first. */
  wantsText(): boolean;
  onText(text: string, doc: Rope): void;
}

/** Tells of each edit that did not come from `value`, until the result is called. */
export function reportEdits(store: EditorStore, { onEdit, wantsText, onText }: EditListeners): () => void {
  let refusedFor: number | undefined;
  let owedFor: number | undefined;
  return store.subscribe(({ state: { doc, documentId, growing }, transactions }) => {
    // One call for each run of edits with the same origin.
    for (let start = 0, end = 1; start < transactions.length; end++) {
      const { origin } = transactions[start]!;
      if (transactions[end]?.origin === origin) continue;
      if (origin !== 'value') {
        owedFor = documentId;
        onEdit(composeChanges(transactions, start, end), origin);
      }
      start = end;
    }
    // Half a file must never pass for the text, so this waits until it is whole or too large.
    if (owedFor !== documentId || (growing && doc.length <= MAX_PAGED_STRING_LENGTH)) return;
    owedFor = undefined;
    if (!wantsText() || refusedFor === documentId) return;
    if (!doc.paged) return onText(doc.toString(), doc);
    whenLoaded(() => doc.toString()).then(
      (text) => store.getState().doc === doc && onText(text, doc),
      (error: unknown) => {
        if (refusedFor !== documentId) store.reportError(error);
        // A page that failed is tried again at the next edit.
        if (error instanceof TooLargeError) refusedFor = documentId;
      },
    );
  });
}
