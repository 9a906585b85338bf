import type { FileInput } from '../../file/byte-source.js';
import type { StoredFile } from '../../file/file-format.js';
import type { ExportOptions } from '../../file/export-plan.js';
import type { FileChange } from '../../file/live-source.js';
import type { OpenFileOptions } from '../../file/open-options.js';
import type { OpenedFile } from '../../file/opened-file.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';

export interface FileStatus {
  readonly name: string | undefined;
  /** In bytes, when it was opened, or last saved or refreshed. */
  readonly size: number;
  readonly encoding: string;
  readonly bom: boolean;
  /** Whether nothing names the encoding, and the bytes that have been seen do not prove it. */
  readonly guessed: boolean;
  /** Set where the whole file speaks for another encoding than its start did. `reopenFile` changes to it. */
  readonly likelyEncoding?: string;
  /** Set where `refreshFile` has found that the file is no longer the one that the document came from. */
  readonly change?: Exclude<FileChange, 'none' | 'grown'>;
  /** How much of the file has been indexed, from 0 to 1. */
  readonly progress: number;
  /** Whether something waits for a page, or for the end of the file. */
  readonly loading: boolean;
  /** Why a page or the index could not be read. `retryFile` tries again. */
  readonly error: Error | undefined;
}

export interface FileRequest {
  readonly input: FileInput;
  readonly options: OpenFileOptions;
  /** Later choices that override `input` and `options`. Those stay as given, so an editor can match its `file` prop. */
  readonly chosen?: { readonly input?: FileInput; readonly encoding?: string; readonly guessed?: boolean };
}

export interface Opening extends FileRequest {
  readonly done: Promise<void>;
  readonly error?: Error;
}

export interface FileSession extends FileRequest {
  readonly file: StoredFile;
  /** The same file with its index. Absent where a text in memory was saved, which no page depends on. */
  readonly opened?: OpenedFile;
  /** Resumes following `opened` when a stashed document is restored. */
  readonly resume?: () => void;
  /** How many of the file's pages this state's document has been given. */
  readonly pageCount: number;
  readonly status: FileStatus;
}

export interface FailedSave {
  readonly error: Error;
  readonly options: ExportOptions;
}

/** The file that is about to replace the document, or that failed to. */
export const openingField = /* @__PURE__ */ defineField<Opening | undefined>(undefined, { resetOnLoad: true });

/** Set while something waits for the index. Aborting it ends that wait, and the indexing goes on. */
export const indexWaitField = /* @__PURE__ */ defineField<AbortController | undefined>(undefined, {
  resetOnLoad: true,
});

export const sessionField = /* @__PURE__ */ defineField<FileSession | undefined>(undefined, { resetOnLoad: true });

/** Why the last save failed, until the next one starts. */
export const failedSaveField = /* @__PURE__ */ defineField<FailedSave | undefined>(undefined, { resetOnLoad: true });

/** What is known of the file behind the document, if it came from one. */
export function fileStatus(state: EditorState): FileStatus | undefined {
  return sessionField.read(state)?.status;
}
