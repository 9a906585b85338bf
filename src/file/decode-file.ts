import { summarize } from '../text/line-breaks.js';
import type { Mapping } from '../text/mapping.js';
import { blobSource, type Bytes } from './byte-source.js';
import type { Codec } from './codec.js';
import { ExportOutput } from './export-output.js';
import { readFormat, type FileFormat } from './file-format.js';
import { joinBytes } from './join-bytes.js';
import { roundTrips } from './round-trips.js';

export interface DecodedFile {
  readonly text: string;
  /**
   * Encodes new text with this file's encoding and byte order mark. `edits` lead from the file's text to the new one,
   * and what they leave alone keeps its bytes.
   */
  encode(text: string, edits: Mapping): Bytes;
}

/** Reads a whole file as one string, with no editor. */
export async function decodeFile(
  blob: Blob,
  { encoding, signal }: { encoding?: string; signal?: AbortSignal } = {},
): Promise<DecodedFile> {
  const source = blobSource(blob);
  const bytes = await source.read(0, source.size, signal);
  const { format, from, to } = await readFormat(source, bytes, { encoding, signal });
  const body = bytes.subarray(from, to);
  const text = format.codec.decode(body);
  // The bytes stay in memory only if encoding would not give them back.
  const original = roundTrips(format.codec, text, body) ? undefined : body;
  return { text, encode: createEncode(format, bytes.slice(0, from), original) };
}

function createEncode(format: FileFormat<Codec>, mark: Bytes, original: Bytes | undefined): DecodedFile['encode'] {
  return (text, edits) => {
    const output = new ExportOutput({ format, lineBreak: undefined, keepsBytes: true });
    const slice = original && format.codec.slicer!(original);
    let written = 0;
    for (let index = 0; slice && index <= edits.sectionCount; index++) {
      // The untouched text before this section, in offsets of the file's text.
      const { to: start, newTo } = index > 0 ? edits.section(index - 1) : { to: 0, newTo: 0 };
      const growth = newTo - start;
      const end = index < edits.sectionCount ? edits.section(index).from : text.length - growth;
      // An edit may split two units that share one byte sequence. The unit that is left is encoded anew.
      const [from, to] = [slice(start, start) ? start : start + 1, slice(end, end) ? end : end - 1];
      if (from >= to) continue;
      output.addText(text.slice(written, from + growth));
      written = to + growth;
      output.addBytes(slice(from, to)!, to - from, summarize(text.slice(from + growth, written)).breaks);
    }
    output.addText(text.slice(written));
    return joinBytes([mark, output.take().bytes, format.trailer]);
  };
}
