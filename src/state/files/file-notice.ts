import { showNotice, type Notice } from '../store/notices.js';
import type { EditorStore } from '../store/store-types.js';
import { fileStatus, type FileStatus } from './file-state.js';

/** Shows a notice for as long as this document is shown, and `holds` is true of its file. */
export function showFileNotice(store: EditorStore, notice: Notice, holds: (status: FileStatus) => unknown): void {
  const { documentId } = store.getState();
  const close = showNotice(store, notice);
  const unsubscribe = store.subscribe(({ state }) => {
    const status = fileStatus(state);
    if (state.documentId === documentId && status && holds(status)) return;
    unsubscribe();
    close();
  });
}

/** Reports the failure of work that no caller awaits. A cancellation is not reported. */
export function reporting(store: EditorStore, work: Promise<unknown>): void {
  work.catch((error: Error) => error.name === 'AbortError' || store.reportError(error));
}

/** The button that opens a file anew, which says so if that drops edits. */
export function reopenAction(store: EditorStore, reopen: () => Promise<unknown>) {
  const [id, label] = store.getState().canUndo ? ['reopenEdited', 'Reopen and drop my edits'] : ['reopen', 'Reopen'];
  return { id, label, run: () => reporting(store, reopen()) };
}
