import { BlobReader } from './blob-reader.js';
import { LOOKAHEAD, type ByteSummary, type Codec } from './codec.js';
import { createCodec } from './create-codec.js';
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

/** The length of a stretch that is sure to give this many pages. */
export function stretchFor(pageCount: number, pageSize: number): number {
  return pageCount * (pageSize + LOOKAHEAD);
}

/** Cuts bytes into pages of at least `pageSize`, each of which can be decoded alone. */
export async function indexPages(request: IndexRequest, pause: Pause, codec?: Codec): Promise<PageRecord[]> {
  const { data, pageSize, isLast } = request;
  codec ??= createCodec(request.encoding);
  const total = 'size' in data ? data.size : data.length;
  const reader = 'size' in data ? new BlobReader(data) : undefined;
  const records: PageRecord[] = [];
  try {
    for (let at = 0, readTo = 0; at < total;) {
      const to = Math.min(at + pageSize + LOOKAHEAD, total);
      if (to - at < pageSize + LOOKAHEAD && !isLast) break;
      const bytes = reader ? await reader.read(to - readTo, readTo - at) : (data as Uint8Array).subarray(at, to);
      readTo = to;
      const size = bytes.length > pageSize ? codec.boundary(bytes, pageSize) : bytes.length;
      records.push({ size, ...codec.summarize(bytes.subarray(0, size)) });
      at += size;
      await pause();
    }
  } finally {
    reader?.close();
  }
  return records;
}
