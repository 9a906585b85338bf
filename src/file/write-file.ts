import type { RopePage } from '../text/rope.js';
import { handleSource, titleOf, type CheckedSource } from './byte-source.js';
import { describeCause, EncodingError, FileError } from './errors.js';
import { exportBytes } from './export-bytes.js';
import type { ExportOptions, ExportPlan } from './export-plan.js';

/** Keeps the pages of a document readable while a save replaces their file. */
export interface SaveFollower {
  /** Told where in the output each page that is copied byte for byte starts. */
  onCopy(page: RopePage, offset: number): void;
  /** Called when all is written, while the old file can still be read. */
  beforeReplace(signal?: AbortSignal): Promise<void>;
  replace(replacing: Promise<CheckedSource>): Promise<void>;
}

/** Writes to a handle, which replaces its file only when all has been written. Gives the new file. */
export async function writeFile(
  handle: FileSystemFileHandle,
  plan: ExportPlan,
  options: ExportOptions,
  follower?: SaveFollower,
): Promise<CheckedSource> {
  const { signal } = options;
  let writable: FileSystemWritableFileStream | undefined;
  try {
    writable = await handle.createWritable();
    let size = 0;
    for await (const { bytes, page } of exportBytes(plan, options)) {
      if (page) follower?.onCopy(page, size);
      size += bytes.length;
      // A buffer of its own, so that what reaches the file depends on no engine copying a view rightly and in time.
      await writable.write(bytes.slice());
    }
    await follower?.beforeReplace(signal);
    signal?.throwIfAborted();
    const replacing = writable.close().then(() => handleSource(handle));
    await follower?.replace(replacing);
    return await replacing;
  } catch (cause) {
    await writable?.abort().catch(() => {});
    signal?.throwIfAborted();
    if (cause instanceof FileError || cause instanceof EncodingError) throw cause;
    throw new FileError('write', `${titleOf(handle)} could not be written: ${describeCause(cause)}`, { cause });
  }
}

/** Refuses to replace what another program has written since the file was opened or saved. */
export async function checkUnchanged(handle: FileSystemFileHandle, source: CheckedSource): Promise<void> {
  if (!source.handle || !(await source.handle.isSameEntry(handle))) return;
  const current = await handle.getFile().catch(() => undefined);
  if (!current || (current.size === source.size && current.lastModified === (source.blob as File).lastModified)) return;
  const advice = 'Save under another name, or with `overwrite` to replace those changes.';
  throw new FileError('changed', `${titleOf(source)} was changed by another program. ${advice}`);
}
