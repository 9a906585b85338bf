import { createPause, throwIfAborted } from '../tasks/time-slices.js';
import { lineBreakOf, lineBreakText } from '../text/line-breaks.js';
import { Rope, type RopePage } from '../text/rope.js';
import type { ExportOptions } from './export-plan.js';
import { FilePage } from './file-page.js';
import { PageReader } from './page-reader.js';

function describeGap(from: number, to: number | undefined): string {
  return `[Lines ${from + 1} to ${to === undefined ? 'the end' : to + 1} could not be read]`;
}

const sourceOf = (page: RopePage) => (page instanceof FilePage ? page.source : 'derived');

/** The sources of a text that cannot be read. Each is tried once, at its last page, since each failure may take seconds. */
async function unreadableSources(doc: Rope, signal: AbortSignal | undefined): Promise<Set<unknown>> {
  const lastPages = new Map<unknown, RopePage>();
  for (const piece of doc.pieces()) if (typeof piece !== 'string') lastPages.set(sourceOf(piece.page), piece.page);
  const unreadable = new Set<unknown>();
  for (const [source, page] of lastPages) {
    await new PageReader().read(page, signal, true).catch(() => unreadable.add(source));
    throwIfAborted(signal);
  }
  return unreadable;
}

/**
 * Recovers what it can of a text: typed text, pages in memory, and pages that can still be read. Each gap is replaced
 * by one line that describes it. `isCutShort` means that the end of the file is missing.
 */
export async function salvage(
  doc: Rope,
  isCutShort: boolean,
  { skipUnreadable, signal }: ExportOptions,
): Promise<Rope> {
  const unreadable = await unreadableSources(doc, signal);
  if (unreadable.size === 0 && !isCutShort) return doc;
  const kind = lineBreakOf(doc.summary) ?? 'lf';
  const lineBreak = lineBreakText[kind === 'mixed' ? 'lf' : kind];
  const describe = typeof skipUnreadable === 'function' ? skipUnreadable : describeGap;
  const pause = createPause(signal);
  let result = Rope.from('');
  let [offset, gapStart] = [0, -1];

  function endGap(isOpen = false): void {
    if (gapStart < 0) return;
    const line = describe(doc.lineAt(gapStart), isOpen ? undefined : doc.lineAt(offset));
    result = result.concat(Rope.from(lineBreak + line + lineBreak));
    gapStart = -1;
  }

  for (const piece of doc.pieces()) {
    const length = typeof piece === 'string' ? piece.length : piece.to - piece.from;
    // The ends of a piece are those of a leaf, so this needs no page.
    const part =
      typeof piece !== 'string' && unreadable.has(sourceOf(piece.page))
        ? piece.page.peek()?.sliceRope(piece.from, piece.to)
        : doc.sliceRope(offset, offset + length);
    if (part) {
      endGap();
      result = result.concat(part);
    } else if (gapStart < 0) gapStart = offset;
    offset += length;
    await pause();
  }
  if (isCutShort && gapStart < 0) gapStart = offset;
  endGap(isCutShort);
  return result;
}
