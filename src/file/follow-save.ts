import { createPause } from '../tasks/time-slices.js';
import type { RopePage } from '../text/rope.js';
import { blobSource, type CheckedSource } from './byte-source.js';
import { FileError } from './errors.js';
import type { FilePage } from './file-page.js';
import type { PageCache } from './page-cache.js';
import { readPages, runsOf } from './read-pieces.js';
import type { SaveFollower } from './write-file.js';

/** Pages that a save copies are then read from their new places, and the rest, which undo may want, from copies. */
export async function followSave(cache: PageCache, handle: FileSystemFileHandle): Promise<SaveFollower> {
  const endangered = await pagesStoredIn(handle, cache.pages);
  const places = new Map<RopePage, number>();
  return {
    onCopy: (page, offset) => void places.set(page, offset),
    beforeReplace: (signal) =>
      keepCopies(
        endangered.filter((page) => !places.has(page)),
        signal,
      ),
    replace(replacing) {
      const moving = replacing.then((source) => {
        for (const page of endangered) if (places.has(page)) [page.source, page.offset] = [source, places.get(page)!];
      });
      return (cache.whenReadable = moving.catch(() => {}));
    },
  };
}

/** A `File` does not tell its path, so one of the same name may be the same. */
async function pagesStoredIn(handle: FileSystemFileHandle, pages: readonly FilePage[]): Promise<FilePage[]> {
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
