import { throwIfAborted } from '../tasks/time-slices.js';
import { WorkerHost } from '../tasks/worker-host.js';
import type { CheckedSource } from './byte-source.js';
import { indexPages, stretchFor, type IndexedPage, type IndexRequest } from './index-pages.js';
import { MIN_STREAM_SIZE, runLimit } from './read-range.js';

const MAX_PAGES_PER_REQUEST = 256;

const indexer = /* @__PURE__ */ new WorkerHost<IndexRequest, IndexedPage[]>(
  indexPages,
  () => import('./index-worker.js?worker&inline'),
);

/** Indexes, in the worker, as much as one read gives of a text that goes from `from` to `end`. */
export async function indexStretch(
  source: CheckedSource,
  { from, end, encoding, pageSize }: { from: number; end: number; encoding: string; pageSize: number },
  signal?: AbortSignal,
): Promise<IndexedPage[]> {
  const pageCount = Math.min(Math.ceil(runLimit(source) / pageSize), MAX_PAGES_PER_REQUEST);
  const to = Math.min(from + stretchFor(pageCount, pageSize), end);
  const request = { encoding, pageSize, isLast: to === end };
  if (source.blob && to - from >= MIN_STREAM_SIZE) {
    const pages = await indexer
      .run({ ...request, data: source.blob.slice(from, to) }, { signal })
      .catch(() => undefined);
    if (pages) return pages;
    // A blob's stream fails without a reason. A plain read gives the reason, or succeeds if the file has only grown.
    throwIfAborted(signal);
  }
  const data = await source.read(from, to, signal);
  return indexer.run({ ...request, data }, { signal, transfer: [data.buffer] });
}
