import { retryFile } from '../files/file-functions.js';
import { fileStatus } from '../files/file-state.js';
import { retryAction, showNotice } from './notices.js';
import type { EditorStore } from './store-types.js';
import type { WaitingQueue } from './waiting-queue.js';

/** Tells the user that input is held until a page that failed has been read. */
export function offerRetry(store: EditorStore, queue: WaitingQueue): () => void {
  function retry(): void {
    // If this fails again, so does the input, which then reports it.
    const reading = fileStatus(store.getState())?.error && retryFile(store).catch(() => {});
    if (reading) void reading.then(queue.resume);
    else queue.resume();
  }
  return showNotice(store, {
    id: 'inputHeld',
    message: 'Your changes are waiting for a part of the file that could not be read.',
    actions: [retryAction(retry), { id: 'discard', label: 'Discard', run: queue.discard }],
    until: 'action',
  });
}

export function giveBack(store: EditorStore, text: string): void {
  showNotice(store, {
    id: 'inputDropped',
    message: 'This text could not be inserted. You can copy it from here.',
    text,
  });
}
