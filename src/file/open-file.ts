import { createPause } from '../tasks/time-slices.js';
import { Rope } from '../text/rope.js';
import { copySource, titleOf, type FileInput } from './byte-source.js';
import { LOOKAHEAD } from './codec.js';
import { FileError } from './errors.js';
import { readFormat } from './file-format.js';
import { emptyFingerprint, extendFingerprint } from './fingerprint.js';
import { indexPages, looseBytes, stretchFor } from './index-pages.js';
import { LiveSource } from './live-source.js';
import { checkOptions, MAX_WHOLE_LIMIT, type OpenFileOptions } from './open-options.js';
import { openSource } from './open-source.js';
import { OpenedFile } from './opened-file.js';
import { roundTrips } from './round-trips.js';

/** Enough for the first screen, and to tell the encoding. */
const HEAD_SIZE = 2 ** 16;

/** Gives the text of a small file, and the first pages of a large one. */
export async function readFile(input: FileInput, options: OpenFileOptions): Promise<{ file: OpenedFile; doc: Rope }> {
  const { signal } = options;
  const { pageSize, maxPages, wholeLimit } = checkOptions(options);
  const version = await openSource(input, options);
  const { size } = version;
  let isWhole = size <= wholeLimit;
  let head = await version.read(
    0,
    isWhole ? size : Math.min(Math.max(HEAD_SIZE, pageSize) + 2 * LOOKAHEAD, size),
    signal,
  );
  const layout = await readFormat(version, head, options);
  const { format, from, to } = layout;
  const { codec } = format;
  if (codec.hasStates && !isWhole) {
    const reason = `is in ${codec.encoding}, in which a file can have at most ${MAX_WHOLE_LIMIT} bytes`;
    if (size > MAX_WHOLE_LIMIT) throw new FileError('read', `${titleOf(version)} ${reason}.`);
    [isWhole, head] = [true, await version.read(0, size, signal)];
  }
  const source = new LiveSource(version, extendFingerprint(emptyFingerprint(), head));
  const file = new OpenedFile(source, layout, options, isWhole);

  const data = head.subarray(from, Math.min(to, isWhole ? to : from + stretchFor(maxPages, pageSize)));
  const text = isWhole ? codec.decode(data) : undefined;
  if (text !== undefined && roundTrips(codec, text, data)) {
    file.holdInMemory(looseBytes(codec, data));
    return { file, doc: Rope.from(text) };
  }
  // A small file that encodes one character in two ways is paged too, so that saving keeps its original bytes.
  const stretch = { data, encoding: codec.encoding, pageSize, isLast: from + data.length === to };
  const records = await indexPages(stretch, createPause(signal), codec);
  const pages = file.append(records, isWhole ? copySource(new Blob([head]), version.name) : source);
  const loaded = isWhole ? pages : pages.slice(0, maxPages);
  for (const page of loaded) file.cache.put(page, head.subarray(page.offset, page.offset + page.summary.size));
  // The first page is the last to be evicted.
  for (let index = loaded.length - 1; index >= 0; index--) loaded[index]!.peek();
  return { file, doc: Rope.fromPages(pages) };
}
