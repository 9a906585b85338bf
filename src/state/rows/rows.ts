import { checkIndex, type TextRange } from '../../text/positions.js';
import type { RangeEntry } from '../../text/range-tree.js';
import { hiddenWithin } from './hidden.js';
import type { EditorState } from '../store/state.js';

/*
 * A row is what is left of one or more lines after folding: a collapsed fold joins the line on which it starts and the
 * line on which it ends. All of these cost O(log n).
 */

export function rowCount(state: EditorState): number {
  return state.doc.lineCount - state.hidden.weight;
}

/** The row that shows an offset, or the fold that hides it. */
export function rowAt(state: EditorState, offset: number): number {
  if (state.hidden.size === 0) return state.doc.lineAt(offset);
  const visible = hiddenWithin(state, offset)[0]?.from ?? offset;
  return state.doc.lineAt(visible) - state.hidden.seek(({ to }) => to <= visible).weight;
}

/** The row that shows a line, or the fold that hides it. */
export function rowOfLine(state: EditorState, line: number): number {
  return state.hidden.size === 0 ? line : rowAt(state, state.doc.lineStart(line));
}

/** The first line of a row. The row after the last gives the number of lines. */
export function lineOfRow(state: EditorState, row: number): number {
  checkIndex('Row', row, rowCount(state));
  if (state.hidden.size === 0) return row;
  return row + state.hidden.seek(({ from }, _count, weight) => state.doc.lineAt(from) - weight < row).weight;
}

export interface RowSpan extends TextRange {
  readonly row: number;
  readonly line: number;
  readonly lastLine: number;
  /** The hidden ranges in the row, each with its label as its value. */
  readonly folds: readonly RangeEntry<string>[];
}

export function rowSpan(state: EditorState, row: number): RowSpan {
  checkIndex('Row', row, rowCount(state) - 1);
  const { doc, hidden } = state;
  const line = lineOfRow(state, row);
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
