import type { LineBreak } from '../text/line-breaks.js';
import type { Rope } from '../text/rope.js';
import { createCodec } from './create-codec.js';
import { byteOrderMark, isUtf16, requireEncoding } from './encodings.js';
import type { FileFormat } from './file-format.js';

export interface ExportOptions {
  /** Any label of an encoding. @default that of the open file, else 'utf-8' */
  readonly encoding?: string;
  /** Start with a byte order mark. @default as the open file does; in another encoding, only for UTF-16 */
  readonly bom?: boolean;
  /** Convert every break. @default none, unless `setLineBreak` was called on a paged document */
  readonly lineBreak?: LineBreak;
  readonly signal?: AbortSignal;
  /** Told how much of the document has been written, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface ExportPlan {
  readonly doc: Rope;
  readonly format: FileFormat;
  readonly lineBreak: LineBreak | undefined;
  /** Whether lone surrogates stand for bytes of the encoding that is written. */
  readonly keepsBytes: boolean;
}

export function planExport(doc: Rope, original: FileFormat | undefined, options: ExportOptions): ExportPlan {
  const own = original?.codec.encoding;
  const encoding = options.encoding ? requireEncoding(options.encoding) : (own ?? 'utf-8');
  const format =
    original && own === encoding
      ? original
      : { codec: createCodec(encoding), bom: isUtf16(encoding), guessed: false, trailer: new Uint8Array() };
  const bom = byteOrderMark(encoding).length > 0 && (options.bom ?? format.bom);
  const keepsBytes = own === encoding || (isUtf16(encoding) && isUtf16(own ?? 'utf-16'));
  return { doc, format: { ...format, bom }, lineBreak: options.lineBreak, keepsBytes };
}
