import { createPause } from '../tasks/time-slices.js';
import { areInseparable } from '../text/line-breaks.js';
import { Rope } from '../text/rope.js';
import type { Bytes } from './byte-source.js';
import { LOOKAHEAD } from './codec.js';
import { createCodec } from './create-codec.js';
import { detectByContent } from './detect-encoding.js';
import { unitSize } from './byte-order.js';
import { joinBytes } from './join-bytes.js';
import { readFormat } from './file-format.js';
import { emptyFingerprint, extendFingerprint } from './fingerprint.js';
import { indexPages, looseBytes, type IndexedPage } from './index-pages.js';
import { indexStretch } from './index-stretch.js';
import type { LiveSource } from './live-source.js';
import { sizeOf, type OpenedFile } from './opened-file.js';
import { REQUEST_SIZE } from './read-range.js';

/** The text that was appended to a file. */
export interface Gain {
  /**
   * If the old text ended in half a character or half a CRLF, `stale` is that ending and `mended` is its complete form.
   */
  readonly stale: string;
  readonly mended: string;
  /** What follows that. */
  readonly added: Rope;
  /** Call it once the document has the text. Until then, the file is as it was. */
  commit(): void;
}

/** Less than this stays in memory as text, since a page for each few lines would cost more than it saves. */
const MIN_PAGED_GAIN = 2 ** 14;

/** Enough for the longest mark, and for the pattern of UTF-16 without one. */
const MIN_DETECTED_SIZE = 4;

/** The pages at the end are those that someone who follows a log will look at. */
const PRELOADED_PAGES = 2;

/** Where to continue decoding, and in what format: after the bytes already loaded, or from the start if `isFresh`. */
async function startOf(file: OpenedFile, source: LiveSource, bytes: Bytes, isFresh: boolean, signal?: AbortSignal) {
  const { format, basis, loose, options } = file;
  if (isFresh) {
    const named = options.encoding && basis === 'named' ? format.codec.encoding : undefined;
    const layout = await readFormat(source.version, bytes, { ...options, encoding: named, signal });
    return { ...layout, text: bytes.subarray(layout.from), found: undefined };
  }
  const text = joinBytes([loose, format.trailer, bytes]);
  const isWhole = source.size + bytes.length === source.version.size;
  const found = basis === 'ascii' ? detectByContent(text, { isWhole, locale: options.locale }) : undefined;
  const codec = found && found.encoding !== format.codec.encoding ? createCodec(found.encoding) : format.codec;
  const from = source.size - loose.length - format.trailer.length;
  return {
    format: { ...format, codec, guessed: found?.guessed ?? format.guessed },
    basis: found?.basis ?? basis,
    from,
    text,
    found,
  };
}

/**
 * Reads the bytes past those that the document has. With `successor`, it reads all of a file that has taken the place
 * of the document's own.
 */
export async function readGain(file: OpenedFile, signal?: AbortSignal, successor?: LiveSource): Promise<Gain> {
  const source = successor ?? file.source;
  const { size, stamp } = source.version;
  const { pageSize, maxPages, wholeLimit } = file.paging;
  // A file that was next to empty has not yet shown its encoding.
  const isFresh = !!successor || source.size === 0 || (source.size < MIN_DETECTED_SIZE && file.basis !== 'named');
  const start = isFresh ? 0 : source.size;
  const mayPage = size > wholeLimit && size - start >= Math.min(MIN_PAGED_GAIN, pageSize + 8 * LOOKAHEAD);
  let bytes = await source.read(start, mayPage ? Math.min(size, start + REQUEST_SIZE) : size, signal);
  const { format, basis, from, found, text: firstText } = await startOf(file, source, bytes, isFresh, signal);
  const { codec } = format;
  const isPaged = mayPage && !codec.hasStates;
  let text = firstText;
  if (!isPaged && start + bytes.length < size) {
    const rest = await source.read(start + bytes.length, size, signal);
    [bytes, text] = [joinBytes([bytes, rest]), joinBytes([text, rest])];
  }
  const end = size - (size % unitSize(codec.encoding));
  const trailer = from + text.length === size ? text.slice(end - from) : await source.read(end, size, signal);
  text = text.subarray(0, end - from);

  // The bytes where old and new text meet are always decoded, to compare them with the end of the document.
  const seam = isPaged ? codec.boundary(text, (isFresh ? 0 : file.loose.length) + 2 * LOOKAHEAD) : text.length;
  let records: IndexedPage[] = [];
  if (isPaged) {
    const { encoding } = codec;
    const request = { data: text.subarray(seam), encoding, pageSize, isLast: from + text.length === end };
    records = await indexPages(request, createPause(signal), codec);
    for (let at = from + seam + sizeOf(records); at < end;) {
      const more = await indexStretch(source, { from: at, end, encoding, pageSize }, signal);
      records = records.concat(more);
      at += sizeOf(more);
    }
  }
  const pages = file.createPages(records, source, from + seam, codec);
  const before = successor ? '' : file.format.codec.decode(file.loose);
  const { stale, mended, rest } = compare(before, codec.decode(text.subarray(0, seam)));

  function commit(): void {
    let fingerprint = extendFingerprint(isFresh ? emptyFingerprint() : source.fingerprint, bytes);
    const { edge } = records.at(-1) ?? {};
    const unread = size - fingerprint.end;
    if (edge && unread > 0)
      fingerprint = extendFingerprint(fingerprint, joinBytes([edge.tail, trailer]).subarray(-unread), unread);
    if (found) file.decideEncoding(found);
    Object.assign(source, { size, stamp, fingerprint });
    Object.assign(file, { source, basis, format: { ...format, trailer }, gains: file.gains + 1 });
    file.loose = edge?.loose ?? looseBytes(codec, text);
    if (isPaged) file.cache.maxPages = maxPages;
    for (const page of pages) file.cache.pages.push(page);
    for (const page of pages.slice(-PRELOADED_PAGES)) {
      const content = text.subarray(page.offset - from, page.offset - from + page.summary.size);
      if (content.length === page.summary.size && !page.peek()) file.cache.put(page, content);
    }
  }
  return { stale, mended, added: Rope.from(rest).concat(Rope.fromPages(pages)), commit };
}

/** Splits the new reading of a file's end into what replaces the old one, and what is added after it. */
function compare(before: string, after: string) {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  if (areInseparable(after.charCodeAt(same - 1), after.charCodeAt(same))) same--;
  const stale = before.slice(same);
  const length = !stale ? 0 : areInseparable(after.charCodeAt(same), after.charCodeAt(same + 1)) ? 2 : 1;
  return { stale, mended: after.slice(same, same + length), rest: after.slice(same + length) };
}
