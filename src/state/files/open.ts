import type { FileInput } from '../../file/byte-source.js';
import { FileError } from '../../file/errors.js';
import { OpenedFile } from '../../file/opened-file.js';
import { createPause, nextTask } from '../../tasks/time-slices.js';
import type { Highlighting } from '../../language/spec.js';
import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import type { EditorStore } from '../store/store-types.js';
import { openingField, sessionField, type Opening } from './file-state.js';
import { followFile, resumeFollowing } from './follow-file.js';
import { growthOf } from './growth.js';
import { publishStatus, startSession } from './session.js';

/** The old document stays until the new one can be shown, so an opening that fails loses nothing. */
export async function open(store: EditorStore, opening: Opening): Promise<void> {
  const { input, options, chosen } = opening;
  const controller = new AbortController();
  const cancel = () => controller.abort(options.signal?.reason);
  const check = () => (openingField.read(store.getState()) !== opening || options.signal?.aborted) && cancel();
  const unsubscribe = store.subscribe(check);
  options.signal?.addEventListener('abort', cancel);
  try {
    check();
    controller.signal.throwIfAborted();
    const encoding = chosen?.encoding ?? options.encoding;
    const { file, doc } = await OpenedFile.open(chosen?.input ?? input, {
      ...options,
      encoding,
      signal: controller.signal,
    });
    const highlighter = doc.paged ? await colorFirstScreen(store, doc, controller.signal) : undefined;
    controller.signal.throwIfAborted();
    unsubscribe();
    followFile(store, file, options.signal);
    store.batch(() => {
      store.load(doc, file.isIndexed ? undefined : growthOf(store, file));
      if (highlighter?.language === store.getState().language) store.update((state) => ({ ...state, highlighter }));
      startSession(store, { input, options, chosen, resume: () => resumeFollowing(store, file) }, file, file);
    });
  } finally {
    unsubscribe();
    options.signal?.removeEventListener('abort', cancel);
    // The new file's index, or that of the old one, which stays.
    const file = sessionField.read(store.getState())?.opened;
    if (!controller.signal.aborted && !options.signal?.aborted && !file?.indexError) file?.index().catch(() => {});
  }
}

/** Drawing the first screen is work enough for one task, so its tokens are found in earlier ones. */
async function colorFirstScreen(store: EditorStore, doc: Rope, signal: AbortSignal): Promise<Highlighting> {
  const { language, viewMetrics } = store.getState();
  const highlighter = language.highlight(doc, language, store.reportError);
  const pause = createPause(signal);
  for (let line = 0; line < Math.min(viewMetrics.pageRows + 2, doc.lineCount - 1); line++) {
    ifLoaded(() => highlighter.tokens(line));
    await pause();
  }
  await nextTask();
  return highlighter;
}

export async function retry(store: EditorStore, replacement: FileInput | undefined): Promise<void> {
  const session = sessionField.read(store.getState());
  if (!session?.opened) return;
  const { opened: file, input, options, chosen, status } = session;
  // A handle or a URL leads to the file as it is now.
  if (status.error instanceof FileError && status.error.code === 'changed') {
    replacement ??= file.source.handle ?? chosen?.input ?? input;
  }
  if (replacement) {
    file.stopIndexing();
    await file.replaceSource(replacement, options.request);
    const now = sessionField.read(store.getState());
    if (now?.file === file) store.set(sessionField, { ...now, chosen: { ...chosen, input: replacement } });
  }
  file.cache.retry();
  publishStatus(store, file);
  await file.index();
}
