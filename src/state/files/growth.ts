import type { OpenedFile } from '../../file/opened-file.js';
import { untilAborted } from '../../tasks/time-slices.js';
import type { Growth, Holdable } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { withLineBreak } from '../editing/transaction.js';
import { indexWaitField, sessionField } from './file-state.js';

/** How commands wait for the part of a file that is not indexed yet. Over a network, that can take minutes. */
export function growthOf(store: EditorStore, file: OpenedFile): Growth {
  let waits = 0;
  let cancelling = new AbortController();

  function publish(): void {
    if (sessionField.read(store.getState())?.file !== file) return;
    store.set(indexWaitField, waits > 0 ? cancelling : undefined);
  }

  const past = (lineCount: number): Holdable => ({
    async hold() {
      if (cancelling.signal.aborted) cancelling = new AbortController();
      let unsubscribe = () => {};
      const reached = new Promise<void>((resolve) => {
        unsubscribe = store.subscribe(({ state }) => state.doc.lineCount > lineCount && resolve());
      });
      waits++;
      // A hold can begin in the middle of a render, where the state must not change.
      queueMicrotask(publish);
      try {
        await file.cache.waitFor(untilAborted(Promise.race([reached, file.index()]), cancelling.signal));
      } finally {
        unsubscribe();
        waits--;
        publish();
      }
      return () => {};
    },
  });
  return { ...past(Infinity), past };
}

/** Adds the next indexed part of a file to the end of its document. This is no edit: it is not undone or reported. */
export function growDocument(state: EditorState, tail: Rope, isLast: boolean): EditorState {
  const doc = state.doc.concat(tail);
  const highlighter = state.highlighter.extend(doc);
  return withLineBreak({ ...state, doc, highlighter, growing: isLast ? undefined : state.growing });
}
