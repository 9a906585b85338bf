import type { FileInput } from '../../file/byte-source.js';
import type { StoredFile } from '../../file/file-format.js';
import type { OpenedFile, OpenFileOptions } from '../../file/opened-file.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';

export interface FileStatus {
  readonly name: string | undefined;
  /** In bytes, when it was opened or last saved. */
  readonly size: number;
  readonly encoding: string;
  readonly bom: boolean;
  /** Whether the encoding is only a guess from the frequencies of the bytes. */
  readonly guessed: boolean;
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
  /** What was chosen since in place of those. They stay as given, so that an editor still knows its `file` prop. */
  readonly chosen?: { readonly input?: FileInput; readonly encoding?: string };
}

export interface Opening extends FileRequest {
  readonly done: Promise<void>;
  readonly error?: Error;
}

export interface FileSession extends FileRequest {
  readonly file: StoredFile;
  /** The same file with its index. Absent where a text in memory was saved, which no page depends on. */
  readonly opened?: OpenedFile;
  /** Takes `opened` up again when this state is put back. */
  readonly resume?: () => void;
  /** How many of the file's pages this state's document has been given. */
  readonly pageCount: number;
  readonly status: FileStatus;
}

/** The file that is about to replace the document, or that failed to. */
export const openingField = /* @__PURE__ */ defineField<Opening | undefined>(undefined, { resetOnLoad: true });

/** Set while something waits for the index. Aborting it ends that wait, and the indexing goes on. */
export const indexWaitField = /* @__PURE__ */ defineField<AbortController | undefined>(undefined, {
  resetOnLoad: true,
});

export const sessionField = /* @__PURE__ */ defineField<FileSession | undefined>(undefined, { resetOnLoad: true });

/** Why the last save failed, until the next one starts. */
export const saveErrorField = /* @__PURE__ */ defineField<Error | undefined>(undefined, { resetOnLoad: true });

/** What is known of the file behind the document, if it came from one. */
export function fileStatus(state: EditorState): FileStatus | undefined {
  return sessionField.read(state)?.status;
}
