import type { FileInput } from '../../file/byte-source.js';
import { readFile } from '../../file/open-file.js';
import type { OpenedFile } from '../../file/opened-file.js';
import type { Highlighting } from '../../language/spec.js';
import { createPause, nextTask, throwIfAborted, untilAborted } from '../../tasks/time-slices.js';
import { ifLoaded } from '../../text/page.js';
import type { Rope } from '../../text/rope.js';
import type { EditorStore } from '../store/store-types.js';
import { markFileEnd } from './file-end.js';
import { reopenAction, reporting, showFileNotice } from './file-notice.js';
import { openingField, sessionField, type Opening } from './file-state.js';
import { startFollowing } from './follow-file.js';
import { growthOf } from './growth.js';
import { pendingTurns } from './turns.js';

type Reopen = (chosen: Opening['chosen']) => Promise<void>;

const isOnDisk = (input: FileInput) =>
  typeof input === 'object' && !!input && ('getFile' in input || 'lastModified' in input);

/** The old document stays until the new one can be shown, so an opening that fails loses nothing. */
export async function open(store: EditorStore, opening: Opening, reopen: Reopen): Promise<void> {
  const { input, options, chosen } = opening;
  const controller = new AbortController();
  const cancel = () => controller.abort(options.signal?.reason);
  const check = () => (openingField.read(store.getState()) !== opening || options.signal?.aborted) && cancel();
  const unsubscribe = store.subscribe(check);
  options.signal?.addEventListener('abort', cancel);
  try {
    check();
    throwIfAborted(controller.signal);
    const given = chosen?.input ?? input;
    // A save that is under way may be replacing this very file.
    const saving = isOnDisk(given) && pendingTurns(store);
    if (saving) await untilAborted(saving, controller.signal);
    const encoding = chosen?.encoding ?? options.encoding;
    const { file, doc } = await readFile(given, { ...options, encoding, signal: controller.signal });
    if (chosen?.guessed) file.format = { ...file.format, guessed: true };
    const highlighter = doc.paged ? await colorFirstScreen(store, doc, controller.signal) : undefined;
    throwIfAborted(controller.signal);
    unsubscribe();
    store.batch(() => {
      store.load(doc, file.isIndexed ? undefined : growthOf(store, file));
      if (highlighter?.language === store.getState().language) store.update((state) => ({ ...state, highlighter }));
      store.update((state) => markFileEnd(state, file));
      const watch = (isInUse: boolean) => watchGuess(store, file, isInUse, (more) => reopen({ ...chosen, ...more }));
      startFollowing(store, file, opening, () => watch(true));
      watch(false);
    });
  } finally {
    unsubscribe();
    options.signal?.removeEventListener('abort', cancel);
    // Index the new file or, if the opening failed, go on indexing the old one.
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

/**
 * Waits for the index of a file whose encoding was guessed from its start. If the rest refutes the guess, the file is
 * opened again, unless the user has begun to work in it: then that is only offered.
 */
function watchGuess(store: EditorStore, file: OpenedFile, isInUse: boolean, reopen: Reopen): void {
  const { documentId, growing } = store.getState();
  if (!growing || file.basis === 'named') return;
  const unsubscribe = store.subscribe(({ state, change }) => {
    isInUse ||= !!change;
    if (state.documentId === documentId && state.growing) return;
    unsubscribe();
    const encoding = file.likelyEncoding;
    if (state.documentId !== documentId || !encoding) return;
    const correct = () => reopen({ encoding, guessed: true });
    if (!isInUse && state.selection.main.head === 0 && !pendingTurns(store)) return reporting(store, correct());
    const message = `Later parts of this file look like ${encoding}, so some characters may be shown wrongly.`;
    const notice = { id: 'likelyEncoding', message, actions: [reopenAction(store, correct)] };
    showFileNotice(store, notice, ({ likelyEncoding }) => likelyEncoding);
  });
}
