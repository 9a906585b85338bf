import { createPause } from '../tasks/time-slices.js';
import { exportParts, trackProgress, type CopyListener, type Watching } from './export-bytes.js';
import type { ExportPlan } from './export-plan.js';

/** Unedited parts of a blob are referred to, not read, so the result is good only as long as that blob is. */
export async function exportBlob(
  plan: ExportPlan,
  { signal, onProgress }: Watching,
  onCopy?: CopyListener,
): Promise<Blob> {
  const pause = createPause(signal);
  const advance = trackProgress(plan, onProgress);
  const blobs: Blob[] = [];
  let size = 0;
  for await (const part of exportParts(plan, signal)) {
    await pause();
    blobs.push('bytes' in part ? new Blob([part.bytes]) : await part.toBlob());
    if ('pages' in part) onCopy?.(part.pages, size);
    size += blobs.at(-1)!.size;
    advance(part.length);
  }
  onProgress?.(1);
  return new Blob(blobs);
}
