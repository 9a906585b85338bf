import { seekLine } from '../../text/line-tree.js';
import { checkIndex, type TextRange } from '../../text/positions.js';
import type { RangeEntry } from '../../text/range-tree.js';
import type { EditorState } from '../store/state.js';
import { hiddenWithin } from './hidden.js';
import { rowIn } from './projection.js';

/*
 * A row is a line that is shown. A collapsed fold joins the line on which it starts and the line on which it ends into
 * one row, and a hidden line is in none. All of these cost O(log n).
 */

/** It is 0 only where all lines are hidden. */
export function rowCount(state: EditorState): number;
/** @internal */
export function rowCount(state: Pick<EditorState, 'doc' | 'lines'>): number;
export function rowCount({ lines, doc }: Pick<EditorState, 'doc' | 'lines'>): number {
  return seekLine(lines, 'lines', doc.lineCount).row;
}

/** The row that shows an offset, or the fold that hides it. A hidden line gives the row above it. */
export function rowAt(state: EditorState, offset: number): number {
  // The start of a fold is in view, where the page within it may be absent.
  return rowIn(state.lines, state.doc.lineAt(hiddenWithin(state, offset)[0]?.from ?? offset));
}

/** As `rowAt`, for a line. It reads no text. */
export function rowOfLine(state: EditorState, line: number): number {
  return rowIn(state.lines, line);
}

/** The first line of a row. The row after the last gives the number of lines. It reads no text. */
export function lineOfRow(state: EditorState, row: number): number;
/** @internal */
export function lineOfRow(state: Pick<EditorState, 'doc' | 'lines'>, row: number): number;
export function lineOfRow(state: Pick<EditorState, 'doc' | 'lines'>, row: number): number {
  const count = rowCount(state);
  checkIndex('Row', row, count);
  return row === count ? state.doc.lineCount : seekLine(state.lines, 'rows', row).line;
}

export interface RowSpan extends TextRange {
  readonly row: number;
  readonly line: number;
  readonly lastLine: number;
  /** The hidden ranges in the row, each with its label as its value. */
  readonly folds: readonly RangeEntry<string>[];
}

export function rowSpan(state: EditorState, row: number): RowSpan {
  const { doc, hidden } = state;
  const count = rowCount(state);
  checkIndex('Row', row, Math.max(0, count - 1));
  // Where all lines are hidden, the caret still needs a row to be in.
  if (count === 0)
    return { row, line: doc.lineCount - 1, lastLine: doc.lineCount - 1, from: doc.length, to: doc.length, folds: [] };
  const { line } = seekLine(state.lines, 'rows', row);
  const from = doc.lineStart(line);
  let lastLine = line;
  let to = doc.lineEnd(line);
  const folds: RangeEntry<string>[] = [];
  for (let at = from; hidden.size > 0;) {
    const { next } = hidden.seek((entry) => entry.from < at);
    if (!next || next.from > to) break;
    folds.push(next);
    at = next.to;
    if (next.weight) to = doc.lineEnd((lastLine += next.weight));
  }
  return { row, line, lastLine, from, to, folds };
}
