import { CARRIAGE_RETURN, LINE_FEED, type TextSummary } from './line-breaks.js';
import { MAX_PAGED_STRING_LENGTH, NotLoadedError, TooLargeError, type Page } from './page.js';
import { checkIndex, checkRange, type ModelPosition, type TextRange } from './positions.js';
import { buildTree, concatTrees, replaceInLeaf, sliceTree } from './rope-edit.js';
import { fromLeaves, pageLeaf, type RopeNode } from './rope-node.js';
import { breakEnd, breaksBefore, leavesIn, pagesIn, readText, unitAt } from './rope-read.js';

/** A line without its break. */
export interface Line extends TextRange {
  readonly text: string;
}

export type RopePage = Page<Rope>;

/** Text that is in memory, or a range of a page, in offsets of that page. */
export type RopePiece = string | (TextRange & { readonly page: RopePage });

const DEFAULT_LEAF_SIZE = 2048;

/**
 * An immutable text. Offsets count UTF-16 units, CR included; lines count from 0.
 * Methods cost O(log n) unless they say otherwise. Where parts are pages of a file, any method that has to look into
 * an absent page raises `NotLoadedError`.
 */
export class Rope {
  /** @internal */
  readonly root: RopeNode;
  private readonly leafSize: number;

  private constructor(root: RopeNode, leafSize: number) {
    this.root = root;
    this.leafSize = leafSize;
  }

  /** O(n). `leafSize` is the most units in one chunk, and is inherited by ropes made from this one. */
  static from(text: string, leafSize = DEFAULT_LEAF_SIZE): Rope {
    checkText(text);
    if (!(leafSize >= 2)) throw new RangeError(`The leaf size must be at least 2, not ${leafSize}.`);
    return new Rope(buildTree(text, leafSize), leafSize);
  }

  /** O(pages). No page may be empty, and no two may part a CRLF or a surrogate pair. @internal */
  static fromPages(pages: readonly RopePage[], leafSize = DEFAULT_LEAF_SIZE): Rope {
    return new Rope(fromLeaves(pages.map((page) => pageLeaf(page))), leafSize);
  }

  get length(): number {
    return this.root.length;
  }

  get lineCount(): number {
    return this.root.breaks + 1;
  }

  /** @internal */
  get summary(): TextSummary {
    const { length, breaks, crBreaks, crlfBreaks } = this.root;
    return { length, breaks, crBreaks, crlfBreaks };
  }

  /** Whether any of the text is a page of a file. */
  get paged(): boolean {
    return this.root.paged;
  }

  /** O(log n) after an edit; the engine spends O(n) when the string is first read. */
  toString(): string {
    return this.slice(0, this.length);
  }

  slice(from = 0, to = this.length): string {
    checkRange(from, to, this.length);
    if (!this.paged) return readText(this.root, from, to);
    if (to - from > MAX_PAGED_STRING_LENGTH) {
      throw new TooLargeError(
        `${to - from} characters are too many for one string (the limit is ${MAX_PAGED_STRING_LENGTH}). ` +
          'Use exportStream to save, onEdit to follow changes, or read a smaller range.',
      );
    }
    // Report all pages of the range, so that loading the missing ones does not evict the others.
    const pages = pagesIn(this.root, from, to);
    if (pages.some((page) => !page.peek())) throw new NotLoadedError(pages);
    return from === to ? '' : readText(this.root, from, to);
  }

  /** A range as a rope, which shares its chunks with this one. */
  sliceRope(from = 0, to = this.length): Rope {
    checkRange(from, to, this.length);
    return new Rope(sliceTree(this.root, from, to), this.leafSize);
  }

  concat(other: Rope): Rope {
    return new Rope(concatTrees(this.root, other.root, this.leafSize), this.leafSize);
  }

  /** O(log n), plus the length of `insert` if it is a string. */
  replace(from: number, to: number, insert: string | Rope): Rope {
    checkRange(from, to, this.length);
    if (!(insert instanceof Rope)) {
      checkText(insert);
      const root = replaceInLeaf(this.root, from, to, insert, this.leafSize);
      if (root) return new Rope(root, this.leafSize);
      insert = Rope.from(insert, this.leafSize);
    }
    return this.sliceRope(0, from).concat(insert).concat(this.sliceRope(to));
  }

  /** The UTF-16 unit at an offset, or `NaN` outside the text. */
  charCodeAt(offset: number): number {
    return offset >= 0 && offset < this.length ? unitAt(this.root, offset) : NaN;
  }

  /** The chunks of a range, in order. Loads no page. */
  *pieces(from = 0, to = this.length): Generator<RopePiece> {
    checkRange(from, to, this.length);
    for (const [leaf, start, end] of leavesIn(this.root, from, to)) {
      if (leaf.kind === 'text') yield leaf.text.slice(start, end);
      else yield { page: leaf.page as RopePage, from: leaf.start + start, to: leaf.start + end };
    }
  }

  line(index: number): Line {
    const from = this.lineStart(index);
    const to = this.lineEnd(index);
    return { from, to, text: this.slice(from, to) };
  }

  lineStart(index: number): number {
    checkIndex('Line', index, this.root.breaks);
    return index === 0 ? 0 : breakEnd(this.root, index);
  }

  /** The offset of the line's break, or the end of the text. */
  lineEnd(index: number): number {
    checkIndex('Line', index, this.root.breaks);
    if (index === this.root.breaks) return this.length;
    const last = breakEnd(this.root, index + 1) - 1;
    return this.isInsideBreak(last) ? last - 1 : last;
  }

  /** The index of the line that holds an offset. */
  lineAt(offset: number): number {
    checkIndex('Offset', offset, this.length);
    return breaksBefore(this.root, offset);
  }

  /** An offset between the CR and LF of a break counts as the end of its line. */
  positionAt(offset: number): ModelPosition {
    const line = this.lineAt(offset);
    return { line, column: offset - this.lineStart(line) - (this.isInsideBreak(offset) ? 1 : 0) };
  }

  /** A column past the end of its line, in virtual space, gives the end of the line. */
  offsetAt({ line, column }: ModelPosition): number {
    checkIndex('Column', column, Infinity);
    return Math.min(this.lineStart(line) + column, this.lineEnd(line));
  }

  private isInsideBreak(offset: number): boolean {
    return (
      this.root.crlfBreaks > 0 &&
      this.charCodeAt(offset) === LINE_FEED &&
      this.charCodeAt(offset - 1) === CARRIAGE_RETURN
    );
  }
}

function checkText(text: unknown): void {
  if (typeof text !== 'string')
    throw new TypeError(`Text must be a string, not ${text === null ? text : typeof text}.`);
}
