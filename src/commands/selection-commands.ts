import { droppedLines } from '../state/logs/dropped-lines.js';
import { findPartner } from '../language/brackets.js';
import { boxCornerAt, boxSelection, MAX_BOX_ROWS } from '../state/selection/box-selection.js';
import { bracketsBeside } from '../state/selection/bracket-match.js';
import { anchorOf, headOf, rangeBetween } from '../state/rows/coordinates.js';
import { hasHiddenLines, isLineHidden } from '../state/rows/hidden-lines.js';
import { rowAt } from '../state/rows/rows.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { NotLoadedError, TooLargeError } from '../text/page.js';
import { clamp } from '../text/positions.js';
import { wordAt } from '../text/words.js';
import { rowAround, rowsIn } from './line-blocks.js';
import { moveVertically } from './movement-commands.js';

/** A command looks further for a bracket than the marking at the caret does. */
const BRACKET_LINES = 20_000;

export function selectEach(store: EditorStore, replace: (range: SelectionRange, state: EditorState) => SelectionRange) {
  const state = store.getState();
  return store.dispatch({ selection: state.selection.mapRanges((range) => replace(range, state)) });
}

export function wordRange(range: SelectionRange, { doc, language }: EditorState): SelectionRange {
  const { from, to } = wordAt(doc, range.head, language.wordCharacters);
  return new SelectionRange(from, to);
}

/** The block of the bracket at a caret, else the innermost one around the range. */
export function blockRange(range: SelectionRange, state: EditorState, isBeside = range.empty): SelectionRange {
  const { at = 0, partner } = (isBeside && bracketsBeside(state, range.head, BRACKET_LINES)) || {};
  if (partner !== undefined) return new SelectionRange(Math.min(at, partner), Math.max(at, partner) + 1);
  let best: SelectionRange | undefined;
  for (const [open, close] of state.language.brackets) {
    for (let from = range.from; (from = findPartner(state.highlighter, close, from, BRACKET_LINES) ?? -1) >= 0;) {
      const end = findPartner(state.highlighter, open, from, BRACKET_LINES) ?? -1;
      if (end >= 0 && end + 1 < range.to) continue;
      if (end >= 0 && from > (best?.from ?? -1)) best = new SelectionRange(from, end + 1);
      break;
    }
  }
  return best ?? range;
}

/** Commands add no ranges in hidden lines, since typing there would be refused. */
export function isShown(state: EditorState, offset: number): boolean {
  return !hasHiddenLines(state) || !isLineHidden(state, state.doc.lineAt(offset));
}

export function checkRangeCount(count: number): void {
  if (count > MAX_BOX_ROWS) throw new TooLargeError(`A selection can have at most ${MAX_BOX_ROWS} ranges.`);
}

export function addRange(store: EditorStore, range: SelectionRange | undefined): boolean {
  return !!range && store.dispatch({ selection: new EditorSelection([...store.getState().selection.ranges, range]) });
}

function addCaret(store: EditorStore, direction: 1 | -1): boolean {
  const state = store.getState();
  const edge = state.selection.ranges.at(direction > 0 ? -1 : 0)!;
  const place = moveVertically(state, { ...headOf(edge), goalColumn: edge.goalColumn }, direction);
  return addRange(store, place && rangeBetween(place, place, place.goalColumn));
}

export const selectionCommands = {
  selectWord: (store) => selectEach(store, wordRange),
  selectToMatchingBracket: (store) => selectEach(store, blockRange),
  /** Repeat it to take in the next row. */
  selectLine: (store) =>
    selectEach(
      store,
      ({ from, to }, state) => new SelectionRange(rowAround(state, from).from, rowAround(state, to).next),
    ),
  splitSelectionIntoLines(store) {
    const state = store.getState();
    const { doc, selection } = state;
    let count = 0;
    const ranges = selection.ranges.flatMap((range) => {
      checkRangeCount((count += rowAt(state, range.to) - rowAt(state, range.from) + 1));
      if (doc.lineAt(range.from) === doc.lineAt(range.to)) return range;
      return rowsIn(state, range).flatMap(({ from, to }) =>
        from < range.to && isShown(state, from) ? new SelectionRange(from, to) : [],
      );
    });
    return ranges.length > 0 && store.dispatch({ selection: new EditorSelection(ranges) });
  },
  /** Goes past the partner of the bracket at each caret, else past the closing bracket around it. */
  moveToMatchingBracket: (store) =>
    selectEach(store, ({ head }, state) => {
      const partner = bracketsBeside(state, head, BRACKET_LINES)?.partner;
      return new SelectionRange(partner === undefined ? blockRange(new SelectionRange(head), state).to : partner + 1);
    }),
  addCaretAbove: (store) => addCaret(store, -1),
  addCaretBelow: (store) => addCaret(store, 1),
  /** Switches the mode, and reshapes the selection between the same two corners. */
  toggleColumnSelection(store) {
    const state = store.getState();
    const { main, ranges, box } = state.selection;
    const columnSelection = !state.columnSelection;
    store.update(() => ({ ...state, columnSelection }));
    if (columnSelection && ranges.length === 1 && !main.empty) {
      const [anchor, head] = [boxCornerAt(state, anchorOf(main)), boxCornerAt(state, headOf(main))];
      store.dispatch({ selection: boxSelection(state, anchor, head) });
    } else if (!columnSelection && box) {
      store.dispatch({ selection: EditorSelection.single(ranges.at(main === ranges[0] ? -1 : 0)!.anchor, main.head) });
    }
  },
  /** Takes a line number or `line:column`, counted from 1 and clamped to the document. With neither, it asks. */
  goToLine(store, argument) {
    if (argument === undefined) return store.run('promptGotoLine');
    const [, lineText, columnText = 1] = /^\s*(\d+)\s*(?:[:,]\s*(\d+)\s*)?$/.exec(String(argument)) ?? [];
    if (!lineText) throw new RangeError(`goToLine needs "line" or "line:column", not "${String(argument)}".`);
    const { doc, growing } = store.getState();
    if (growing && +lineText >= doc.lineCount) throw new NotLoadedError([growing.past?.(+lineText) ?? growing]);
    const line = clamp(+lineText - droppedLines(store.getState()), 1, doc.lineCount) - 1;
    store.select(doc.offsetAt({ line, column: clamp(+columnText - 1, 0, doc.length) }));
  },
} satisfies Record<string, Command>;
