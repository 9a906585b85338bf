import { fileStatus } from '../files/file-state.js';
import { loadFileActions } from '../files/load-file-actions.js';
import { retryAction, showNotice } from './notices.js';
import type { EditorStore } from './store-types.js';
import type { WaitingQueue } from './waiting-queue.js';

/** Tells the user that input is held until a page that failed has been read. */
export function offerRetry(store: EditorStore, queue: WaitingQueue): () => void {
  function retry(): void {
    if (!fileStatus(store.getState())?.error) return queue.resume();
    // `retryFile` would first retry another file that failed to open, and so replace this document.
    // If the read fails again, the held input fails too, and reports the error.
    loadFileActions()
      .then((actions) => actions.retry(store))
      .then(queue.resume, queue.resume);
  }
  return showNotice(store, {
    id: 'inputHeld',
    message: 'Your changes are waiting for a part of the file that could not be read.',
    actions: [retryAction(retry), { id: 'discard', label: 'Discard', run: queue.discard }],
    until: 'action',
  });
}

/** Shows text that could not be inserted, for the user to copy. */
export function giveBack(store: EditorStore, text: string): void {
  showNotice(store, {
    id: 'inputDropped',
    message: 'This text could not be inserted. You can copy it from here.',
    text,
  });
}
