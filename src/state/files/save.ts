import { exportBlob } from '../../file/export-blob.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { OpenedFile } from '../../file/opened-file.js';
import { checkUnchanged, writeFile } from '../../file/write-file.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { planState } from './export-state.js';
import { failedSaveField, sessionField } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';
import { publishStatus, startSession } from './session.js';
import { inTurn } from './turns.js';

export interface SaveOptions extends ExportOptions {
  /** Where to write. @default the handle that the file was opened from or last saved to */
  readonly handle?: FileSystemFileHandle;
  /** Ask where to save even if there is a handle. @default false */
  readonly saveAs?: boolean;
  /** The name to suggest. @default that of the open file, else 'untitled.txt' */
  readonly name?: string;
  /** Replace the open file even if another program has changed it. @default false */
  readonly overwrite?: boolean;
}

export interface SaveResult {
  readonly name: string;
  /** Absent after a download. */
  readonly handle?: FileSystemFileHandle;
}

type Picker = (options: { suggestedName: string }) => Promise<FileSystemFileHandle>;

const DOWNLOAD_START_MILLISECONDS = 60_000;

/**
 * Saves the document as it is now: to its handle if it has one, else where the user chooses, else as a download.
 * Call it from a click or a key press. Gives `undefined` if the user cancels. Editing and undo go on working.
 */
export function saveFile(store: EditorStore, options: SaveOptions = {}): Promise<SaveResult | undefined> {
  const state = store.getState();
  const gainsOf = (some: EditorState) => sessionField.read(some)?.opened?.gains ?? 0;
  const gains = gainsOf(state);
  return inTurn(store, async () => {
    store.set(failedSaveField, undefined);
    const now = store.getState();
    // A refresh that ran first may have appended new lines of the file. This save must not drop them.
    const hasGained = now.documentId === state.documentId && gainsOf(now) !== gains;
    try {
      return await saveNow(store, hasGained ? now : state, options);
    } catch (error) {
      store.set(failedSaveField, { error: error as Error, options });
      throw error;
    }
  });
}

async function saveNow(store: EditorStore, state: EditorState, options: SaveOptions): Promise<SaveResult | undefined> {
  const isShown = () => store.getState().documentId === state.documentId;
  // The save before this one may have given the document its first file.
  const session = sessionField.read(isShown() ? store.getState() : state);
  const { file, opened } = session ?? {};
  if (opened) opened.source.followsGrowth = true;
  const name = options.name ?? file?.source.name ?? 'untitled.txt';
  let handle = options.handle ?? (options.saveAs || options.skipUnreadable ? undefined : file?.source.handle);
  if (handle) {
    // Ask at once, before the user activation expires.
    await (handle as { requestPermission?(options: object): Promise<unknown> }).requestPermission?.({
      mode: 'readwrite',
    });
    const needsFile = state.doc.paged && !!opened?.cache.pages.some(({ source }) => source === opened.source);
    if (file && !options.overwrite) await checkUnchanged(handle, file, needsFile);
    // In Firefox, a version from before another program's write would read the very file that is being written.
    else if (needsFile) await opened!.source.check(options.signal);
  } else {
    const choice = await pickFile(state, opened, name, options);
    if (choice === 'cancelled') return undefined;
    if (choice === 'download') return download(state, opened, name, options);
    handle = choice;
  }
  const plan = await planState(state, options);
  const follower = opened && (await (await loadFileActions()).followSave(opened, plan, handle));
  const saved = await writeFile(handle, plan, options, follower);
  // The session of a document that was put aside meanwhile must know its new file too.
  if (file) publishStatus(store, opened ?? Object.assign(file, saved));
  else if (isShown() && !plan.hasGaps) startSession(store, { input: handle, options: {} }, saved);
  return { name: handle.name, handle };
}

/**
 * The dialog empties the file that the user chooses, which may be the open one. So before it opens, nothing may
 * still depend on that file, and the export must be known to work. A file too large for that is downloaded.
 */
async function pickFile(state: EditorState, file: OpenedFile | undefined, name: string, options: SaveOptions) {
  const { showSaveFilePicker } = globalThis as { showSaveFilePicker?: Picker };
  const { signal } = options;
  const paging = file?.cache.pages[0] && (await loadFileActions());
  // To check a large file, or one from a server, would take so long that the user activation would expire.
  const plan = !paging || paging.isAtHand(file) ? await planState(state, options) : undefined;
  if (paging && !(await paging.leaveDisk(file, signal))) return 'download';
  if (plan && showSaveFilePicker) await exportBlob(plan, { signal });
  try {
    return (await showSaveFilePicker?.({ suggestedName: name })) ?? 'download';
  } catch (error) {
    // Frames of another origin may not open the dialog, nor may a page whose click is too long ago.
    return (error as Error).name === 'AbortError' ? 'cancelled' : 'download';
  }
}

async function download(state: EditorState, file: OpenedFile | undefined, name: string, options: SaveOptions) {
  if (typeof document === 'undefined') throw new Error('There is no page to download from. Use store.exportStream().');
  const plan = await planState(state, options);
  const bytes = file
    ? await (await loadFileActions()).followDownload(file, plan, options)
    : await exportBlob(plan, options);
  // With no type, a browser may add an extension of its own choice.
  const blob = new Blob([bytes], { type: 'application/octet-stream' });
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MILLISECONDS);
  return { name };
}
