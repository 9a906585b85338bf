import type { Bytes } from './byte-source.js';
import { exportParts, type PageRun } from './export-parts.js';
import type { ExportOptions, ExportPlan } from './export-plan.js';
import type { FilePage } from './file-page.js';
import { readRange } from './read-range.js';
import { createPause } from '../tasks/time-slices.js';

type Watching = Pick<ExportOptions, 'signal' | 'onProgress'>;

/**
 * Each chunk is good only until the next is asked for, since fresh memory costs more than reading into it does.
 * `onCopy` is told where in the output each page that is copied byte for byte starts.
 */
export async function* exportBytes(
  plan: ExportPlan,
  { signal, onProgress }: Watching,
  onCopy?: (page: FilePage, offset: number) => void,
): AsyncGenerator<Bytes> {
  const pause = createPause(signal);
  const advance = trackProgress(plan, onProgress);
  let size = 0;
  for await (const part of exportParts(plan, signal)) {
    if ('bytes' in part) {
      size += part.bytes.length;
      yield part.bytes;
      advance(part.length);
      continue;
    }
    const { run } = part;
    const sizes = run.map(({ summary }) => summary.size);
    let index = 0;
    for await (const bytes of readRange(run[0].source, run[0].offset, sizes, signal)) {
      const page = run[index++]!;
      onCopy?.(page, size);
      size += bytes.length;
      yield bytes;
      advance(page.summary.length);
      await pause();
    }
  }
  onProgress?.(1);
}

/** Unedited parts of a blob are referred to, not read, so the result is good only as long as that blob is. */
export async function exportBlob(plan: ExportPlan, { signal, onProgress }: Watching): Promise<Blob> {
  const advance = trackProgress(plan, onProgress);
  const blobs: Blob[] = [];
  for await (const part of exportParts(plan, signal)) {
    blobs.push('bytes' in part ? new Blob([part.bytes]) : await referTo(part.run, signal));
    advance('bytes' in part ? part.length : part.run.reduce((sum, { summary }) => sum + summary.length, 0));
  }
  onProgress?.(1);
  return new Blob(blobs);
}

async function referTo(run: PageRun, signal?: AbortSignal): Promise<Blob> {
  const { source, offset } = run[0];
  const end = run.reduce((sum, { summary }) => sum + summary.size, offset);
  if (!source.blob) return new Blob([await source.read(offset, end, signal)]);
  // A file that has changed fails here, and not later in a download that nobody watches.
  await source.read(end - 1, end, signal);
  return source.blob.slice(offset, end);
}

/** Reports each further thousandth, so that a listener can set state freely. */
function trackProgress({ doc }: ExportPlan, onProgress: ExportOptions['onProgress']): (length: number) => void {
  let done = 0;
  let reported = 0;
  return (length) => {
    done += length;
    if (done === doc.length || done - reported < doc.length / 1000) return;
    reported = done;
    onProgress?.(done / doc.length);
  };
}
