import { BlobReader } from './blob-reader.js';
import type { Bytes } from './byte-source.js';
import { LOOKAHEAD, type ByteSummary, type Codec } from './codec.js';
import { createCodec } from './create-codec.js';
import { FINGERPRINT_SIZE } from './fingerprint.js';
import type { Pause } from '../tasks/time-slices.js';

export interface IndexRequest {
  /** A stretch of a file that starts where a page does. */
  readonly data: Blob | Uint8Array;
  readonly encoding: string;
  readonly pageSize: number;
  /** Whether the text ends with the stretch. If not, what is too short for a page is left for the next request. */
  readonly isLast: boolean;
}

export interface PageRecord extends ByteSummary {
  /** In bytes. */
  readonly size: number;
}

export interface IndexedPage extends PageRecord {
  /** Set on the last page of a stretch: its last bytes, and its `looseBytes` if the text ends there. */
  readonly edge?: { readonly tail: Bytes; readonly loose: Bytes | undefined };
}

/** A blob is read in parts of at least this size, since each read has a cost of its own. */
const READ_SIZE = 2 ** 20;

/**
 * The last bytes of a text, which may decode differently once more are appended: half a character, or a CR. `bytes`
 * must start at a character boundary.
 */
export function looseBytes(codec: Codec, bytes: Uint8Array): Bytes {
  return new Uint8Array(bytes.subarray(bytes.length > LOOKAHEAD ? codec.boundary(bytes, bytes.length - LOOKAHEAD) : 0));
}

/** The length of a stretch that is sure to give this many pages. */
export function stretchFor(pageCount: number, pageSize: number): number {
  return pageCount * (pageSize + LOOKAHEAD);
}

/** Cuts bytes into pages of at least `pageSize`, each of which can be decoded alone. */
export async function indexPages(request: IndexRequest, pause: Pause, codec?: Codec): Promise<IndexedPage[]> {
  const { data, pageSize, isLast } = request;
  codec ??= createCodec(request.encoding);
  const total = 'size' in data ? data.size : data.length;
  const reader = 'size' in data ? new BlobReader(data) : undefined;
  const window = pageSize + LOOKAHEAD;
  const records: IndexedPage[] = [];
  /** What has been read, from the start of the next page on. */
  let ahead = 'size' in data ? new Uint8Array() : data;
  let loose: Bytes | undefined;
  try {
    for (let rest = total; isLast ? rest > 0 : rest >= window;) {
      if (reader && ahead.length < Math.min(window, rest)) {
        ahead = await reader.read(Math.min(Math.max(READ_SIZE, window * 4), rest) - ahead.length, ahead.length);
      }
      const bytes = ahead.subarray(0, window);
      if (isLast && rest <= window) loose ??= looseBytes(codec, bytes);
      const size = bytes.length > pageSize ? codec.boundary(bytes, pageSize) : bytes.length;
      const page = bytes.subarray(0, size);
      const record = { size, ...codec.summarize(page) };
      rest -= size;
      ahead = ahead.subarray(size);
      const isEdge = isLast ? rest === 0 : rest < window;
      records.push(
        isEdge ? { ...record, edge: { tail: new Uint8Array(page.subarray(-FINGERPRINT_SIZE)), loose } } : record,
      );
      await pause();
    }
  } finally {
    reader?.close();
  }
  return records;
}
