import type { OpenedFile } from '../../file/opened-file.js';
import { Rope } from '../../text/rope.js';
import type { EditorStore } from '../store/store-types.js';
import { sessionField } from './file-state.js';
import { growDocument } from './growth.js';
import { publishStatus } from './session.js';

/** Keeps the store in step with a file until another document is loaded. */
export function followFile(store: EditorStore, file: OpenedFile, signal?: AbortSignal): void {
  if (file.onIndexed) return;
  const stop = () => file.stopIndexing();
  // Pages are asked for in the middle of renders and batches, where the state must not change.
  file.cache.onChange = () => queueMicrotask(() => publishStatus(store, file));
  file.onIndexed = (pages) => {
    if (pages.length > 0) return takeIndexed(store, file);
    if (file.indexError) store.reportError(file.indexError);
    file.cache.onChange?.();
  };
  signal?.addEventListener('abort', stop);
  const unsubscribe = store.subscribe(() => {
    if (sessionField.read(store.getState())?.file === file) return;
    unsubscribe();
    signal?.removeEventListener('abort', stop);
    file.onIndexed = file.cache.onChange = undefined;
    stop();
    // The document may be shown again, and then needs the pages at its caret and on its screen at once.
    file.cache.dropIdle();
  });
}

/** Takes up a file whose document was put aside and is now back. An export may have indexed more of it meanwhile. */
export function resumeFollowing(store: EditorStore, file: OpenedFile): void {
  followFile(store, file);
  takeIndexed(store, file);
  if (!file.indexError) file.index().catch(() => {});
}

function takeIndexed(store: EditorStore, file: OpenedFile): void {
  const state = store.getState();
  const session = sessionField.read(state);
  if (session?.file !== file) return;
  store.batch(() => {
    const tail = Rope.fromPages(file.cache.pages.slice(session.pageCount));
    if (state.growing) store.update((current) => growDocument(current, tail, file.isIndexed));
    publishStatus(store, file);
  });
}
