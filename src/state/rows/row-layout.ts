import { cellsIn, hasWideUnits, indexAtCell, type CellRounding } from '../../text/cells.js';
import { graphemeStart } from '../../text/graphemes.js';
import { clamp, firstIndexWhere, type TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import { wrapLine, type Wrapping } from '../../text/wrap.js';
import { rowSpan, type RowSpan } from './rows.js';
import type { EditorState } from '../store/state.js';

/** In a longer row every UTF-16 unit counts as one cell, so that no place in it depends on the text before it. */
export const LONG_ROW_LENGTH = 10_000;

/** Visible text, or the label of hidden text. It starts at `index` of the row's text. */
export interface RowPart extends TextRange {
  readonly index: number;
  readonly label?: string;
}

const UNWRAPPED: Wrapping = { starts: [0], indent: 0 };

/**
 * A row's text as it is shown, with labels in place of hidden text, and the sub-rows that wrapping breaks it into.
 * An *index* counts UTF-16 units of that text. Nothing here reads more than `LONG_ROW_LENGTH` units.
 */
export class RowLayout {
  readonly span: RowSpan;
  readonly parts: readonly RowPart[];
  readonly length: number;
  readonly isLong: boolean;
  readonly #doc: Rope;
  readonly #tabSize: number;
  /** The units in each sub-row of a long row. */
  readonly #longStep: number = Infinity;
  readonly #wrapping: Wrapping = UNWRAPPED;

  constructor(state: EditorState, row: number) {
    const { doc, options, viewMetrics } = state;
    const span = (this.span = rowSpan(state, row));
    const parts: RowPart[] = (this.parts = []);
    let index = 0;
    let from = span.from;
    for (const fold of span.folds) {
      const label = fold.value.replace(/\s+/g, ' ') || '…';
      parts.push({ from, to: fold.from, index });
      index += Math.max(0, fold.from - from);
      parts.push({ from: fold.from, to: fold.to, index, label });
      index += label.length;
      from = fold.to;
    }
    parts.push({ from: Math.min(from, span.to), to: span.to, index });
    this.length = index + Math.max(0, span.to - from);
    this.isLong = this.length > LONG_ROW_LENGTH;
    this.#doc = doc;
    this.#tabSize = options.tabSize;

    const { wrapCells } = viewMetrics;
    if (!options.wrap || options.singleLine || wrapCells === Infinity) return;
    if (this.isLong) {
      // The start of a paged row may be absent, and far from the part that is in view.
      const isWide = !doc.paged && hasWideUnits(this.slice(0, LONG_ROW_LENGTH));
      this.#longStep = Math.max(1, Math.floor(wrapCells / (isWide ? 2 : 1)));
      return;
    }
    const text = this.slice(0, this.length);
    if (!viewMetrics.widthOf && text.length <= wrapCells && !/[^ -~]/.test(text)) return;
    const outsideLabels = (at: number) => !this.#partAt(at).label || this.#partAt(at).index === at;
    this.#wrapping = wrapLine(text, wrapCells, this.#tabSize, viewMetrics.widthOf, outsideLabels);
  }

  slice(start: number, end: number): string {
    let text = '';
    for (const { from, to, index, label } of this.parts) {
      const size = label?.length ?? to - from;
      const [first, last] = [Math.max(start - index, 0), Math.min(end - index, size)];
      if (first < last) text += label?.slice(first, last) ?? this.#doc.slice(from + first, from + last);
    }
    return text;
  }

  /** A hidden offset gives the start of its label. One outside the row gives the nearer end. */
  indexAt(offset: number): number {
    const { parts } = this;
    const part = parts[Math.max(0, firstIndexWhere(parts.length, (at) => parts[at]!.from > offset) - 1)]!;
    return clamp(part.label ? part.index : part.index + offset - part.from, 0, this.length);
  }

  /** An index inside a label gives the nearer end of its fold. */
  offsetAt(index: number): number {
    const { from, to, index: start, label } = this.#partAt(index);
    if (label) return index - start <= label.length / 2 ? from : to;
    return clamp(from + index - start, from, to);
  }

  /** The nearest index at or before `index` that parts neither a grapheme nor a label. */
  boundaryAt(index: number): number {
    if (index <= 0 || index >= this.length) return clamp(index, 0, this.length);
    const part = this.#partAt(index);
    return part.label ? part.index : this.indexAt(Math.max(part.from, graphemeStart(this.#doc, this.offsetAt(index))));
  }

  get subRowCount(): number {
    return this.isLong ? Math.max(1, Math.ceil(this.length / this.#longStep)) : this.#wrapping.starts.length;
  }

  subRowStart(subRow: number): number {
    if (subRow >= this.subRowCount) return this.length;
    return this.isLong && subRow > 0 ? this.boundaryAt(subRow * this.#longStep) : this.#wrapping.starts[subRow]!;
  }

  /** An index at which the row wraps belongs to the lower sub-row, unless `upstream`. */
  subRowAt(index: number, upstream = false): number {
    const isPast = (subRow: number) => this.subRowStart(subRow) + (upstream ? 1 : 0) > index;
    if (!this.isLong) return Math.max(0, firstIndexWhere(this.subRowCount, isPast) - 1);
    let subRow = Math.min(Math.floor(index / this.#longStep) + 1, this.subRowCount - 1);
    while (subRow > 0 && isPast(subRow)) subRow--;
    return subRow;
  }

  /** The cells by which a sub-row hangs. */
  indentOf(subRow: number): number {
    return subRow > 0 ? this.#wrapping.indent : 0;
  }

  cellAt(index: number, subRow: number): number {
    const start = this.subRowStart(subRow);
    return this.indentOf(subRow) + (this.isLong ? index - start : cellsIn(this.slice(start, index), this.#tabSize));
  }

  /** The index at a cell of a sub-row, and how many cells past the sub-row's end that cell lies. */
  indexAtCell(subRow: number, cell: number, rounding?: CellRounding): { index: number; excess: number } {
    const [start, end] = [this.subRowStart(subRow), this.subRowStart(subRow + 1)];
    const target = Math.max(0, cell - this.indentOf(subRow));
    if (this.isLong) {
      const wanted = start + Math.round(target);
      return { index: this.boundaryAt(Math.min(wanted, end)), excess: Math.max(0, wanted - end) };
    }
    const { index, excess } = indexAtCell(this.slice(start, end), target, this.#tabSize, rounding);
    return { index: start + index, excess };
  }

  #partAt(index: number): RowPart {
    const { parts } = this;
    return parts[Math.max(0, firstIndexWhere(parts.length, (at) => parts[at]!.index > index) - 1)]!;
  }
}
