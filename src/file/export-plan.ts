import type { LineBreak } from '../text/line-breaks.js';
import type { Rope, RopePiece } from '../text/rope.js';
import type { Encoder } from './codec.js';
import { byteOrderMark, unitSize } from './byte-order.js';
import type { ExportOutput, ExportPart } from './export-output.js';
import type { FileFormat } from './file-format.js';
import { utf8Encoder } from './utf-8-encoder.js';

export interface ExportOptions {
  /** Any label of an encoding. @default that of the open file, else 'utf-8' */
  readonly encoding?: string;
  /** Start with a byte order mark. @default as the open file does; in another encoding, only for UTF-16 and UTF-32 */
  readonly bom?: boolean;
  /** Convert every break. @default none, unless `setLineBreak` was called on a paged document */
  readonly lineBreak?: LineBreak;
  /**
   * Where parts of the file can no longer be read, write the rest and a line for each gap. A function words that line,
   * from the gap's first and last line; the last is absent where the file was never indexed to its end. @default false
   */
  readonly skipUnreadable?: boolean | ((from: number, to: number | undefined) => string);
  readonly signal?: AbortSignal;
  /** Told how much of the document has been written, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** The code that only a paged text or an encoding other than UTF-8 needs, which may be loaded on demand. */
export interface ExportSupport {
  createCodec(label: string): Encoder;
  createPageWriter(plan: ExportPlan, output: ExportOutput, signal?: AbortSignal): PageWriter;
}

export type PagePiece = Exclude<RopePiece, string>;

/** Adds pieces of pages to the output, and gives the parts that are ready meanwhile. */
export type PageWriter = (pieces: readonly PagePiece[]) => AsyncIterable<ExportPart>;

export interface ExportPlan {
  readonly doc: Rope;
  readonly format: FileFormat;
  readonly lineBreak: LineBreak | undefined;
  /** Whether lone surrogates stand for bytes of the encoding that is written. */
  readonly keepsBytes: boolean;
  /** Whether `doc` lacks parts that could not be read. */
  readonly hasGaps?: boolean;
  /** Set for a paged text. */
  readonly createPageWriter: ExportSupport['createPageWriter'] | undefined;
}

export async function planExport(
  doc: Rope,
  original: FileFormat | undefined,
  options: ExportOptions,
  loadSupport: () => Promise<ExportSupport>,
): Promise<ExportPlan> {
  const own = original?.codec.encoding;
  const label = options.encoding || (own ?? 'utf-8');
  const codec =
    label === own ? original!.codec : /^utf-?8$/i.test(label) ? utf8Encoder : (await loadSupport()).createCodec(label);
  const { encoding } = codec;
  const format =
    own === encoding ? original! : { codec, bom: unitSize(encoding) > 1, guessed: false, trailer: new Uint8Array() };
  const bom = byteOrderMark(encoding).length > 0 && (options.bom ?? format.bom);
  const keepsBytes = own === encoding || (unitSize(encoding) === 2 && unitSize(own ?? encoding) === 2);
  const createPageWriter = doc.paged ? (await loadSupport()).createPageWriter : undefined;
  return { doc, format: { ...format, bom }, lineBreak: options.lineBreak, keepsBytes, createPageWriter };
}
