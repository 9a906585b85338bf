import { findPartner } from '../language/brackets.js';
import { boxCornerAt, boxSelection } from '../state/selection/box-selection.js';
import { bracketsBeside } from '../state/selection/bracket-match.js';
import { anchorOf, headOf, rangeBetween } from '../state/rows/coordinates.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { NotLoadedError } from '../text/page.js';
import { clamp, firstIndexWhere } from '../text/positions.js';
import { wordAt } from '../text/words.js';
import { moveVertically } from './movement-commands.js';

/** How far from the caret the next occurrence is looked for in a paged document, and the size of one look. */
const MAX_PAGED_REACH = 4_000_000;
const WINDOW_LENGTH = 200_000;
/** A command looks further for a bracket than the marking at the caret does. */
const BRACKET_LINES = 20_000;

function selectEach(store: EditorStore, replace: (range: SelectionRange, state: EditorState) => SelectionRange) {
  const state = store.getState();
  return store.dispatch({ selection: state.selection.mapRanges((range) => replace(range, state)) });
}

export function wordRange(range: SelectionRange, { doc, language }: EditorState): SelectionRange {
  const { from, to } = wordAt(doc, range.head, language.wordCharacters);
  return new SelectionRange(from, to);
}

/** The block of the bracket at a caret, else the innermost one around the range. */
function blockRange(range: SelectionRange, state: EditorState): SelectionRange {
  const { at = 0, partner } = (range.empty && bracketsBeside(state, range.head, BRACKET_LINES)) || {};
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

function nextOccurrence(state: EditorState): SelectionRange | undefined {
  const { doc, selection } = state;
  const { main, ranges } = selection;
  if (main.to - main.from > WINDOW_LENGTH) return undefined;
  const text = doc.slice(main.from, main.to);
  const isWord = (from: number) => {
    const word = wordAt(doc, from, state.language.wordCharacters);
    return word.kind === 'word' && word.from === from && word.to === from + text.length;
  };
  const wholeWords = ranges.every(({ from }) => isWord(from));
  const reach = doc.paged ? MAX_PAGED_REACH : Infinity;
  for (const [start, end] of [
    [main.to, Math.min(doc.length, main.to + reach)],
    [Math.max(0, main.from - reach), main.from],
  ] as const) {
    for (let offset = start; offset < end; offset += WINDOW_LENGTH) {
      const window = doc.slice(offset, Math.min(end, offset + WINDOW_LENGTH + text.length));
      for (let index = -1; (index = window.indexOf(text, index + 1)) >= 0;) {
        const from = offset + index;
        const later = ranges[firstIndexWhere(ranges.length, (at) => ranges[at]!.to > from)];
        if (later && later.from < from + text.length) continue;
        if (!wholeWords || isWord(from)) return new SelectionRange(from, from + text.length);
      }
    }
  }
  return undefined;
}

function addRange(store: EditorStore, range: SelectionRange | undefined): boolean {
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
  selectNextOccurrence(store) {
    const state = store.getState();
    if (!state.selection.main.empty) return addRange(store, nextOccurrence(state));
    return selectEach(store, (range) => (range.empty ? wordRange(range, state) : range));
  },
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
    const line = clamp(+lineText, 1, doc.lineCount) - 1;
    store.select(doc.offsetAt({ line, column: clamp(+columnText - 1, 0, doc.length) }));
  },
} satisfies Record<string, Command>;
