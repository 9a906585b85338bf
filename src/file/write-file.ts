import { blobSource, handleSource, titleOf, type CheckedSource } from './byte-source.js';
import { describeCause, EncodingError, FileError } from './errors.js';
import { exportBytes } from './export-bytes.js';
import type { ExportOptions, ExportPlan } from './export-plan.js';
import type { FilePage } from './file-page.js';
import type { OpenedFile } from './opened-file.js';
import { readPages, runsOf } from './read-pieces.js';
import { createPause } from '../tasks/time-slices.js';

/**
 * Writes to a handle, which replaces its file only when all has been written. If that is the open file, the pages
 * that were copied are then read from their new places, and the rest, which undo may want, from copies.
 */
export async function writeFile(
  handle: FileSystemFileHandle,
  plan: ExportPlan,
  file: OpenedFile | undefined,
  options: ExportOptions,
): Promise<void> {
  const { signal } = options;
  const endangered = file ? await pagesStoredIn(handle, file) : [];
  const places = new Map<FilePage, number>();
  let writable: FileSystemWritableFileStream | undefined;
  try {
    writable = await handle.createWritable();
    for await (const bytes of exportBytes(plan, options, (page, offset) => places.set(page, offset))) {
      // A buffer of its own, so that what reaches the file depends on no engine copying a view rightly and in time.
      await writable.write(bytes.slice());
    }
    await keepCopies(
      endangered.filter((page) => !places.has(page)),
      signal,
    );
    signal?.throwIfAborted();
    const replacing = writable.close().then(async () => {
      if (!file) return;
      file.source = await handleSource(handle);
      file.format = { ...plan.format, guessed: false };
      for (const page of endangered) {
        if (places.has(page)) [page.source, page.offset] = [file.source, places.get(page)!];
      }
    });
    if (file) file.cache.whenReadable = replacing.catch(() => {});
    await replacing;
  } catch (cause) {
    await writable?.abort().catch(() => {});
    signal?.throwIfAborted();
    if (cause instanceof FileError || cause instanceof EncodingError) throw cause;
    throw new FileError('write', `${titleOf(handle)} could not be written: ${describeCause(cause)}`, { cause });
  }
}

/** Refuses to replace what another program has written since the file was opened or saved. */
export async function checkUnchanged(handle: FileSystemFileHandle, { source }: OpenedFile): Promise<void> {
  if (!source.handle || !(await source.handle.isSameEntry(handle))) return;
  const current = await handle.getFile().catch(() => undefined);
  if (!current || (current.size === source.size && current.lastModified === (source.blob as File).lastModified)) return;
  const advice = 'Save under another name, or with `overwrite` to replace those changes.';
  throw new FileError('changed', `${titleOf(source)} was changed by another program. ${advice}`);
}

/** A `File` does not tell its path, so one of the same name may be the same. */
async function pagesStoredIn(handle: FileSystemFileHandle, file: OpenedFile): Promise<FilePage[]> {
  const { pages } = file.cache;
  const same = new Set<CheckedSource>();
  for (const source of new Set(pages.map((page) => page.source))) {
    if (source.handle ? await source.handle.isSameEntry(handle) : source.name === handle.name) same.add(source);
  }
  return pages.filter((page) => same.has(page.source));
}

/** Moves pages into blobs, which the browser keeps outside the page's memory, and on disk if they are many. */
export async function keepCopies(pages: readonly FilePage[], signal?: AbortSignal): Promise<void> {
  const pause = createPause(signal);
  for (const run of runsOf(pages)) {
    const parts: Blob[] = [];
    for await (const [, bytes] of readPages(run, signal)) {
      parts.push(new Blob([bytes]));
      await pause();
    }
    const source = blobSource(new Blob(parts));
    // A blob for which there was no room says so only when it is read.
    await source.read(source.size - 1, source.size).catch((cause: unknown) => {
      const advice = 'Nothing was written. Save under another name.';
      throw new FileError('write', `There is no room to keep the parts of the file that undo needs. ${advice}`, {
        cause,
      });
    });
    const start = run[0].offset;
    for (const page of run) [page.source, page.offset] = [source, page.offset - start];
  }
}
