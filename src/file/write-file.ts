import { throwIfAborted } from '../tasks/time-slices.js';
import { handleSource, titleOf } from './byte-source.js';
import { EncodingError } from './encoding-error.js';
import { describeCause, FileError } from './errors.js';
import { exportBytes, type CopyListener } from './export-bytes.js';
import type { ExportOptions, ExportPlan } from './export-plan.js';
import type { StoredFile } from './file-format.js';
import { emptyFingerprint, extendFingerprint, hasFingerprint } from './fingerprint.js';

/** Keeps the pages of a document readable while a save replaces their file. */
export interface SaveFollower {
  readonly onCopy: CopyListener;
  /** Called when all is written, while the old file can still be read. */
  beforeReplace(signal?: AbortSignal): Promise<void>;
  replace(replacing: Promise<StoredFile>): Promise<void>;
}

/** Writes to a handle, which replaces its file only when all has been written. Gives the new file. */
export async function writeFile(
  handle: FileSystemFileHandle,
  plan: ExportPlan,
  options: ExportOptions,
  follower?: SaveFollower,
): Promise<StoredFile> {
  const { signal } = options;
  let writable: FileSystemWritableFileStream | undefined;
  try {
    writable = await handle.createWritable();
    let fingerprint = emptyFingerprint();
    for await (const { bytes, page } of exportBytes(plan, options)) {
      if (page) follower?.onCopy([page], fingerprint.end);
      fingerprint = extendFingerprint(fingerprint, bytes);
      // Copy the bytes: their buffer is reused, and a browser might copy a view of it wrongly or too late.
      await writable.write(bytes.slice());
    }
    await follower?.beforeReplace(signal);
    throwIfAborted(signal);
    const replacing = writable.close().then(async () => ({
      // A log's writer may have added to it already.
      source: { ...(await handleSource(handle)), size: fingerprint.end },
      format: { ...plan.format, guessed: false },
      fingerprint,
    }));
    await follower?.replace(replacing);
    return await replacing;
  } catch (cause) {
    await writable?.abort().catch(() => {});
    throwIfAborted(signal);
    if (cause instanceof FileError || cause instanceof EncodingError) throw cause;
    throw new FileError('write', `${titleOf(handle)} could not be written: ${describeCause(cause)}`, { cause });
  }
}

/**
 * Refuses to replace what another program has written since the file was opened or saved. `needsFile` says that the
 * document still reads from it.
 */
export async function checkUnchanged(
  handle: FileSystemFileHandle,
  { source, fingerprint }: StoredFile,
  needsFile: boolean,
): Promise<void> {
  if (!source.handle || !(await source.handle.isSameEntry(handle))) return;
  const now = await handleSource(handle).catch(() => undefined);
  if (!now || (now.size === source.size && now.stamp === source.stamp)) return;
  // A read fails here only if the file has been written to yet again.
  const isGrown = now.size > source.size && (await hasFingerprint(now, fingerprint).catch(() => true));
  const conflict = isGrown ? 'grown' : needsFile ? undefined : 'rewritten';
  const advice = isGrown
    ? ', which added to it. Take in what was added and save again, overwrite it, or save under another name.'
    : needsFile
      ? ', and parts of the document were still in it. Your edits can be saved with what is left of it.'
      : '. Overwrite those changes, or save under another name.';
  throw new FileError('changed', `${titleOf(source)} was changed by another program${advice}`, { conflict });
}
