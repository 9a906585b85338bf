import { indentOfLine } from '../language/indentation.js';
import { boxCornerAt, boxSelection } from '../state/selection/box-selection.js';
import {
  anchorOf,
  headOf,
  placeAtViewPosition,
  rangeBetween,
  shiftViewPosition,
  viewPositionAt,
  type CaretPlace,
} from '../state/rows/coordinates.js';
import { requireWholeDocument } from '../state/store/document.js';
import { hiddenWithin } from '../state/rows/hidden.js';
import { RowLayout } from '../state/rows/row-layout.js';
import { hasHiddenLines, isLineHidden } from '../state/rows/hidden-lines.js';
import { isInvisible, replacementAt, replacementsAround } from '../state/rows/inlines.js';
import { rowAt, rowCount, rowSpan } from '../state/rows/rows.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { nextGraphemeBoundary, previousGraphemeBoundary } from '../text/graphemes.js';
import { subwordBoundary, wordBoundary } from '../text/words.js';
import { isLineEnd } from './edit-ranges.js';

type Direction = 1 | -1;
type Unit = 'Char' | 'Subword' | 'Word' | 'Line' | 'Page' | 'LineEdge' | 'Document';
type Target = CaretPlace & { readonly goalColumn?: number };

/** Moves by sub-rows towards a column. `undefined` where that leaves the document. */
export function moveVertically(state: EditorState, place: Target, distance: number): Target | undefined {
  const start = viewPositionAt(state, place);
  const { goalColumn = start.column } = place;
  const position = shiftViewPosition(state, { ...start, column: goalColumn }, distance);
  if (!position) return undefined;
  const target = placeAtViewPosition(state, position);
  return { ...target, space: state.options.virtualSpace ? target.space : 0, goalColumn };
}

/** First the edge of the sub-row, then that of the row. Home alternates between the first letter and column 0. */
function moveToEdge(state: EditorState, { offset, upstream }: CaretPlace, direction: Direction): CaretPlace {
  const layout = new RowLayout(state, rowAt(state, offset));
  const { from, to, line } = layout.span;
  const subRow = layout.subRowAt(layout.indexAt(offset), upstream) + (direction > 0 ? 1 : 0);
  if (subRow > 0 && subRow < layout.subRowCount) {
    const edge = layout.offsetAt(layout.subRowStart(subRow));
    if (edge !== offset) return { offset: edge, upstream: direction > 0 };
  }
  if (direction > 0) return { offset: to };
  const text = from + indentOfLine(state.doc, line).length;
  return { offset: offset === text || hiddenWithin(state, text)[0] ? from : text };
}

function rowsOf({ viewMetrics }: EditorState, unit: Unit, direction: Direction): number {
  return direction * (unit === 'Page' ? Math.max(1, viewMetrics.pageRows) : unit === 'Line' ? 1 : 0);
}

/** An offset in a hidden line goes on to the next row in a direction or, where there is none, back to the nearest. */
function shownOffset(state: EditorState, offset: number, direction: Direction): number {
  if (!hasHiddenLines(state) || !isLineHidden(state, state.doc.lineAt(offset))) return offset;
  const { row, from, to } = rowSpan(state, rowAt(state, offset));
  if (offset < from) return from;
  return direction > 0 && row + 1 < rowCount(state) ? rowSpan(state, row + 1).from : to;
}

/** Steps over the text beside an offset that is replaced by nothing, so that every key moves the caret visibly. */
function skipInvisible(state: EditorState, offset: number, direction: Direction): number {
  const invisible = replacementsAround(state, offset).filter(isInvisible);
  return direction > 0
    ? invisible.reduce((at, { from, to }) => (from === at ? to : at), offset)
    : invisible.reduceRight((at, { from, to }) => (to === at ? from : at), offset);
}

function movePlace(state: EditorState, place: Target, unit: Unit, direction: Direction): Target {
  const { doc, options } = state;
  const { offset, space = 0 } = place;
  const end = () => ({ offset: shownOffset(state, direction > 0 ? doc.length : 0, direction) });
  if (unit === 'Document') {
    if (direction > 0) requireWholeDocument(state);
    return end();
  }
  if (unit === 'LineEdge') return moveToEdge(state, place, direction);
  const rows = rowsOf(state, unit, direction);
  if (rows) {
    const { goalColumn = viewPositionAt(state, place).column } = place;
    return moveVertically(state, place, rows) ?? { ...end(), goalColumn };
  }
  const isVirtual = unit === 'Char' && options.virtualSpace;
  if (space && direction < 0) return { offset, space: isVirtual ? space - 1 : 0 };
  if (isVirtual && direction > 0 && isLineEnd(state, offset) && !hiddenWithin(state, offset, offset + 1)[0]) {
    return { offset, space: space + 1 };
  }
  const boundary = unit === 'Word' ? wordBoundary : subwordBoundary;
  const start = skipInvisible(state, offset, direction);
  const next =
    unit === 'Char'
      ? (direction > 0 ? nextGraphemeBoundary : previousGraphemeBoundary)(doc, start)
      : boundary(doc, start, direction > 0 ? 'forward' : 'backward', state.language.wordCharacters);
  const passed = hiddenWithin(state, next)[0] ?? replacementAt(state, next);
  return { offset: shownOffset(state, passed?.[direction > 0 ? 'to' : 'from'] ?? next, direction) };
}

function move(store: EditorStore, unit: Unit, direction: Direction, mode: 'move' | 'select' | 'box'): boolean {
  const state = store.getState();
  const { selection } = state;
  const rows = rowsOf(state, unit, direction);
  if (rows && state.options.singleLine) return false;
  const reveal = unit !== 'Page' || ({ align: 'nearest', rows } as const);

  const isStraight = rows !== 0 || unit === 'Char';
  // Several carets that do not form a column are each extended, even in column mode.
  const isColumn = selection.box ? state.columnSelection || isStraight : state.columnSelection && !selection.ranges[1];
  if (mode === 'box' || (mode === 'select' && isColumn)) {
    const { main, box } = selection;
    const { row, column } = box?.head ?? boxCornerAt(state, headOf(main));
    const head = isStraight
      ? { row: row + rows, column: column + (rows ? 0 : direction) }
      : boxCornerAt(state, movePlace(state, headOf(main), unit, direction));
    store.dispatch({ selection: boxSelection(state, box?.anchor ?? boxCornerAt(state, anchorOf(main)), head), reveal });
    return true;
  }

  const moved = selection.mapRanges((range) => {
    let start: Target = { ...headOf(range), goalColumn: range.goalColumn };
    const width = range.head - range.anchor || (range.headSpace ?? 0) - (range.anchorSpace ?? 0);
    if (mode === 'move' && width && (unit === 'Char' || unit === 'Line')) {
      if (width * direction < 0) start = anchorOf(range);
      if (unit === 'Char') return rangeBetween(state.options.virtualSpace ? start : { offset: start.offset });
    }
    const target = movePlace(state, start, unit, direction);
    return rangeBetween(mode === 'move' ? target : anchorOf(range), target, target.goalColumn);
  });
  return store.dispatch({ selection: moved, reveal });
}

function createMovementCommands(): Record<string, Command> {
  const commands: Record<string, Command> = {};
  for (const unit of ['Char', 'Subword', 'Word', 'Line', 'Page', 'LineEdge', 'Document'] as const) {
    for (const direction of [-1, 1] as const) {
      const isEdge = unit === 'LineEdge' || unit === 'Document';
      const name = isEdge
        ? unit.replace('Edge', '') + (direction > 0 ? 'End' : 'Start')
        : (direction > 0 ? 'Next' : 'Previous') + unit;
      commands[`moveTo${name}`] = (store) => move(store, unit, direction, 'move');
      commands[`selectTo${name}`] = (store) => move(store, unit, direction, 'select');
      if (unit === 'Char' || unit === 'Line') {
        commands[`selectColumnTo${name}`] = (store) => move(store, unit, direction, 'box');
      }
    }
  }
  return commands;
}

/** `moveToX` and `selectToX` for each unit and direction, and `selectColumnToX` for characters and lines. */
export const movementCommands = /* @__PURE__ */ createMovementCommands();
