import { ifLoaded } from '../text/page.js';
import type { TextRange } from '../text/positions.js';
import type { Rope } from '../text/rope.js';

export interface LineHead extends TextRange {
  /** The part of the line that was asked for. */
  readonly head: string;
}

/** Takes what is wanted of a long line. */
type LineCut = (length: number, slice: (from: number, to: number) => string) => string;

/** Reads the lines of a rope. The line after the one last read is mostly found in the same chunk, with no search. */
export class LineReader {
  private readonly doc: Rope;
  private readonly headLength: number;
  private readonly cut: LineCut | undefined;
  private readonly lineBreak = /\r\n?|\n/g;
  private chunk = '';
  private chunkStart = 0;
  /** The line that starts at `lineBreak.lastIndex` of the chunk. */
  private nextLine = -1;

  /** Of a line longer than `headLength`, `cut` takes a part. Without it, that is the start. */
  constructor(doc: Rope, headLength: number, cut?: LineCut) {
    this.cut = cut;
    this.headLength = headLength;
    this.doc = doc;
  }

  start(line: number): number {
    return line === this.nextLine ? this.chunkStart + this.lineBreak.lastIndex : this.doc.lineStart(line);
  }

  read(line: number): LineHead {
    const { doc, lineBreak } = this;
    const from = this.start(line);
    if (line !== this.nextLine) {
      const [piece] = doc.pieces(from);
      this.chunk = typeof piece === 'string' ? piece : '';
      this.chunkStart = from;
      lineBreak.lastIndex = 0;
    }
    const column = lineBreak.lastIndex;
    const found = lineBreak.exec(this.chunk);
    this.nextLine = found ? line + 1 : -1;
    const to = found ? this.chunkStart + found.index : doc.lineEnd(line);
    if (this.cut && to - from > this.headLength) {
      // Do not wait for a page only to read the rest of a long line.
      const head = ifLoaded(() => this.cut!(to - from, (start, end) => doc.slice(from + start, from + end)));
      if (head !== undefined) return { from, to, head };
    }
    const length = Math.min(to - from, this.headLength);
    return { from, to, head: found ? this.chunk.slice(column, column + length) : doc.slice(from, from + length) };
  }
}
