import { cellsIn, indexAtCell, type CellRounding } from '../../text/cells.js';
import { graphemeStart } from '../../text/graphemes.js';
import { clamp, firstIndexWhere, type TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import { hasWideUnitsIn } from '../../text/wide-units.js';
import { wrapLine, type Wrapping } from '../../text/wrap.js';
import { hasInlines, inlinesIn, type Inline } from './inlines.js';
import { rowSpan, type RowSpan } from './rows.js';
import type { EditorState } from '../store/state.js';

/** In a longer row every UTF-16 unit counts as one cell, so that no place in it depends on the text before it. */
export const LONG_ROW_LENGTH = 10_000;

/** Visible text, or the label of a fold or of inline content. It starts at `index` of the row's text. */
export interface RowPart extends TextRange {
  readonly index: number;
  readonly label?: string;
  readonly inline?: Inline;
  /** Set for inline content that is no text: its key, and its width in pixels. Its label only takes that room. */
  readonly room?: { readonly key: string | number; readonly width: number };
  /** A caret at `from` is drawn this many units before `index`: the length of the inserts on its `after` side. */
  readonly lead: number;
}

const UNWRAPPED: Wrapping = { starts: [0], indent: 0 };

/**
 * A row's text as it is shown, with the labels of folds and inline content, and the sub-rows that wrapping breaks it into.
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
    const parts = (this.parts = partsOf(state, span));
    const last = parts.at(-1)!;
    this.length = last.index + last.to - last.from;
    this.isLong = this.length > LONG_ROW_LENGTH;
    this.#doc = doc;
    this.#tabSize = options.tabSize;

    const cells = wrapCells(state);
    if (cells === Infinity) return;
    if (this.isLong) {
      const isWide = parts.some(({ from, to, label }) => label === undefined && hasWideUnitsIn(doc, from, to));
      this.#longStep = Math.max(1, Math.floor(cells / (isWide ? 2 : 1)));
      return;
    }
    const outsideLabels = (at: number) => !this.#partAt(at).label || this.#partAt(at).index === at;
    const canBreakAt = parts.length > 1 ? outsideLabels : undefined;
    this.#wrapping = wrapLine(this.slice(0, this.length), cells, this.#tabSize, viewMetrics.widthOf, canBreakAt);
  }

  slice(start: number, end: number): string {
    let text = '';
    for (const { from, to, index, label } of this.parts) {
      const size = label?.length ?? to - from;
      const first = Math.max(start - index, 0);
      const last = Math.min(end - index, size);
      if (first < last) text += label?.slice(first, last) ?? this.#doc.slice(from + first, from + last);
    }
    return text;
  }

  /** A hidden offset gives the start of its label. One outside the row gives the nearer end. */
  indexAt(offset: number): number {
    const { parts } = this;
    const part = parts[Math.max(0, firstIndexWhere(parts.length, (at) => parts[at]!.from > offset) - 1)]!;
    return clamp(
      offset === part.from ? part.index - part.lead : part.index + (part.label === undefined ? offset - part.from : 0),
      0,
      this.length,
    );
  }

  /** An index inside a label gives the nearer end of its fold. */
  offsetAt(index: number): number {
    const { from, to, index: start, label } = this.#partAt(index);
    if (label !== undefined) return index - start <= label.length / 2 ? from : to;
    return clamp(from + index - start, from, to);
  }

  /** The nearest index at or before `index` that parts neither a grapheme nor a label. */
  boundaryAt(index: number): number {
    if (index <= 0 || index >= this.length) return clamp(index, 0, this.length);
    const part = this.#partAt(index);
    return part.index + (part.label ? 0 : Math.max(0, graphemeStart(this.#doc, this.offsetAt(index)) - part.from));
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

  /** The hanging indent of a sub-row, in cells. */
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

/** The width at which the state's view wraps its rows, in cells, or `Infinity`. */
export function wrapCells(state: EditorState): number {
  const { options, viewMetrics } = state;
  return options.wrap && !options.singleLine ? viewMetrics.wrapCells : Infinity;
}

/** How many lines high the text of a row is. */
export function subRowCount(state: EditorState, row: number): number {
  return new RowLayout(state, row).subRowCount;
}

/** Text parts and labels alternate. The first part and the last are text, which may be empty. */
function partsOf(state: EditorState, span: RowSpan): RowPart[] {
  if (!span.folds[0] && !hasInlines(state)) return [{ from: span.from, to: span.to, index: 0, lead: 0 }];
  const { charWidth = 8, sizes } = state.viewMetrics;
  const parts: RowPart[] = [];
  let [at, index, lead] = [span.from, 0, 0];
  function addText(to: number): void {
    parts.push({ from: Math.min(at, to), to, index, lead });
    if (to <= at) return;
    index += to - at;
    lead = 0;
  }
  function addLabel(part: Omit<RowPart, 'index' | 'lead'> & { label: string }): void {
    addText(part.from);
    parts.push({ ...part, index, lead });
    index += part.label.length;
    lead = part.from === part.to && part.inline?.side !== 'before' ? lead + part.label.length : 0;
    at = part.to;
  }
  function addInlines(end: number): void {
    for (const inline of inlinesIn(state, at, end)) {
      const { from, to, text = '', render } = inline;
      const key = render ? `inline ${inline.key ?? `at ${from} ${parts.length}`}` : (inline.key ?? '');
      const width = render ? (sizes?.get(key) ?? inline.width ?? charWidth) : inline.width;
      // Wrapping counts room in whole cells.
      const label =
        width === undefined ? text.replace(/[\r\n]/g, ' ') : '0'.repeat(Math.max(1, Math.ceil(width / charWidth)));
      addLabel({ from, to, label, inline, room: width === undefined ? undefined : { key, width } });
    }
  }
  for (const { from, to, value } of span.folds) {
    addInlines(from);
    addLabel({ from, to, label: value.replace(/\s+/g, ' ') || '…' });
  }
  addInlines(span.to);
  addText(span.to);
  return parts;
}
