import { throwIfAborted } from '../tasks/time-slices.js';
import type { Bytes, CheckedSource } from './byte-source.js';
import type { Codec } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectByContent, type Detection } from './detect-encoding.js';
import { byteOrderMark, unitSize } from './byte-order.js';
import { isChangedError } from './errors.js';
import type { FileFormat, FileLayout, StoredFile } from './file-format.js';
import { FilePage } from './file-page.js';
import { extendFingerprint } from './fingerprint.js';
import { looseBytes, type IndexedPage } from './index-pages.js';
import { indexStretch } from './index-stretch.js';
import { LiveSource, type FileChange } from './live-source.js';
import { checkOptions, type OpenFileOptions, type Paging } from './open-options.js';
import { PageCache } from './page-cache.js';
import { isAscii, reviewEncoding } from './review-encoding.js';

/** Detection samples this many bytes beyond the first non-ASCII page, whose non-ASCII bytes may be at its very end. */
const MIN_SAMPLE_SIZE = 2 ** 14;

/** A file, and as much of its index as has been built. */
export class OpenedFile implements StoredFile {
  readonly cache: PageCache;
  readonly paging: Paging;
  format: FileFormat<Codec>;
  basis: Detection['basis'];
  /** The encoding that the whole file suggests, if it differs from the one detected in the first pages. */
  likelyEncoding: string | undefined;
  /** The last bytes of the text, whose meaning can change when the file grows. */
  loose: Bytes = new Uint8Array();
  /** What the last refresh found, unless that was growth or nothing. */
  change: Exclude<FileChange, 'none' | 'grown'> | undefined;
  /** How often the document has taken in new bytes. */
  gains = 0;
  /** How many pages the file had when it was opened, as far as they are indexed. */
  indexedPages = 0;
  /** Why indexing stopped. */
  indexError: Error | undefined;
  /** Called with each new run of pages, and with none when `indexError` has changed. */
  onIndexed: ((pages: FilePage[]) => void) | undefined;
  private indexedTo: number;
  private readonly end: number;
  private indexing: { done: Promise<void>; controller: AbortController } | undefined;

  constructor(
    /** The source being indexed, or the one that a save replaced it with. */
    public source: LiveSource,
    { format, basis, from, to }: FileLayout,
    readonly options: OpenFileOptions,
    isWhole: boolean,
  ) {
    this.paging = checkOptions(options);
    this.cache = new PageCache(isWhole ? Infinity : this.paging.maxPages, options.onPageLoad);
    this.format = format;
    this.basis = basis;
    this.indexedTo = from;
    this.end = to;
  }

  /** For the file that a text in memory was saved to. No page depends on it. */
  static written(saved: StoredFile): OpenedFile {
    const format = { ...saved.format, codec: createCodec(saved.format.codec.encoding) };
    const source = new LiveSource(saved.source, saved.fingerprint);
    const file = new OpenedFile(source, { format, basis: 'named', from: 0, to: 0 }, {}, true);
    file.adopt(saved);
    return file;
  }

  get fingerprint() {
    return this.source.fingerprint;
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

  /** For a file whose whole text is in its document, and which so needs no index. */
  holdInMemory(loose: Bytes): void {
    this.indexedTo = this.end;
    this.loose = loose;
  }

  /** Makes the file that was just saved the document's own. */
  adopt({ source, format, fingerprint }: StoredFile): void {
    const { encoding } = format.codec;
    const codec = encoding === this.format.codec.encoding ? this.format.codec : createCodec(encoding);
    const { followsGrowth } = this.source;
    this.source = Object.assign(new LiveSource(source, fingerprint), { followsGrowth });
    this.format = { ...format, codec };
    [this.basis, this.likelyEncoding, this.change] = ['named', undefined, undefined];
    // The tail may start within a character. In a legacy encoding only a low byte shows where the next one starts.
    const { tail, end } = fingerprint;
    const textSize = end - format.trailer.length - (format.bom ? byteOrderMark(encoding).length : 0);
    const known = tail.length - format.trailer.length;
    const size = Math.min(textSize, known - (known % unitSize(encoding)));
    const text = tail.subarray(known - size, known);
    const isAligned =
      size === textSize || (!codec.hasStates && (!codec.slicer || text.subarray(0, -16).some((byte) => byte < 0x30)));
    this.loose = isAligned ? looseBytes(codec, text) : new Uint8Array();
  }

  /** Switches the encoding. Call it only while all text so far is ASCII, which decodes the same in the new encoding. */
  decideEncoding({ encoding, guessed, basis }: Detection): void {
    const earlier = this.format.codec;
    const codec = encoding === earlier.encoding ? earlier : createCodec(encoding);
    for (const page of this.cache.pages) if (page.codec === earlier && isAscii(page.summary)) page.codec = codec;
    this.format = { ...this.format, codec, guessed };
    this.basis = basis;
  }

  /** Creates pages for consecutive records that start at `offset`. It does not add them to the file. */
  createPages(
    records: readonly IndexedPage[],
    source: CheckedSource,
    offset: number,
    codec = this.format.codec,
  ): FilePage[] {
    const { cache } = this;
    return records.map((indexed, index) => {
      const { edge, ...record } = indexed;
      offset += record.size;
      return new FilePage(
        cache,
        cache.pages.length + index,
        edge ? record : indexed,
        codec,
        source,
        offset - record.size,
      );
    });
  }

  /** Adds the next pages of the index. */
  append(records: readonly IndexedPage[], source: CheckedSource = this.source): FilePage[] {
    const pages = this.createPages(records, source, this.indexedTo);
    for (const page of pages) {
      this.indexedPages = this.cache.pages.push(page);
      this.indexedTo += page.summary.size;
    }
    const { edge } = records.at(-1) ?? {};
    const { fingerprint } = this;
    const added = this.indexedTo - fingerprint.end;
    if (edge && added > 0) this.source.fingerprint = extendFingerprint(fingerprint, edge.tail.subarray(-added), added);
    if (this.isIndexed) this.finishIndex(edge?.loose);
    return pages;
  }

  private finishIndex(loose: Bytes | undefined): void {
    const { fingerprint, format, source } = this;
    const missing = source.size - fingerprint.end;
    if (missing > 0) source.fingerprint = extendFingerprint(fingerprint, format.trailer.subarray(-missing), missing);
    this.loose = loose ?? this.loose;
    if (this.basis === 'ascii' && this.cache.pages.every(({ summary }) => isAscii(summary))) {
      this.format = { ...format, guessed: false };
    }
  }

  private async indexRest(signal: AbortSignal): Promise<void> {
    this.indexError = undefined;
    this.onIndexed?.([]);
    try {
      while (!this.isIndexed) {
        const records = await this.indexNext(signal).catch(async (error: unknown) => {
          // A log is often written to while it is being indexed.
          if (!isChangedError(error) || !(await this.source.acceptGrowth(signal))) throw error;
          return this.indexNext(signal);
        });
        throwIfAborted(signal);
        const pages = this.append(records);
        this.onIndexed?.(pages);
      }
    } catch (error) {
      throwIfAborted(signal);
      this.indexing = undefined;
      this.indexError = error as Error;
      this.onIndexed?.([]);
      throw error;
    }
  }

  /** Indexes the next stretch, in the encoding that the bytes read so far suggest. */
  private async indexNext(signal: AbortSignal): Promise<IndexedPage[]> {
    const { source, end, indexedTo: from, options } = this;
    const { pageSize } = this.paging;
    const index = (encoding: string) => indexStretch(source, { from, end, encoding, pageSize }, signal);
    const { encoding } = this.format.codec;
    let records = await index(encoding);

    const first = this.basis === 'ascii' ? records.findIndex((record) => !isAscii(record)) : -1;
    if (first >= 0) {
      const start = from + sizeOf(records.slice(0, first));
      const to = Math.min(start + pageSize + MIN_SAMPLE_SIZE, end);
      const found = detectByContent(await source.read(start, to, signal), {
        isWhole: to === end,
        locale: options.locale,
      });
      if (found.encoding !== encoding) records = await index(found.encoding);
      throwIfAborted(signal);
      this.decideEncoding(found);
    }
    if (this.basis === 'bytes' && unitSize(encoding) === 1 && from + sizeOf(records) === end) {
      const pages = [...this.cache.pages, ...this.createPages(records, source, from)];
      this.likelyEncoding = await reviewEncoding(pages, options.locale, signal);
      if (this.likelyEncoding) this.format = { ...this.format, guessed: true };
    }
    return records;
  }
}

export const sizeOf = (records: readonly IndexedPage[]) => records.reduce((sum, { size }) => sum + size, 0);
