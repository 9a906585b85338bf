import type { Bytes, FileInput } from '../../file/byte-source.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { OpenFileOptions } from '../../file/open-options.js';
import type { EditorStore } from '../store/store-types.js';
import { exportSource } from './export-state.js';
import { openingField, sessionField, type Opening } from './file-state.js';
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
      // A cancel is no fault for a caller that does not wait.
      if (isCancelled) done.catch(() => {});
      throw error;
    });
  const opening: Opening = { input, options, chosen, done };
  store.set(openingField, opening);
  return done;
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
