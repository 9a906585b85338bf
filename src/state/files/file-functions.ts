import type { FileInput } from '../../file/byte-source.js';
import type { EditorStore } from '../store/store-types.js';
import { openFile, loadFileActions } from './file-methods.js';
import { sessionField } from './file-state.js';
import type { SaveOptions, SaveResult } from './save.js';

/**
 * Saves the document as it is now: to its handle if it has one, else where the user chooses, else as a download.
 * Call it from a click or a key press. Gives `undefined` if the user cancels. Editing and undo go on working.
 */
export async function saveFile(store: EditorStore, options: SaveOptions = {}): Promise<SaveResult | undefined> {
  const state = store.getState();
  return (await loadFileActions()).save(store, state, options);
}

/**
 * Tries again whatever failed: opening, indexing or loading a page. After a file has changed on disk, `replacement`
 * takes its place if it starts with the same lines. Edits are kept.
 */
export async function retryFile(store: EditorStore, replacement?: FileInput): Promise<void> {
  return (await loadFileActions()).retry(store, replacement);
}

/** Opens the file again in another encoding. Edits that were not saved are lost. */
export async function reopenFile(store: EditorStore, encoding: string): Promise<void> {
  const session = sessionField.read(store.getState());
  if (!session) throw new Error('The document did not come from a file, so it cannot be reopened.');
  const { file, input, options, chosen } = session;
  return openFile(
    store,
    input,
    { ...options, signal: undefined },
    { input: file.source.handle ?? chosen?.input, encoding },
  );
}
