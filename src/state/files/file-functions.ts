import type { FileInput } from '../../file/byte-source.js';
import type { EditorStore } from '../store/store-types.js';
import { openFile } from './file-methods.js';
import { openingField, sessionField } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';
import { pendingTurns } from './turns.js';

/**
 * Tries again whatever failed: opening, indexing or loading a page. After a file has changed on disk, `replacement`
 * takes its place if it starts with the same lines. Edits are kept.
 */
export async function retryFile(store: EditorStore, replacement?: FileInput): Promise<void> {
  const state = store.getState();
  const opening = openingField.read(state);
  if (opening?.error) {
    const { input, options, chosen } = opening;
    return openFile(store, input, options, { ...chosen, input: replacement ?? chosen?.input });
  }
  if (sessionField.read(state)?.opened) return (await loadFileActions()).retry(store, replacement);
}

/** Opens the file again as it is now, in another encoding if one is given. Edits that were not saved are lost. */
export async function reopenFile(store: EditorStore, encoding?: string): Promise<void> {
  const { documentId } = store.getState();
  // A save that is under way may give the document another file.
  const saving = pendingTurns(store);
  if (saving) await saving;
  if (store.getState().documentId !== documentId) throw new DOMException('Another document was loaded.', 'AbortError');
  const session = sessionField.read(store.getState());
  if (!session) throw new Error('The document did not come from a file, so it cannot be reopened.');
  const { file, input, options, chosen } = session;
  const wasGiven = chosen?.encoding ? !chosen.guessed : options.encoding;
  encoding ??= wasGiven ? file.format.codec.encoding : undefined;
  return openFile(
    store,
    input,
    { ...options, signal: undefined },
    { input: file.source.handle ?? chosen?.input, encoding },
  );
}
