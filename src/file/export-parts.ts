import {
  CARRIAGE_RETURN,
  convertLineBreaks,
  LINE_FEED,
  lineBreakOf,
  summarize,
  type LineBreak,
  type TextSummary,
} from '../text/line-breaks.js';
import type { RopePage, RopePiece } from '../text/rope.js';
import type { Bytes } from './byte-source.js';
import { byteOrderMark, isUtf16 } from './encodings.js';
import { EncodingError } from './errors.js';
import type { ExportPlan } from './export-plan.js';
import { FilePage } from './file-page.js';
import { readPages, readPageText, runsOf } from './read-pieces.js';
import { createPause } from '../tasks/time-slices.js';

export type PageRun = readonly [FilePage, ...FilePage[]];

/** Bytes, with the length of the text behind them, or pages whose bytes follow one another and are copied. */
export type ExportPart = { readonly bytes: Bytes; readonly length: number } | { readonly run: PageRun };

/** Text, a part of a page, or whole pages of a file that all can, or all cannot, be copied as they are. */
type Group = RopePiece | { readonly pages: FilePage[]; readonly isCopy: boolean };

const TEXT_CHUNK = 2 ** 17;

export async function* exportParts(plan: ExportPlan, signal?: AbortSignal): AsyncGenerator<ExportPart> {
  const { format, lineBreak, keepsBytes } = plan;
  const { codec, bom, trailer } = format;
  const pause = createPause(signal);
  let offset = 0;
  let line = 0;
  /** The pieces of an edited page follow one another, and it is read once for them all. */
  let current: { page: RopePage; text: string; bytes?: Bytes } | undefined;

  function pass({ length, breaks }: TextSummary): number {
    offset += length;
    line += breaks;
    return length;
  }

  function encode(text: string): Bytes {
    const bytes = codec.encode(lineBreak ? convertLineBreaks(text, lineBreak) : text, keepsBytes);
    if (typeof bytes !== 'number') return bytes;
    const index = lineBreak ? (codec.encode(text, keepsBytes) as number) : bytes;
    const character = String.fromCodePoint(text.codePointAt(index)!);
    throw new EncodingError(codec.encoding, character, offset + index, line + summarize(text.slice(0, index)).breaks);
  }

  async function readPart(page: RopePage): Promise<NonNullable<typeof current>> {
    if (!(page instanceof FilePage && codec.slice && isIn(page, plan))) {
      return { page, text: await readPageText(page, signal) };
    }
    const bytes = await page.readBytes(signal);
    return { page, bytes, text: page.decode(bytes) };
  }

  if (bom) yield { bytes: Uint8Array.from(byteOrderMark(codec.encoding)), length: 0 };
  for (const group of groupPieces(plan)) {
    await pause();
    if (typeof group === 'string') {
      yield { bytes: encode(group), length: pass(summarize(group)) };
    } else if ('page' in group) {
      if (current?.page !== group.page) current = await readPart(group.page);
      const text = current.text.slice(group.from, group.to);
      const spelled = current.bytes && codec.slice?.(current.bytes, group.from, group.to);
      const bytes = spelled && lineBreak ? convertBytes(spelled, lineBreak) : (spelled ?? encode(text));
      yield { bytes, length: pass(summarize(text)) };
    } else if (group.isCopy) {
      for (const { summary } of group.pages) pass(summary);
      for (const run of runsOf(group.pages)) yield { run };
    } else {
      for await (const [page, read] of readPages(group.pages, signal)) {
        const asBytes = lineBreak && isIn(page, plan) && !isUtf16(codec.encoding);
        yield {
          bytes: asBytes ? convertBytes(read, lineBreak) : encode(page.decode(read)),
          length: pass(page.summary),
        };
        await pause();
      }
    }
  }
  if (trailer.length > 0) yield { bytes: trailer.slice(), length: 0 };
}

function isIn(page: FilePage, { format }: ExportPlan): boolean {
  return page.owner.codec.encoding === format.codec.encoding;
}

/** No piece of a rope parts a CRLF or a surrogate pair, so each group can be encoded alone. */
function* groupPieces(plan: ExportPlan): Generator<Group> {
  const { doc, lineBreak } = plan;
  let open: Group | undefined;
  for (const piece of doc.pieces()) {
    let next: Group = piece;
    if (typeof piece === 'string') {
      // Big5 has one sequence for some letters with the mark that follows them.
      if (typeof open === 'string' && (open.length < TEXT_CHUNK || /^[\u0304\u030c]/.test(piece))) {
        open += piece;
        continue;
      }
    } else if (piece.page instanceof FilePage && piece.to - piece.from === piece.page.summary.length) {
      const { page } = piece;
      const isCopy = isIn(page, plan) && (!lineBreak || (lineBreakOf(page.summary) ?? lineBreak) === lineBreak);
      if (typeof open === 'object' && 'pages' in open && open.isCopy === isCopy) {
        open.pages.push(page);
        continue;
      }
      next = { pages: [page], isCopy };
    }
    if (open) yield open;
    open = next;
  }
  if (open) yield open;
}

/** For every encoding but UTF-16, in which the bytes of CR and LF occur in other characters too. */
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
