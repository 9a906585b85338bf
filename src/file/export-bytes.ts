import { createPause } from '../tasks/time-slices.js';
import type { RopePage } from '../text/rope.js';
import { byteOrderMark } from './byte-order.js';
import { ExportOutput, type ExportChunk, type ExportPart } from './export-output.js';
import type { ExportOptions, ExportPlan, PagePiece } from './export-plan.js';

export type Watching = Pick<ExportOptions, 'signal' | 'onProgress'>;

/** Called with the output offset of each run of pages that is copied byte for byte. */
export type CopyListener = (pages: readonly RopePage[], offset: number) => void;

/** A chunk may end after any piece, because a rope's pieces never split a CRLF or a surrogate pair. */
export async function* exportParts(plan: ExportPlan, signal?: AbortSignal): AsyncGenerator<ExportPart> {
  const { codec, bom, trailer } = plan.format;
  const output = new ExportOutput(plan);
  const writePages = plan.createPageWriter?.(plan, output, signal);
  const pages: PagePiece[] = [];
  if (bom) output.addBytes(Uint8Array.from(byteOrderMark(codec.encoding)), 0, 0);
  for (const piece of plan.doc.pieces()) {
    if (typeof piece !== 'string') {
      pages.push(piece);
      continue;
    }
    if (pages[0]) yield* writePages!(pages.splice(0));
    // Big5 has one sequence for some letters with the mark that follows them.
    if (output.isFull && !/^[\u0304\u030c]/.test(piece)) yield output.take();
    output.addText(piece);
  }
  if (pages[0]) yield* writePages!(pages);
  if (trailer.length > 0) output.addBytes(trailer.slice(), 0, 0);
  yield output.take();
}

/**
 * Each chunk is valid only until the next is requested. Buffers are reused, since allocating costs more than reading.
 */
export async function* exportBytes(plan: ExportPlan, { signal, onProgress }: Watching): AsyncGenerator<ExportChunk> {
  const pause = createPause(signal);
  const advance = trackProgress(plan, onProgress);
  for await (const part of exportParts(plan, signal)) {
    for await (const chunk of 'bytes' in part ? [part] : part.read()) {
      await pause();
      if (chunk.bytes.length > 0) yield chunk;
      advance(chunk.length);
    }
  }
  onProgress?.(1);
}

/** Reports progress at most once per 0.1%, so that a listener can set state on every call. */
export function trackProgress({ doc }: ExportPlan, onProgress: ExportOptions['onProgress']): (length: number) => void {
  let done = 0;
  let reported = 0;
  return (length) => {
    done += length;
    if (done === doc.length || length === 0 || done - reported < doc.length / 1000) return;
    reported = done;
    onProgress?.(done / doc.length);
  };
}
