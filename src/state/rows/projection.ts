import type { Change } from '../../text/change.js';
import { ALL_LINES_SHOWN, editRuns, seekLine, type AddRun, type LineTree } from '../../text/line-tree.js';
import { ifLoaded } from '../../text/page.js';
import { EditorSelection, type BoxCorner } from '../selection/selection.js';
import type { EditorState } from '../store/state.js';

/*
 * `state.lines` projects lines onto rows. Folds, hidden lines and blocks each write their entries into it.
 */

/** Some lines, the end excluded. */
export interface LineRange {
  readonly from: number;
  readonly to: number;
}

/** The bit of a line that a collapsed fold joins to the row above. The other bits belong to owners of hidden lines. */
export const FOLDED = 1;

/** The state with another projection. A column selection stays on its lines. */
export function withLines(state: EditorState, lines: LineTree): EditorState {
  if (lines === state.lines) return state;
  const { box, ranges, mainIndex } = state.selection;
  const move = ({ row, column }: BoxCorner) => ({ row: rowIn(lines, seekLine(state.lines, 'rows', row).line), column });
  const moved = box && new EditorSelection(ranges, mainIndex, { anchor: move(box.anchor), head: move(box.head) });
  return { ...state, lines, selection: moved ?? state.selection };
}

/** The row that shows a line or, for one that is hidden, the row above it. */
export function rowIn(lines: LineTree, line: number): number {
  return Math.max(0, seekLine(lines, 'lines', line + 1).row - 1);
}

/** Rewrites the runs within a window. `add` is told which of `spans`, which are in order, each piece lies in. */
export function paintLines<Span extends LineRange>(
  lines: LineTree,
  window: LineRange,
  spans: readonly Span[],
  paint: (add: AddRun, count: number, mask: number, pixels: number, span: Span | undefined) => void,
): LineTree {
  let index = 0;
  return editRuns(lines, window.from, window.to, (from, to, mask, pixels, add) => {
    while (from < to) {
      while (spans[index] && spans[index]!.to <= from) index++;
      const span = spans[index];
      const isInside = span !== undefined && span.from <= from;
      const end = Math.min(to, (isInside ? span.to : span?.from) ?? to);
      paint(add, end - from, mask, pixels, isInside ? span : undefined);
      from = end;
    }
  });
}

/** Sets a bit for the lines of `ranges`, and clears it for the other lines of the window. */
export function markLines(lines: LineTree, bit: number, window: LineRange, ranges: readonly LineRange[]): LineTree {
  return paintLines(lines, window, ranges, (add, count, mask, pixels, range) =>
    add(count, range ? mask | bit : mask & ~bit, pixels),
  );
}

/**
 * Moves the projection through a change. New lines are hidden if the line that they were split from is. Folds and blocks
 * write their own entries again afterwards.
 */
export function mapLines(lines: LineTree, change: Change): LineTree {
  if (lines === ALL_LINES_SHOWN) return lines;
  const { before, after } = change;
  const map = () => {
    let [tree, shift] = [lines, 0];
    for (const { from, to, newFrom, newTo } of change.sections()) {
      // The two differ where the section parts a CRLF, or makes one.
      const first = Math.min(after.lineAt(newFrom), before.lineAt(from) + shift);
      const lastOld = before.lineAt(to);
      const [removed, added] = [lastOld + shift - first, after.lineAt(newTo) - first];
      shift += added - removed;
      if (removed + added === 0) continue;
      const maskOf = (line: number) => seekLine(tree, 'lines', line).mask;
      // Where whole lines come or go, it is the last line that stays what it was.
      const hidden = maskOf(before.lineStart(lastOld) === to && from < to ? first + removed : first) & ~FOLDED;
      const folded = maskOf(first) & FOLDED;
      tree = editRuns(tree, first, first + removed + 1, (start, _end, _mask, _pixels, add) => {
        if (start > first) return;
        add(1, hidden | folded, 0);
        add(added, hidden, 0);
      });
    }
    return tree;
  };
  // A replacement throughout a paged file must not have to load every page for this.
  const keepsLines = change.sectionCount > 1 && before.paged && before.lineCount === after.lineCount;
  return keepsLines ? (ifLoaded(map) ?? lines) : map();
}
