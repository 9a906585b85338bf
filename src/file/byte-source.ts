import { changedError, describeCause, FileError } from './errors.js';
import { throwIfAborted, untilAborted } from '../tasks/time-slices.js';

/** Bytes that can be read in any order. More may be added at their end, but those that are there do not change. */
export interface ByteSource {
  readonly size: number;
  readonly name?: string;
  /** Exactly the bytes from `from` up to `to`, which lie within the size. */
  read(from: number, to: number, signal?: AbortSignal): Promise<Uint8Array | ArrayBuffer> | Uint8Array | ArrayBuffer;
  /** How large it is now, for `refreshFile`. Without this, `size` is read again. */
  currentSize?(signal?: AbortSignal): Promise<number> | number;
}

/** A string is a URL. */
export type FileInput = Blob | FileSystemFileHandle | URL | string | ByteSource;

export type Bytes = Uint8Array<ArrayBuffer>;

/** A source whose every read gives all that was asked for, in a buffer of its own, or else a `FileError`. */
export interface CheckedSource {
  readonly size: number;
  readonly name: string | undefined;
  /** The encoding that its `Content-Type` names. */
  readonly charset?: string;
  /** Set where the bytes can be streamed, and handed to a worker, without being read first. */
  readonly blob?: Blob;
  readonly handle?: FileSystemFileHandle;
  /** Whether the bytes are the editor's own copy, which nothing else can change. */
  readonly isCopy?: boolean;
  /** Differs from one version of a file to the next: its date, or its `ETag`. */
  readonly stamp?: string;
  read(from: number, to: number, signal?: AbortSignal): Promise<Bytes>;
  /** Opens the current version of the file. Absent for a `Blob`, which cannot be reopened. */
  reopen?(signal?: AbortSignal): Promise<CheckedSource>;
}

export function titleOf({ name }: { readonly name?: string }): string {
  return name ? `"${name}"` : 'The file';
}

/** `isShared` says that the source may still use the buffers that it gives, so that they must be copied. */
export function checkSource(source: ByteSource, isShared = true): CheckedSource {
  const { size, name } = source;
  const title = titleOf(source);
  if (!Number.isSafeInteger(size) || size < 0) {
    throw new TypeError(`The size of a byte source must be a whole number of bytes, not ${size}.`);
  }
  async function read(from: number, to: number, signal?: AbortSignal): Promise<Bytes> {
    throwIfAborted(signal);
    if (from === to) return new Uint8Array();
    try {
      const result = await untilAborted(Promise.resolve(source.read(from, to, signal)), signal);
      if (result?.byteLength !== to - from) {
        throw new Error(`${to - from} bytes were asked for at byte ${from}, and ${result?.byteLength ?? 'none'} came.`);
      }
      const view = ArrayBuffer.isView(result) ? result : new Uint8Array(result);
      const bytes = new Uint8Array(view.buffer as ArrayBuffer, view.byteOffset, view.byteLength);
      return isShared ? bytes.slice() : bytes;
    } catch (cause) {
      throwIfAborted(signal);
      throw asFileError(title, cause);
    }
  }
  return { size, name, read };
}

export function asFileError(title: string, cause: unknown): FileError {
  if (cause instanceof FileError) return cause;
  // Browsers throw these errors when a File has changed on disk.
  if (/^Not(Readable|Found)Error$/.test((cause as Partial<Error> | undefined)?.name ?? '')) {
    return changedError(title, cause);
  }
  return new FileError('read', `${title} could not be read: ${describeCause(cause)}`, { cause });
}

/** The blobs of Jest's jsdom can be read only by a `FileReader`. */
export function readBlob(blob: Blob): Promise<ArrayBuffer> {
  return (
    blob.arrayBuffer?.() ??
    new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onloadend = () => (reader.error ? reject(reader.error) : resolve(reader.result as ArrayBuffer));
      reader.readAsArrayBuffer(blob);
    })
  );
}

export function blobSource(blob: Blob, name = (blob as Partial<File>).name): CheckedSource {
  // This read has no signal, so an AbortError is Firefox's way to report a File that has changed on disk.
  const explain = (cause: Error) =>
    Promise.reject(cause.name === 'AbortError' ? changedError(titleOf({ name }), cause) : cause);
  const read = (from: number, to: number) => readBlob(blob.slice(from, to)).catch(explain);
  return { ...checkSource({ size: blob.size, name, read }, false), blob };
}

export async function handleSource(handle: FileSystemFileHandle): Promise<CheckedSource> {
  const file = await handle.getFile().catch((cause: unknown) => Promise.reject(asFileError(titleOf(handle), cause)));
  return { ...blobSource(file), handle, stamp: String(file.lastModified), reopen: () => handleSource(handle) };
}

export function copySource(blob: Blob, name?: string): CheckedSource {
  return { ...blobSource(blob, name), isCopy: true };
}

/** Whether it is a file on the user's disk, which a dialog or a download can replace without our knowing. */
export function isLocal({ blob }: CheckedSource): boolean {
  return !!blob && 'lastModified' in blob;
}
