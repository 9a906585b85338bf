import { plainText } from '../../language/plain-text.js';
import type { Token } from '../../language/tokenizer.js';
import type { RowLayout } from '../../state/rows/row-layout.js';
import type { EditorState } from '../../state/store/state.js';
import { advance, cellsIn, isOneCellPerUnit, splitGraphemes } from '../../text/cells.js';
import { firstIndexWhere, type TextRange } from '../../text/positions.js';
import type { TextDecoration, TextStyle } from './decorations.js';
import type { Metrics } from '../measure/metrics.js';
import { isSameInput, type PieceInputs } from './piece-inputs.js';
import { buildRuns, equalRuns, type Run, type Whitespace } from './runs.js';

/** The part of a row that is drawn as one line on screen. `start` and `end` are indexes of the row's layout. */
export interface Slice {
  readonly subRow: number;
  readonly start: number;
  readonly end: number;
  /** Where the slice starts, in pixels from the first column. */
  readonly left: number;
}

export interface Piece extends Slice {
  readonly text: string;
  readonly runs: readonly Run[];
  readonly tabSize: number;
  /** Whether arithmetic gives its geometry. */
  readonly plain: boolean;
  /** In cells. An estimate unless `plain`. */
  readonly cells: number;
  /** The tokens of its line, where nothing else styles it. */
  readonly onlyTokens: readonly Token[] | undefined;
}

/** A longer row of plain text is drawn only where it is in view. */
const MAX_WHOLE_LENGTH = 1000;

/** The slices of some of a row's sub-rows, cut to the view's width where the row is long. */
export function sliceRow(
  layout: RowLayout,
  first: number,
  last: number,
  metrics: Metrics,
  scrollLeft: number,
): Slice[] {
  const { length, isLong } = layout;
  const { charWidth, width, monospace } = metrics;
  const isOneLine = layout.subRowCount === 1 && length > MAX_WHOLE_LENGTH;
  if (isOneLine && (isLong || (monospace && isOneCellPerUnit(layout.slice(0, length))))) {
    const start = layout.boundaryAt(Math.floor(scrollLeft / charWidth) - 1);
    const end = layout.boundaryAt(start + Math.ceil((width / charWidth) * (monospace ? 1.25 : 3)) + 4);
    return [{ subRow: 0, start, end, left: start * charWidth }];
  }
  const slices: Slice[] = [];
  for (let subRow = first; subRow <= last; subRow++) {
    const start = layout.subRowStart(subRow);
    const end = layout.subRowStart(subRow + 1);
    slices.push({ subRow, start, end, left: layout.indentOf(subRow) * charWidth });
  }
  return slices;
}

/** The stretches of the document that a row shows from one index to another. */
export function shownRanges({ parts }: RowLayout, start: number, end: number): (TextRange & { part: number })[] {
  const ranges: (TextRange & { part: number })[] = [];
  for (let part = 0; part < parts.length; part++) {
    const { from, to, index, label } = parts[part]!;
    const range = { from: Math.max(from, from + start - index), to: Math.min(to, from + end - index), part };
    if (label === undefined && range.from <= range.to) ranges.push(range);
  }
  return ranges;
}

export interface PieceContext {
  readonly state: EditorState;
  readonly metrics: Metrics;
  readonly whitespace: Whitespace;
  /** The decorations around an offset that is in view. */
  decorationsAt(offset: number): readonly TextDecoration[];
}

const inputsOf = /* @__PURE__ */ new WeakMap<Piece, PieceInputs>();

const NO_TOKENS: readonly Token[] = [];
const SELECTED: TextStyle = { className: 'rw-selected', resizes: false, onTop: true };
const BLANK = '\u00a0';
const FOLD_LABEL: TextStyle = { className: 'rw-fold-label', resizes: false, attributes: { 'data-part': 'fold-label' } };

/** The selection lies under the text, where a decoration's background would hide it. These marks draw it over those. */
function selectionOver(marks: readonly TextDecoration[], state: EditorState, from: number, to: number, shift: number) {
  const { ranges } = state.selection;
  const covering = marks.filter(({ onTop, className, style }) => !onTop && (style ?? className));
  const selected: TextDecoration[] = [];
  if (!covering[0]) return selected;
  for (let at = firstIndexWhere(ranges.length, (index) => ranges[index]!.to > from); at < ranges.length; at++) {
    const range = ranges[at]!;
    if (range.from >= to) break;
    for (const mark of covering) {
      const both = { from: Math.max(mark.from, range.from + shift), to: Math.min(mark.to, range.to + shift) };
      if (both.from < both.to) selected.push({ ...SELECTED, ...both });
    }
  }
  return selected;
}

/** What to draw for a slice: `earlier` itself if that would look the same. */
export function buildPiece(layout: RowLayout, slice: Slice, context: PieceContext, earlier?: Piece): Piece {
  const { state, metrics } = context;
  const { start, end } = slice;
  const { span, parts } = layout;
  const text = layout.slice(start, end);
  const tabSize = layout.isLong ? 1 : state.options.tabSize;
  const marks: TextDecoration[] = [];
  const sources: { tokens: readonly Token[]; shift: number; from: number; to: number }[] = [];

  for (const { from, to, part } of shownRanges(layout, start, end)) {
    const shift = parts[part]!.index - parts[part]!.from - start;
    const known = marks.length;
    for (const decoration of context.decorationsAt(from)) {
      if (decoration.from > to || decoration.to < from) continue;
      const clipped = {
        ...decoration,
        from: Math.max(decoration.from, from) + shift,
        to: Math.min(decoration.to, to) + shift,
      };
      // What is empty, or covers only a line break, shows where it starts.
      const startsHere = decoration.from >= from && (decoration.from < to || to === parts[part]!.to);
      if (clipped.from < clipped.to || (startsHere && (decoration.from === decoration.to || to === span.to))) {
        marks.push(clipped);
      }
    }
    if (marks.length > known) marks.push(...selectionOver(marks.slice(known), state, from, to, shift));
    if (state.language.tokenizer === plainText.tokenizer) continue;
    const line = part === 0 || span.line === span.lastLine ? span.line : state.doc.lineAt(from);
    const lineStart = line === span.line ? span.from : state.doc.lineStart(line);
    const tokens = state.highlighter.tokens(line);
    sources.push({ tokens, shift: shift + lineStart, from: from - lineStart, to: to - lineStart });
  }
  let drawnText = text;
  for (const { index, label, inline, room } of parts) {
    if (!label) continue;
    const [from, to] = [Math.max(index, start) - start, Math.min(index + label.length, end) - start];
    if (from >= to) continue;
    const { className, style, attributes, resizes } = inline ?? FOLD_LABEL;
    marks.push({ className, style, attributes, resizes: resizes ?? Boolean(className ?? style), from, to });
    if (!room) continue;
    // Blanks that are stretched to the width keep the row's indexes and its geometry as they are for any text.
    const blankWidth = metrics.charWidth * (state.viewMetrics.widthOf?.(BLANK) ?? 1);
    marks.push({ from, to, style: { letterSpacing: room.width / label.length - blankWidth } });
    drawnText = drawnText.slice(0, from) + BLANK.repeat(to - from) + drawnText.slice(to);
  }

  const onlyTokens = marks.length > 0 || parts.length > 1 ? undefined : (sources[0]?.tokens ?? NO_TOKENS);
  const isInPlace =
    earlier?.text === text &&
    earlier.start === start &&
    earlier.left === slice.left &&
    earlier.subRow === slice.subRow &&
    earlier.tabSize === tabSize;
  if (isInPlace && onlyTokens && onlyTokens === earlier.onlyTokens) return earlier;
  const inputs = { sources, marks, whitespace: context.whitespace };
  if (isInPlace && isSameInput(inputsOf.get(earlier), inputs)) return earlier;

  const coloured: TextDecoration[] = [];
  for (const { tokens, shift, from, to } of sources) {
    for (let at = firstIndexWhere(tokens.length, (index) => tokens[index]!.to > from); at < tokens.length; at++) {
      const token = tokens[at]!;
      if (token.from >= to) break;
      if (token.kind === 'plain') continue;
      const className = `rw-token-${token.kind}`;
      coloured.push({ from: Math.max(token.from, from) + shift, to: Math.min(token.to, to) + shift, className });
    }
  }
  const runs = buildRuns(drawnText, coloured, marks, context.whitespace);
  if (isInPlace && !onlyTokens && equalRuns(runs, earlier.runs)) {
    inputsOf.set(earlier, inputs);
    return earlier;
  }

  const isResized = marks.some((mark) => mark.resizes !== false);
  const plain = !metrics.measured || (metrics.monospace && !isResized && !/[^\t -~]/.test(text));
  const { widthOf } = state.viewMetrics;
  let cells = widthOf ? 0 : cellsIn(text, tabSize);
  if (widthOf) for (const grapheme of splitGraphemes(text)) cells = advance(cells, grapheme, tabSize, widthOf);
  const piece = { ...slice, text, runs, tabSize, plain, cells, onlyTokens };
  if (!onlyTokens) inputsOf.set(piece, inputs);
  return piece;
}
