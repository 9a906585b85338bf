import type { RopePage } from '../text/rope.js';
import type { Bytes, CheckedSource } from './byte-source.js';
import { FilePage } from './file-page.js';
import { readRange, runLimit } from './read-range.js';

export interface ByteRange {
  readonly source: CheckedSource;
  readonly from: number;
  readonly to: number;
}

/** Where a page's bytes lie, if any UTF-8 decoder that keeps a byte order mark gives its text. */
export function plainBytesOf(page: RopePage): ByteRange | undefined {
  if (!(page instanceof FilePage && page.summary.isPlain)) return undefined;
  return { source: page.source, from: page.offset, to: page.offset + page.summary.size };
}

/** Parts pages into runs whose bytes follow one another, each short enough for one read. */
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

/** The bytes of each page in turn, read in as few streams as can be. Each is good until the next is asked for. */
export async function* readPages(pages: Iterable<FilePage>, signal?: AbortSignal): AsyncGenerator<[FilePage, Bytes]> {
  for (const run of runsOf(pages)) {
    const sizes = run.map((page) => page.summary.size);
    let index = 0;
    for await (const bytes of readRange(run[0].source, run[0].offset, sizes, signal)) yield [run[index++]!, bytes];
  }
}
