import { EncodingError } from '../../file/encoding-error.js';
import { FileError } from '../../file/errors.js';
import { retryFile } from '../../state/files/file-functions.js';
import { openFile } from '../../state/files/file-methods.js';
import { failedSaveField, openingField, sessionField } from '../../state/files/file-state.js';
import { refreshFile } from '../../state/files/refresh.js';
import { saveFile, type SaveOptions } from '../../state/files/save.js';
import type { EditorStore } from '../../state/store/store-types.js';

export type RemedyName =
  | 'retry'
  | 'openAsText'
  | 'chooseAgain'
  | 'chooseCopy'
  | 'takeInAndSave'
  | 'overwrite'
  | 'saveAs'
  | 'saveAsUtf8'
  | 'saveRest';

export interface Remedy {
  readonly name: RemedyName;
  /** Whether the user must first choose a file, which `run` is then given. */
  readonly needsFile?: boolean;
  run(file?: File): Promise<unknown>;
}

/** What the user can do about a fault, the likeliest first. */
export function remediesFor(store: EditorStore, error: Error): Remedy[] {
  const state = store.getState();
  const [opening, session, failedSave] = [
    openingField.read(state),
    sessionField.read(state),
    failedSaveField.read(state),
  ];
  const { code, conflict } = error instanceof FileError ? error : { code: undefined, conflict: undefined };
  const retry = (file?: File) => retryFile(store, file);

  if (opening) {
    const { input, options, chosen } = opening;
    if (code === 'binary')
      return [{ name: 'openAsText', run: () => openFile(store, input, options, { ...chosen, encoding: 'utf-8' }) }];
    // A `File` stands for one version of its file, and only the user can give the next.
    const needsFile = code === 'changed' && (chosen?.input ?? input) instanceof Blob;
    return [{ name: needsFile ? 'chooseAgain' : 'retry', needsFile, run: retry }];
  }

  const isSave = failedSave?.error === error;
  const asked: SaveOptions = isSave ? { ...failedSave.options, signal: undefined } : {};
  const save = (more?: SaveOptions) => saveFile(store, { ...asked, ...more }).catch(store.reportError);
  const elsewhere = { handle: undefined, saveAs: true };
  const saveAs: Remedy = { name: 'saveAs', run: () => save(elsewhere) };
  if (conflict) {
    const takeIn: Remedy = {
      name: 'takeInAndSave',
      run: () => refreshFile(store).then(() => save(), store.reportError),
    };
    return [
      ...(conflict === 'grown' ? [takeIn] : []),
      saveAs,
      { name: 'overwrite', run: () => save({ overwrite: true }) },
    ];
  }
  if (error instanceof EncodingError) {
    const helps = error.encoding !== 'utf-8' && !/\p{Cs}/u.test(error.character);
    return helps ? [{ name: 'saveAsUtf8', run: () => save({ encoding: 'utf-8' }) }] : [];
  }
  if (isSave && (!code || code === 'write')) return [saveAs, { name: 'retry', run: () => save() }];

  // A save whose retry fails is still tried, since its failure is what shows the choices again.
  const run = isSave
    ? (file?: File) =>
        retry(file)
          .catch(() => {})
          .then(() => save())
    : retry;
  const version = session?.opened?.source.version;
  const isOutdated = code === 'changed' && !version?.reopen;
  const remedies: Remedy[] = [{ name: isOutdated ? 'chooseAgain' : 'retry', needsFile: isOutdated, run }];
  if (!isOutdated && (isSave || state.canUndo)) remedies.push({ name: 'chooseCopy', needsFile: true, run });
  if (isSave || state.canUndo)
    remedies.push({ name: 'saveRest', run: () => save({ ...elsewhere, skipUnreadable: true }) });
  return remedies;
}
