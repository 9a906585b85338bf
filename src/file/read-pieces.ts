import type { RopePage } from '../text/rope.js';
import type { Bytes, CheckedSource } from './byte-source.js';
import { joinBytes } from './join-bytes.js';
import { FilePage } from './file-page.js';
import { readRange, runLimit } from './read-range.js';

const MAX_RUN_PAGES = 1024;

/** Pages whose bytes followed one another in a source when they were looked at. */
export interface PageRun {
  readonly pages: FilePage[];
  readonly source: CheckedSource;
  readonly from: number;
  to: number;
}

/** Where a page's bytes lie, if any UTF-8 decoder that keeps a byte order mark gives its text. */
export function plainBytesOf(page: RopePage): PageRun | undefined {
  if (!(page instanceof FilePage && page.summary.isPlain)) return undefined;
  return { pages: [page], source: page.source, from: page.offset, to: page.offset + page.summary.size };
}

/** Splits pages into runs of consecutive bytes, each short enough for one read. */
export function* runsOf(pages: Iterable<FilePage>): Generator<[FilePage, ...FilePage[]]> {
  let run: [FilePage, ...FilePage[]] | undefined;
  let end = 0;
  for (const page of pages) {
    const { source, offset, summary } = page;
    if (run?.[0].source === source && offset === end && end + summary.size - run[0].offset <= runLimit(source)) {
      run.push(page);
    } else {
      if (run) yield run;
      run = [page];
    }
    end = offset + summary.size;
  }
  if (run) yield run;
}

/**
 * The bytes of each page in turn, read in as few streams as can be. Each is good until the next is asked for.
 * Pages that a save moves meanwhile are read from their new places.
 */
export async function* readPages(pages: readonly FilePage[], signal?: AbortSignal): AsyncGenerator<[FilePage, Bytes]> {
  for (let done = 0; done < pages.length;) {
    const [run] = runsOf(pages.slice(done, done + MAX_RUN_PAGES));
    const { source, offset } = run![0];
    const sizes = run!.map((page) => page.summary.size);
    try {
      for await (const bytes of readRange(source, offset, sizes, signal)) yield [pages[done++]!, bytes];
    } catch (error) {
      if (!(await pages[done]!.hasMovedFrom(source))) throw error;
    }
  }
}

/** The bytes of a run, in a buffer of their own, even if a save has moved its pages. */
export async function readRun({ pages, source, from, to }: PageRun, signal?: AbortSignal): Promise<Bytes> {
  try {
    return await source.read(from, to, signal);
  } catch (error) {
    if (!(await pages[0]!.hasMovedFrom(source))) throw error;
    return joinBytes(await Promise.all(pages.map((page) => page.readBytes(signal))));
  }
}
