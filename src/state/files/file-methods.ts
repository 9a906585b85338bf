import type { Bytes, FileInput } from '../../file/byte-source.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { OpenFileOptions } from '../../file/open-options.js';
import type { EditorStore } from '../store/store-types.js';
import { exportSource } from './export-state.js';
import { indexWaitField, openingField, sessionField, type Opening } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';

export function openFile(
  store: EditorStore,
  input: FileInput,
  options: OpenFileOptions = {},
  chosen?: Opening['chosen'],
): Promise<void> {
  // A signal that has stopped the indexing once must not cancel a later opening.
  const reopen = (again: Opening['chosen']) =>
    openFile(store, input, options.signal?.aborted ? { ...options, signal: undefined } : options, again);
  const done: Promise<void> = loadFileActions()
    .then(({ open }) => open(store, opening, reopen))
    .catch((error: Error) => {
      const isCurrent = openingField.read(store.getState()) === opening;
      const isCancelled = !isCurrent || options.signal?.aborted;
      if (isCurrent) store.set(openingField, isCancelled ? undefined : { ...opening, error });
      // A cancellation must not become an unhandled rejection for a caller that does not await.
      if (isCancelled) done.catch(() => {});
      throw error;
    });
  const opening: Opening = { input, options, chosen, done };
  store.set(openingField, opening);
  return done;
}

/**
 * Call it after a stashed document is restored. Its file goes on indexing, and an opening that the switch interrupted
 * starts again. Without a file it does nothing.
 */
export function resumeFile(store: EditorStore): void {
  store.set(indexWaitField, undefined);
  sessionField.read(store.getState())?.resume?.();
  const opening = openingField.read(store.getState());
  if (!opening || opening.error) return;
  const { input, options, chosen } = opening;
  // The old signal no longer applies: its owner has switched documents since.
  openFile(store, input, { ...options, signal: undefined }, chosen).catch(
    (error: Error) => error.name === 'AbortError' || store.reportError(error),
  );
}

export async function whenIndexed(store: EditorStore): Promise<void> {
  const opening = openingField.read(store.getState());
  if (opening && !opening.error) await opening.done;
  await sessionField.read(store.getState())?.opened?.index();
  // The index may have refuted a guessed encoding, and the file is then opened again.
  const again = openingField.read(store.getState());
  if (again !== opening && again?.chosen?.guessed) await whenIndexed(store);
}

export function exportStream(store: EditorStore, options: ExportOptions = {}): ReadableStream<Uint8Array<ArrayBuffer>> {
  const source = exportSource(store.getState(), options);
  // Safari was late to have byte streams.
  return 'ReadableByteStreamController' in globalThis
    ? new ReadableStream({ ...source, type: 'bytes' })
    : new ReadableStream<Bytes>(source, { highWaterMark: 0 });
}
