import { cellsIn, indexAtCell, splitGraphemes } from '../../text/cells.js';
import type { Metrics } from './metrics.js';
import type { Piece } from '../frame/row-content.js';
import type { Run } from '../frame/runs.js';

/** A stretch of one line, in pixels from the first column. */
export type Interval = readonly [left: number, right: number];

/** The elements that show pieces which are not plain. */
export const pieceElements = /* @__PURE__ */ new WeakMap<Piece, HTMLElement>();

/**
 * Where the text of a piece lies. Plain text takes arithmetic. Any other is measured in its element or, before React
 * has drawn that, in a hidden copy. Indexes are those of the row's layout.
 */
export class Geometry {
  readonly #known = new WeakMap<Piece, Map<number, number>>();
  #copied: Piece | undefined;

  constructor(
    readonly metrics: Metrics,
    private readonly ruler?: HTMLElement,
  ) {}

  xAt(piece: Piece, index: number): number {
    const { charWidth } = this.metrics;
    // Outside the drawn part of a long row, each unit is a cell.
    if (index < piece.start || index > piece.end) return index * charWidth;
    if (piece.plain) return piece.left + cellsIn(piece.text.slice(0, index - piece.start), piece.tabSize) * charWidth;
    let known = this.#known.get(piece);
    if (!known) this.#known.set(piece, (known = new Map()));
    if (!known.has(index)) known.set(index, this.#measure(piece, index, index)[0]?.[0] ?? piece.left);
    return known.get(index)!;
  }

  /** The stretches that some of the text covers: several where it runs in both directions. */
  intervals(piece: Piece, from: number, to: number): Interval[] {
    const isOneWay = piece.plain || from === to || !/[\u0590-\u08ff\ufb1d-\ufefc\ud802\ud803\ud83a]/.test(piece.text);
    if (isOneWay) return [[this.xAt(piece, from), this.xAt(piece, to)]];
    const merged: Interval[] = [];
    for (const [left, right] of this.#measure(piece, from, to).sort((a, b) => a[0] - b[0])) {
      const last = merged.at(-1);
      if (last && left <= last[1] + 0.5) merged[merged.length - 1] = [last[0], Math.max(last[1], right)];
      else merged.push([left, right]);
    }
    return merged;
  }

  /** The grapheme boundary nearest to `x`, and the start of the grapheme under it, if there is one. */
  indexAt(piece: Piece, x: number): { index: number; under?: number } {
    const { start, text, tabSize } = piece;
    if (piece.plain) {
      const cell = (x - piece.left) / this.metrics.charWidth;
      const under =
        cell >= 0 && cell < piece.cells ? start + indexAtCell(text, cell, tabSize, 'down').index : undefined;
      return { index: start + indexAtCell(text, cell, tabSize).index, under };
    }
    let [index, at] = [start, start];
    let under: number | undefined;
    let rightmost = piece.left;
    for (const grapheme of splitGraphemes(text)) {
      const [before, after] = [this.xAt(piece, at), this.xAt(piece, at + grapheme.length)];
      if (x >= Math.min(before, after) && x < Math.max(before, after)) under = at;
      at += grapheme.length;
      if (Math.abs(after - x) < Math.abs(this.xAt(piece, index) - x)) index = at;
      rightmost = Math.max(rightmost, after);
    }
    return { index: under === undefined && x > rightmost + this.metrics.charWidth ? piece.end : index, under };
  }

  #measure(piece: Piece, from: number, to: number): Interval[] {
    const drawn = pieceElements.get(piece);
    const element = drawn?.isConnected ? drawn : this.#copy(piece);
    const document = element.ownerDocument;
    const range = document.createRange();
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    for (let at = piece.start, node; at <= to && (node = walker.nextNode()); at += node.nodeValue!.length) {
      const end = at + node.nodeValue!.length;
      if (from >= at && from <= end) range.setStart(node, from - at);
      if (to <= end) range.setEnd(node, to - at);
    }
    // The ruler has a whole number of pixels as its width, which gives the scale of any transform.
    const scale = this.ruler!.getBoundingClientRect().width / this.ruler!.offsetWidth || 1;
    const { left: start } = element.getBoundingClientRect();
    const toX = (clientX: number) => piece.left + (clientX - start) / scale;
    return Array.from(range.getClientRects(), ({ left, right }) => [toX(left), toX(right)]);
  }

  #copy(piece: Piece): HTMLElement {
    const ruler = this.ruler!;
    if (this.#copied === piece) return ruler;
    // Left in the DOM, the copy would be found by whatever looks for the row's text.
    if (!this.#copied) queueMicrotask(() => (this.#copied = void ruler.replaceChildren()));
    this.#copied = piece;
    ruler.style.tabSize = `${piece.tabSize}`;
    const copy = ({ text, className = '', style, attributes, children }: Run): HTMLElement => {
      const span = Object.assign(ruler.ownerDocument.createElement('span'), { className });
      for (const [name, value] of Object.entries(style ?? {})) setStyle(span, name, value as string | number);
      for (const [name, value] of Object.entries(attributes ?? {})) {
        if (value && name !== 'data-part') span.setAttribute(name, value);
      }
      span.append(...(children?.map(copy) ?? [text]));
      return span;
    };
    ruler.replaceChildren(...piece.runs.map(copy));
    return ruler;
  }
}

/** Sets a style as React does: a number that is not valid alone counts in pixels. */
function setStyle({ style }: HTMLElement, name: string, value: string | number): void {
  const property = name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (typeof value === 'number') style.setProperty(property, `${value}px`);
  style.setProperty(property, `${value}`);
}
