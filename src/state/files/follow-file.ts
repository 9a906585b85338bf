import { isChangedError } from '../../file/errors.js';
import type { OpenedFile } from '../../file/opened-file.js';
import { Rope } from '../../text/rope.js';
import type { EditorStore } from '../store/store-types.js';
import { markFileEnd } from './file-end.js';
import { sessionField, type FileRequest } from './file-state.js';
import { growDocument } from './growth.js';
import { publishStatus, startSession } from './session.js';

/** Makes a file that of the store's document, and keeps the two in step until another document is loaded. */
export function startFollowing(
  store: EditorStore,
  file: OpenedFile,
  { input, options, chosen }: FileRequest,
  onResume?: () => void,
): void {
  // An export may have indexed more of the file while its document was put aside.
  function resume(): void {
    follow(store, file);
    onResume?.();
    takeIndexed(store, file);
    if (!file.indexError) file.index().catch(() => {});
  }
  startSession(store, { input, options, chosen, resume }, file, file);
  follow(store, file, options.signal);
}

function follow(store: EditorStore, file: OpenedFile, signal?: AbortSignal): void {
  if (file.onIndexed) return;
  const { cache } = file;
  const stop = () => file.stopIndexing();
  cache.onChange = () => {
    // Pages are asked for in the middle of renders and batches, where the state must not change.
    queueMicrotask(() => publishStatus(store, file));
    if (!isChangedError(cache.error) || file.source.followsGrowth) return;
    // The user need not be asked about a log that has only grown.
    const goOn = (hasGrown: boolean) => hasGrown && (cache.retry(), publishStatus(store, file));
    file.source.acceptGrowth().then(goOn, () => {});
  };
  file.onIndexed = (pages) => {
    if (pages.length > 0) return takeIndexed(store, file);
    if (file.indexError) store.reportError(file.indexError);
    cache.onChange?.();
  };
  signal?.addEventListener('abort', stop);
  const unsubscribe = store.subscribe(() => {
    if (sessionField.read(store.getState())?.file === file) return;
    unsubscribe();
    signal?.removeEventListener('abort', stop);
    file.onIndexed = cache.onChange = undefined;
    stop();
    // The document may be shown again, and then needs the pages at its caret and on its screen at once.
    cache.dropIdle();
  });
}

function takeIndexed(store: EditorStore, file: OpenedFile): void {
  const state = store.getState();
  const session = sessionField.read(state);
  if (session?.file !== file) return;
  store.batch(() => {
    const tail = Rope.fromPages(file.cache.pages.slice(session.pageCount, file.indexedPages));
    if (state.growing) store.update((current) => markFileEnd(growDocument(current, tail, file.isIndexed), file));
    publishStatus(store, file);
  });
}
