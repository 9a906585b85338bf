import { Rope } from '../text/rope.js';
import { blobSource, titleOf, type Bytes, type CheckedSource, type FileInput } from './byte-source.js';
import { LOOKAHEAD, type Codec } from './codec.js';
import { requireEncoding } from './encodings.js';
import { changedError } from './errors.js';
import { readFormat, type FileFormat, type StoredFile } from './file-format.js';
import { FilePage } from './file-page.js';
import { indexPages, stretchFor, type IndexRequest, type PageRecord } from './index-pages.js';
import { openSource } from './open-source.js';
import { PageCache, type PageLoadEvent } from './page-cache.js';
import { runsOf } from './read-pieces.js';
import { explain, MIN_STREAM_SIZE, readRange, runLimit } from './read-range.js';
import { createPause } from '../tasks/time-slices.js';
import { WorkerHost } from '../tasks/worker-host.js';

export interface OpenFileOptions {
  /** Any label of an encoding. @default detected */
  readonly encoding?: string;
  /** Bytes in one page. @default 262144 */
  readonly pageSize?: number;
  /** How many pages stay in memory. Those on screen or at the caret stay in any case. @default 8 */
  readonly maxPages?: number;
  /** Passed to `fetch` for a URL: headers, credentials. */
  readonly request?: RequestInit;
  /** Cancels the opening, and afterwards stops the indexing. */
  readonly signal?: AbortSignal;
  readonly onPageLoad?: (event: PageLoadEvent) => void;
}

const DEFAULT_PAGE_SIZE = 2 ** 18;
const MAX_PAGE_SIZE = 2 ** 24;
const DEFAULT_MAX_PAGES = 8;

/** Up to this size a file is loaded whole. Where `pageSize` or `maxPages` is given, up to their product. */
const DEFAULT_WHOLE_LIMIT = 8 * 2 ** 20;
const MAX_WHOLE_LIMIT = 2 ** 28;

/** Enough for the first screen, and to tell the encoding. */
const HEAD_SIZE = 2 ** 16;

const MAX_PAGES_PER_REQUEST = 256;

const indexer = /* @__PURE__ */ new WorkerHost<IndexRequest, PageRecord[]>(
  indexPages,
  () => import('./index-worker.js?worker&inline'),
);

/** A file, and as much of its index as has been built. */
export class OpenedFile implements StoredFile {
  /** The source that is indexed, or that a save has put in its place. */
  source: CheckedSource;
  format: FileFormat;
  /** Why indexing stopped. */
  indexError: Error | undefined;
  /** Called with each new run of pages, and with none when `indexError` has changed. */
  onIndexed: ((pages: FilePage[]) => void) | undefined;
  private indexedTo: number;
  private readonly end: number;
  private indexing: { done: Promise<void>; controller: AbortController } | undefined;

  private constructor(
    source: CheckedSource,
    { format, from, to }: Awaited<ReturnType<typeof readFormat>>,
    private readonly pageSize: number,
    readonly cache: PageCache,
  ) {
    this.source = source;
    this.format = format;
    this.indexedTo = from;
    this.end = to;
  }

  /** Gives the text of a small file, and the first pages of a large one. */
  static async open(input: FileInput, options: OpenFileOptions): Promise<{ file: OpenedFile; doc: Rope }> {
    const { encoding, request, signal, onPageLoad } = options;
    const { pageSize, maxPages, wholeLimit } = checkOptions(options);
    const source = await openSource(input, { request, signal, wholeLimit });
    const isWhole = source.size <= wholeLimit;
    const headSize = isWhole ? source.size : Math.min(Math.max(HEAD_SIZE, pageSize) + 2 * LOOKAHEAD, source.size);
    const head = await source.read(0, headSize, signal);
    const layout = await readFormat(source, head, encoding, signal);
    const { format, from, to } = layout;
    const { codec } = format;
    const file = new OpenedFile(
      source,
      layout,
      pageSize,
      new PageCache(codec, isWhole ? Infinity : maxPages, onPageLoad),
    );

    const data = head.subarray(from, Math.min(to, isWhole ? to : from + stretchFor(maxPages, pageSize)));
    const text = isWhole ? codec.decode(data) : undefined;
    if (text !== undefined && roundTrips(codec, text, data)) {
      file.indexedTo = to;
      return { file, doc: Rope.from(text) };
    }
    // A small file that spells one character in two ways is paged too, since only its bytes tell which stood where.
    const stretch = { data, encoding: codec.encoding, pageSize, isLast: from + data.length === to };
    const records = await indexPages(stretch, createPause(signal), codec);
    const pages = file.append(records, isWhole ? blobSource(new Blob([head])) : source);
    for (const page of isWhole ? pages : pages.slice(0, maxPages)) {
      file.cache.put(page, head.subarray(page.offset, page.offset + page.summary.size));
    }
    return { file, doc: Rope.fromPages(pages) };
  }

  get isIndexed(): boolean {
    return this.indexedTo >= this.end;
  }

  /** From 0 to 1. */
  get progress(): number {
    return this.isIndexed ? 1 : this.indexedTo / this.end;
  }

  /** Resolves when the index is whole. If it has failed or was stopped, it goes on from where it was. */
  index(): Promise<void> {
    if (this.isIndexed) return Promise.resolve();
    if (!this.indexing) {
      const controller = new AbortController();
      this.indexing = { controller, done: this.indexRest(controller.signal) };
    }
    return this.indexing.done;
  }

  stopIndexing(): void {
    this.indexing?.controller.abort();
    this.indexing = undefined;
  }

  /** Reads from another source from now on, if it has the same lines wherever this one was indexed. */
  async replaceSource(input: FileInput, request: RequestInit | undefined): Promise<void> {
    const opened = await openSource(input, { request, wholeLimit: DEFAULT_WHOLE_LIMIT });
    if (opened.size < this.source.size) throw changedError(titleOf(opened));
    // What was added at the end is no part of the document. The old size lets a save notice that it would be lost.
    const source = { ...opened, size: this.source.size };
    const pages = this.cache.pages.filter((page) => page.source === this.source);
    const pause = createPause();
    for (const run of runsOf(pages)) {
      const sizes = run.map((page) => page.summary.size);
      let index = 0;
      for await (const bytes of readRange(source, run[0].offset, sizes)) {
        run[index++]!.decode(bytes);
        await pause();
      }
    }
    for (const page of pages) page.source = source;
    this.source = source;
  }

  private async indexRest(signal: AbortSignal): Promise<void> {
    this.indexError = undefined;
    this.onIndexed?.([]);
    try {
      while (!this.isIndexed) {
        const { source } = this;
        const records = await this.indexStretch(source, signal);
        signal.throwIfAborted();
        const pages = this.append(records, source);
        this.onIndexed?.(pages);
      }
    } catch (error) {
      signal.throwIfAborted();
      this.indexing = undefined;
      this.indexError = error as Error;
      this.onIndexed?.([]);
      throw error;
    }
  }

  private async indexStretch(source: CheckedSource, signal: AbortSignal): Promise<PageRecord[]> {
    const { pageSize, indexedTo: from } = this;
    const pageCount = Math.min(Math.ceil(runLimit(source) / pageSize), MAX_PAGES_PER_REQUEST);
    const to = Math.min(from + stretchFor(pageCount, pageSize), this.end);
    const data =
      source.blob && to - from >= MIN_STREAM_SIZE ? source.blob.slice(from, to) : await source.read(from, to, signal);
    const request = { data, encoding: this.cache.codec.encoding, pageSize, isLast: to === this.end };
    const transfer = 'buffer' in data ? [data.buffer] : [];
    return indexer.run(request, { signal, transfer }).catch((cause: unknown) => {
      signal.throwIfAborted();
      return explain(source, from, cause);
    });
  }

  private append(records: readonly PageRecord[], source: CheckedSource): FilePage[] {
    const { cache } = this;
    return records.map((record) => {
      const page = new FilePage(cache, cache.pages.length, record, source, this.indexedTo);
      cache.pages.push(page);
      this.indexedTo += record.size;
      return page;
    });
  }
}

function checkOptions(options: OpenFileOptions) {
  const { pageSize = DEFAULT_PAGE_SIZE, maxPages = DEFAULT_MAX_PAGES, encoding } = options;
  if (!Number.isInteger(pageSize) || pageSize < 1 || pageSize > MAX_PAGE_SIZE) {
    throw new RangeError(`pageSize must be a whole number of bytes from 1 to ${MAX_PAGE_SIZE}, not ${pageSize}.`);
  }
  if (!(maxPages >= 1) || Math.floor(maxPages) !== maxPages) {
    throw new RangeError(`maxPages must be a whole number of at least 1, not ${maxPages}.`);
  }
  if (encoding) requireEncoding(encoding);
  const isDefault = options.pageSize === undefined && options.maxPages === undefined;
  return {
    pageSize,
    maxPages,
    wholeLimit: isDefault ? DEFAULT_WHOLE_LIMIT : Math.min(pageSize * maxPages, MAX_WHOLE_LIMIT),
  };
}

function roundTrips(codec: Codec, text: string, bytes: Bytes): boolean {
  if (!codec.slicer) return true;
  const again = codec.encode(text, true);
  if (typeof again === 'number' || again.length !== bytes.length) return false;
  for (let at = 0; at < bytes.length; at++) if (again[at] !== bytes[at]) return false;
  return true;
}
