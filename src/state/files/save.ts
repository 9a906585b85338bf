import { exportBlob } from '../../file/export-bytes.js';
import type { ExportOptions, ExportPlan } from '../../file/export-plan.js';
import type { OpenedFile } from '../../file/opened-file.js';
import { checkUnchanged, writeFile } from '../../file/write-file.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { planState } from './export-state.js';
import { saveErrorField, sessionField } from './file-state.js';
import { loadFileActions } from './load-file-actions.js';
import { publishStatus, startSession } from './session.js';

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

/** The most bytes that are copied while a click still allows a dialog to open. */
const MAX_COPY_SIZE = 128 * 2 ** 20;

const DOWNLOAD_START_MILLISECONDS = 60_000;

const createQueue = (): { last: Promise<unknown> } => ({ last: Promise.resolve() });

/**
 * Saves the document as it is now: to its handle if it has one, else where the user chooses, else as a download.
 * Call it from a click or a key press. Gives `undefined` if the user cancels. Editing and undo go on working.
 */
export function saveFile(store: EditorStore, options: SaveOptions = {}): Promise<SaveResult | undefined> {
  const state = store.getState();
  // Saves take turns, since each may replace the file that the next one reads.
  const queue = store.companion(createQueue);
  const result = queue.last.then(() => {
    store.set(saveErrorField, undefined);
    return saveNow(store, state, options);
  });
  queue.last = result.catch((error: Error) => store.set(saveErrorField, error));
  return result;
}

async function saveNow(store: EditorStore, state: EditorState, options: SaveOptions): Promise<SaveResult | undefined> {
  const isShown = () => store.getState().documentId === state.documentId;
  // The save before this one may have given the document its first file.
  const { file, opened } = sessionField.read(isShown() ? store.getState() : state) ?? {};
  const name = options.name ?? file?.source.name ?? 'untitled.txt';
  let handle = options.handle ?? (options.saveAs ? undefined : file?.source.handle);
  if (handle) {
    // Asked for at once, while the click still counts.
    await (handle as { requestPermission?(options: object): Promise<unknown> }).requestPermission?.({
      mode: 'readwrite',
    });
    if (file && !options.overwrite) await checkUnchanged(handle, file.source);
  } else {
    const choice = await pickFile(state, opened, name, options);
    if (choice === 'cancelled') return undefined;
    if (choice === 'download') return download(await planState(state, options), name, options);
    handle = choice;
  }
  const plan = await planState(state, options);
  const follower = opened && (await (await loadFileActions()).followSave(opened.cache, handle));
  const source = await writeFile(handle, plan, options, follower);
  const saved = { source, format: { ...plan.format, guessed: false } };
  if (file) publishStatus(store, Object.assign(file, saved));
  else if (isShown()) startSession(store, { input: handle, options: {} }, saved);
  return { name: handle.name, handle };
}

/**
 * The dialog empties the file that the user chooses, which may be the open one. So before it opens, nothing may
 * still depend on that file, and the export must be known to work. A file too large for that is downloaded.
 */
async function pickFile(state: EditorState, file: OpenedFile | undefined, name: string, options: SaveOptions) {
  const { showSaveFilePicker } = globalThis as { showSaveFilePicker?: Picker };
  if (!showSaveFilePicker) return 'download';
  const isLocal = (source: OpenedFile['source']) => source.blob && 'lastModified' in source.blob;
  const pages = file?.cache.pages ?? [];
  const hasLocalPages = pages.some(({ source }) => isLocal(source));
  if (hasLocalPages && file!.source.size > MAX_COPY_SIZE) return 'download';
  if (hasLocalPages || pages.every(({ source }) => source.blob && source.size <= MAX_COPY_SIZE)) {
    const plan = await planState(state, options);
    const local = pages.filter(({ source }) => isLocal(source));
    if (hasLocalPages) await (await loadFileActions()).keepCopies(local, options.signal);
    await exportBlob(plan, { signal: options.signal });
  }
  try {
    return await showSaveFilePicker({ suggestedName: name });
  } catch (error) {
    // Frames of another origin may not open the dialog, nor may a page whose click is too long ago.
    return (error as Error).name === 'AbortError' ? 'cancelled' : 'download';
  }
}

async function download(plan: ExportPlan, name: string, options: SaveOptions): Promise<SaveResult> {
  if (typeof document === 'undefined') throw new Error('There is no page to download from. Use store.exportStream().');
  // With no type, a browser may add an extension of its own choice.
  const blob = new Blob([await exportBlob(plan, options)], { type: 'application/octet-stream' });
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_START_MILLISECONDS);
  return { name };
}
