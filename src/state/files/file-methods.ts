import type { Bytes, FileInput } from '../../file/byte-source.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { OpenFileOptions } from '../../file/opened-file.js';
import type { EditorStore } from '../store/store-types.js';
import { openingField, sessionField, type Opening } from './file-state.js';

/* All that an editor carries for files until it opens or exports one. */

/** Opening and saving load together, so that a file that could be opened can be saved with the network gone. */
export const loadFileActions = () => import('./file-actions.js');

export function openFile(
  store: EditorStore,
  input: FileInput,
  options: OpenFileOptions = {},
  chosen?: Opening['chosen'],
): Promise<void> {
  const done: Promise<void> = loadFileActions()
    .then(({ open }) => open(store, opening))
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
  await sessionField.read(store.getState())?.file.index();
}

export function exportStream(store: EditorStore, options: ExportOptions = {}): ReadableStream<Uint8Array<ArrayBuffer>> {
  const state = store.getState();
  const source = loadFileActions().then(({ exportSource }) => exportSource(state, options));
  const methods = {
    start: () => source,
    pull: async (controller: ReadableStreamController<Bytes>) => (await source).pull(controller),
    cancel: async () => (await source).cancel(),
  };
  // Safari was late to have byte streams.
  return 'ReadableByteStreamController' in globalThis
    ? new ReadableStream({ ...methods, type: 'bytes' })
    : new ReadableStream<Bytes>(methods, { highWaterMark: 0 });
}
