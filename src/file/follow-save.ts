import { createPause, throwIfAborted } from '../tasks/time-slices.js';
import type { RopePage } from '../text/rope.js';
import { copySource, isLocal, type CheckedSource } from './byte-source.js';
import { FileError } from './errors.js';
import { exportBlob } from './export-blob.js';
import { type CopyListener } from './export-bytes.js';
import type { ExportOptions, ExportPlan } from './export-plan.js';
import { FilePage } from './file-page.js';
import type { OpenedFile } from './opened-file.js';
import { readPages, runsOf } from './read-pieces.js';
import type { SaveFollower } from './write-file.js';

/** The most bytes to copy between a click and opening a dialog, or only to keep undo working. */
const MAX_COPY_SIZE = 128 * 2 ** 20;

const sizeOf = (pages: readonly FilePage[]) => pages.reduce((sum, { summary }) => sum + summary.size, 0);

/** Where the pages that an export copies byte for byte stand in its output. */
class Places {
  private readonly offsets = new Map<RopePage, number>();

  constructor(private readonly file: OpenedFile) {}

  readonly onCopy: CopyListener = (pages, offset) => {
    for (const page of pages as FilePage[]) {
      this.offsets.set(page, offset);
      offset += page.summary.size;
    }
  };

  /** The pages that depend on a source outside the editor, and are not in the output as they are. */
  get others(): FilePage[] {
    return this.file.cache.pages.filter((page) => !this.offsets.has(page) && !page.source.isCopy);
  }

  moveTo(source: CheckedSource, isMoved: (page: FilePage) => boolean = () => true): void {
    // A small file that is paged only to keep its exact bytes already reads from its own copy.
    if (this.file.cache.maxPages === Infinity) return;
    for (const page of this.file.cache.pages) {
      if (this.offsets.has(page) && isMoved(page)) [page.source, page.offset] = [source, this.offsets.get(page)!];
    }
  }
}

/**
 * Copies the pages that a save did not write unchanged: those that were edited or converted, and those that only undo
 * needs. A failure is thrown only if the save is about to overwrite the source.
 */
async function keepOthers(
  others: readonly FilePage[],
  { doc }: ExportPlan,
  overwritten: ReadonlySet<CheckedSource>,
  signal?: AbortSignal,
) {
  const used = new Set<RopePage>();
  for (const piece of doc.pieces()) if (typeof piece !== 'string') used.add(piece.page);
  // A page made by "replace all" is computed from the original pages, so all of those are needed.
  const usesAll = [...used].some((page) => !(page instanceof FilePage));
  for (const source of new Set(others.map((page) => page.source))) {
    const pages = others.filter((page) => page.source === source);
    const [needed, spare] = [true, false].map((wanted) =>
      pages.filter((page) => (usesAll || used.has(page)) === wanted),
    );
    const isOverwritten = overwritten.has(source);
    try {
      await keepCopies(needed!, signal);
      // If these pages are already unreadable, only undo is affected, so the save continues.
      const rethrowIfNoRoom = (error: unknown) => (error as FileError).code === 'write' && Promise.reject(error);
      if (isOverwritten || sizeOf(spare!) <= MAX_COPY_SIZE) await keepCopies(spare!, signal).catch(rethrowIfNoRoom);
    } catch (error) {
      if (isOverwritten) throw error;
    }
    throwIfAborted(signal);
  }
}

/** After the save, unchanged pages are read from the new file, and the others from copies. */
export async function followSave(
  file: OpenedFile,
  plan: ExportPlan,
  handle: FileSystemFileHandle,
): Promise<SaveFollower> {
  const overwritten = new Set<CheckedSource>();
  for (const source of new Set(file.cache.pages.map((page) => page.source))) {
    // A `File` does not tell its path, so one of the same name may be the same.
    if (source.handle ? await source.handle.isSameEntry(handle) : source.name === handle.name) overwritten.add(source);
  }
  const places = new Places(file);
  return {
    onCopy: places.onCopy,
    beforeReplace: (signal) => keepOthers(places.others, plan, overwritten, signal),
    replace(replacing) {
      const moving = replacing.then((saved) => {
        if (!plan.hasGaps) file.adopt(saved);
        places.moveTo(plan.hasGaps ? saved.source : file.source);
      });
      return (file.cache.whenReadable = moving.catch(() => {}));
    },
  };
}

/** The blob of a download. What came from a server or an app's source is read from that blob from now on. */
export async function followDownload(file: OpenedFile, plan: ExportPlan, options: ExportOptions): Promise<Blob> {
  const places = new Places(file);
  const blob = await exportBlob(plan, options, places.onCopy);
  await keepOthers(places.others, plan, new Set(), options.signal);
  // The blob only refers to the bytes of another blob, and is no safer than that.
  places.moveTo(copySource(blob, file.source.name), ({ source }) => !source.blob);
  return blob;
}

/** Whether the whole file can be read before a click's user activation expires. */
export function isAtHand({ cache }: OpenedFile): boolean {
  const sources = cache.pages.map(({ source }) => source);
  return (
    sources.every(({ size }) => size <= MAX_COPY_SIZE) && (sources.some(isLocal) || sources.every(({ blob }) => blob))
  );
}

/**
 * Makes a document independent of the user's disk, where a dialog or a download may be about to replace its file.
 * Gives `false` if it is too large for that.
 */
export async function leaveDisk({ cache }: OpenedFile, signal?: AbortSignal): Promise<boolean> {
  const local = cache.pages.filter(({ source }) => isLocal(source));
  if (local.some(({ source }) => source.size > MAX_COPY_SIZE)) return false;
  // Pages that are gone already fail the export, if it needs them.
  for (const source of new Set(local.map((page) => page.source))) {
    await keepCopies(
      local.filter((page) => page.source === source),
      signal,
    ).catch((error: FileError) => {
      if (error.code !== 'changed') throw error;
    });
  }
  return true;
}

/** Moves pages into blobs, which the browser keeps outside the page's memory, and on disk if they are many. */
async function keepCopies(pages: readonly FilePage[], signal?: AbortSignal): Promise<void> {
  const pause = createPause(signal);
  for (const run of runsOf(pages)) {
    const parts: Blob[] = [];
    for await (const [, bytes] of readPages(run, signal)) {
      parts.push(new Blob([bytes]));
      await pause();
    }
    const source = copySource(new Blob(parts), run[0].source.name);
    // If storage is full, creating the blob succeeds but reading it fails.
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
