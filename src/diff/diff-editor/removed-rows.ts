import { cellsIn, ifLoaded, wrapCells, wrapLine, type EditorState, type Rope } from '../../index.js';
import { firstWhere, type Hunk } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { countLines } from '../live/word-marks.js';
import { MAX_SHOWN_LENGTH } from '../parts/original-line.js';

/** A removed line or, where lines wrap, a part of one. `from` and `to` count from the start of the line. */
export interface RemovedRow {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly indent: number;
}

/** How the removed lines of a hunk stand in the unified layout. Only the rows that are asked for are read. */
export interface RemovedRows {
  readonly count: number;
  /** The width of the longest of the first lines, where they do not wrap. */
  readonly cells: number;
  at(row: number): RemovedRow;
}

const MAX_KEPT_HUNKS = 1000;
const MAX_MEASURED_LINES = 2000;

const keptRows = /* @__PURE__ */ new WeakMap<Rope, Map<string, RemovedRows>>();

function layOut(a: Rope, first: number, count: number, cells: number, tabSize: number): RemovedRows {
  const textOf = (line: number) =>
    ifLoaded(() => a.slice(a.lineStart(line), Math.min(a.lineEnd(line), a.lineStart(line) + MAX_SHOWN_LENGTH))) ?? '';
  if (cells === Infinity) {
    const widths = Array.from({ length: Math.min(count, MAX_MEASURED_LINES) }, (_, at) =>
      cellsIn(textOf(first + at), tabSize),
    );
    return {
      count,
      cells: Math.max(0, ...widths),
      at: (row) => ({ line: first + row, from: 0, to: Infinity, indent: 0 }),
    };
  }
  const rowsBefore = new Int32Array(count + 1);
  for (let at = 0; at < count; at++) {
    rowsBefore[at + 1] = rowsBefore[at]! + wrapLine(textOf(first + at), cells, tabSize).starts.length;
  }
  function at(row: number): RemovedRow {
    const index = firstWhere(rowsBefore, (before) => before > row) - 1;
    const { starts, indent } = wrapLine(textOf(first + index), cells, tabSize);
    const part = row - rowsBefore[index]!;
    return { line: first + index, from: starts[part] ?? 0, to: starts[part + 1] ?? Infinity, indent: part && indent };
  }
  return { count: rowsBefore[count]!, cells: 0, at };
}

/** `state` is that of the editor in which the rows are drawn. */
export function removedRowsOf(comparison: Comparison, hunk: Hunk, state: EditorState): RemovedRows {
  const kept = keptRows.get(comparison.a) ?? new Map<string, RemovedRows>();
  keptRows.set(comparison.a, kept);
  const shape = [hunk.fromA, countLines(comparison, hunk, 'a'), wrapCells(state), state.options.tabSize] as const;
  const key = shape.join();
  if (kept.size > MAX_KEPT_HUNKS) kept.clear();
  if (!kept.has(key)) kept.set(key, layOut(comparison.a, ...shape));
  return kept.get(key)!;
}
