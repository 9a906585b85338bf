import { convertLineBreaks, summarize, type LineBreak } from '../text/line-breaks.js';
import type { RopePage } from '../text/rope.js';
import type { Bytes } from './byte-source.js';
import { EncodingError } from './encoding-error.js';
import type { FileFormat } from './file-format.js';
import { joinBytes } from './join-bytes.js';

/** Bytes of an export, with the length of the text behind them. */
export interface ExportChunk {
  readonly bytes: Bytes;
  readonly length: number;
  /** Set where the bytes are all of one page, as its file has them. */
  readonly page?: RopePage;
}

/** Pages whose bytes follow one another in their file, and are copied as they are. */
export interface CopiedRun {
  readonly pages: readonly RopePage[];
  readonly length: number;
  /** Each chunk is good only until the next is asked for. */
  read(): AsyncIterable<ExportChunk>;
  /** Refers to the bytes where it can, without reading them. */
  toBlob(): Promise<Blob>;
}

export type ExportPart = ExportChunk | CopiedRun;

interface OutputRules {
  readonly format: FileFormat;
  readonly lineBreak: LineBreak | undefined;
  readonly keepsBytes: boolean;
}

const CHUNK_LENGTH = 2 ** 17;

/** Gathers the many small pieces of an edited text into chunks that are worth a write. */
export class ExportOutput {
  private line = 0;
  private offset = 0;
  private taken = 0;
  private text = '';
  private canEnd = true;
  private parts: Bytes[] = [];

  constructor(private readonly rules: OutputRules) {}

  get isFull(): boolean {
    return this.canEnd && this.offset + this.text.length - this.taken >= CHUNK_LENGTH;
  }

  addText(text: string): void {
    this.text += text;
    this.canEnd = !this.rules.format.codec.hasStates || text.charCodeAt(text.length - 1) < 0x80;
  }

  /** Adds bytes that stand for a text of this length and with this many breaks. */
  addBytes(bytes: Bytes, length: number, breaks: number): void {
    this.encodeText();
    this.parts.push(bytes);
    this.offset += length;
    this.line += breaks;
  }

  /** Counts text that was written without going through this output. Call it only while the output is empty. */
  skip(length: number, breaks: number): void {
    this.taken = this.offset += length;
    this.line += breaks;
  }

  take(): ExportChunk {
    this.encodeText();
    const chunk = { bytes: joinBytes(this.parts), length: this.offset - this.taken };
    this.parts = [];
    this.taken = this.offset;
    return chunk;
  }

  private encodeText(): void {
    const { text } = this;
    if (!text) return;
    const { format, lineBreak, keepsBytes } = this.rules;
    const { codec } = format;
    const bytes = codec.encode(lineBreak ? convertLineBreaks(text, lineBreak) : text, keepsBytes);
    if (typeof bytes === 'number') {
      const index = codec.encode(text, keepsBytes) as number;
      const line = this.line + summarize(text.slice(0, index)).breaks;
      throw new EncodingError(
        codec.encoding,
        String.fromCodePoint(text.codePointAt(index)!),
        this.offset + index,
        line,
      );
    }
    this.text = '';
    this.addBytes(bytes, text.length, summarize(text).breaks);
  }
}
