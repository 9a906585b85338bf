import { createPause } from '../tasks/time-slices.js';
import { CARRIAGE_RETURN, LINE_FEED, lineBreakOf, summarize, type LineBreak } from '../text/line-breaks.js';
import type { Bytes } from './byte-source.js';
import { unitSize } from './byte-order.js';
import type { CopiedRun, ExportOutput, ExportPart } from './export-output.js';
import type { ExportPlan, PagePiece, PageWriter } from './export-plan.js';
import { FilePage } from './file-page.js';
import { PageReader } from './page-reader.js';
import { readPages, runsOf } from './read-pieces.js';

/** Writes the paged parts of a text. Each page is read once, and decoded only if it is edited or converted. */
export function createPageWriter(plan: ExportPlan, output: ExportOutput, signal?: AbortSignal): PageWriter {
  const { format, lineBreak } = plan;
  const reader = new PageReader();
  const pause = createPause(signal);
  const isInEncoding = (page: FilePage) => page.codec.encoding === format.codec.encoding;
  const isCopy = (page: FilePage) =>
    isInEncoding(page) && (!lineBreak || (lineBreakOf(page.summary) ?? lineBreak) === lineBreak);

  async function addPart({ page, from, to }: PagePiece): Promise<void> {
    const needsBytes = page instanceof FilePage && isInEncoding(page) && !!page.codec.slicer;
    const content = await reader.read(page, signal, needsBytes);
    const text = content.text.slice(from, to);
    const bytes = needsBytes && content.slice?.(from, to);
    if (!bytes) return output.addText(text);
    output.addBytes(lineBreak ? convertBytes(bytes, lineBreak) : bytes, text.length, summarize(text).breaks);
  }

  async function* addWhole(pages: readonly FilePage[]): AsyncGenerator<ExportPart> {
    if (isCopy(pages[0]!)) {
      yield output.take();
      for (const { summary } of pages) output.skip(summary.length, summary.breaks);
      for (const run of runsOf(pages)) yield copyOf(run, signal);
      return;
    }
    for await (const [page, bytes] of readPages(pages, signal)) {
      if (lineBreak && isInEncoding(page) && unitSize(format.codec.encoding) === 1) {
        output.addBytes(convertBytes(bytes, lineBreak), page.summary.length, page.summary.breaks);
      } else output.addText(page.decode(bytes));
      if (output.isFull) yield output.take();
      await pause();
    }
  }

  return async function* (pieces) {
    let whole: FilePage[] = [];
    for (const piece of pieces) {
      const { page, from, to } = piece;
      const isWhole = page instanceof FilePage && to - from === page.summary.length;
      if (whole[0] && !(isWhole && isCopy(page) === isCopy(whole[0]))) {
        yield* addWhole(whole);
        whole = [];
      }
      if (isWhole) {
        whole.push(page);
        continue;
      }
      await addPart(piece);
      if (output.isFull) yield output.take();
      await pause();
    }
    if (whole[0]) yield* addWhole(whole);
  };
}

function copyOf(run: readonly FilePage[], signal?: AbortSignal): CopiedRun {
  return {
    pages: run,
    length: run.reduce((sum, { summary }) => sum + summary.length, 0),
    async *read() {
      for await (const [page, bytes] of readPages(run, signal)) yield { bytes, length: page.summary.length, page };
    },
    async toBlob() {
      const blobs: Blob[] = [];
      for (const pages of runsOf(run)) {
        const { source, offset } = pages[0];
        const end = pages.reduce((sum, { summary }) => sum + summary.size, offset);
        // A file that has changed fails here, and not later in a download that nobody watches.
        const bytes = await source.read(source.blob ? end - 1 : offset, end, signal);
        blobs.push(source.blob?.slice(offset, end) ?? new Blob([bytes]));
      }
      return new Blob(blobs);
    },
  };
}

/** For encodings whose unit is a byte. In the others, the bytes of CR and LF occur in other characters too. */
function convertBytes(bytes: Uint8Array, lineBreak: LineBreak): Bytes {
  const result = new Uint8Array(bytes.length * (lineBreak === 'crlf' ? 2 : 1));
  let size = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte !== LINE_FEED && byte !== CARRIAGE_RETURN) {
      result[size++] = byte;
      continue;
    }
    if (byte === CARRIAGE_RETURN && bytes[at + 1] === LINE_FEED) at++;
    if (lineBreak !== 'lf') result[size++] = CARRIAGE_RETURN;
    if (lineBreak !== 'cr') result[size++] = LINE_FEED;
  }
  return result.slice(0, size);
}
