import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import { requireWholeDocument } from '../state/store/document.js';
import type { EditorState } from '../state/store/state.js';
import type { Command } from '../state/store/store-types.js';
import type { Readable } from '../text/graphemes.js';
import { firstIndexWhere } from '../text/positions.js';
import { wordAt } from '../text/words.js';
import { addRange, checkRangeCount, isShown, selectEach, wordRange } from './selection-commands.js';

/** How far from the caret the next occurrence is looked for in a paged document, and the size of one look. */
const MAX_PAGED_REACH = 4_000_000;
const WINDOW_LENGTH = 200_000;

function isWholeWord({ language }: EditorState, text: Readable, from: number, length: number): boolean {
  const word = wordAt(text, from, language.wordCharacters);
  return word.kind === 'word' && word.from === from && word.to === from + length;
}

function nextOccurrence(state: EditorState): SelectionRange | undefined {
  const { doc, selection } = state;
  const { main, ranges } = selection;
  if (main.to - main.from > WINDOW_LENGTH) return undefined;
  const text = doc.slice(main.from, main.to);
  const isWord = (from: number) => isWholeWord(state, doc, from, text.length);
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
        if (isShown(state, from) && (!wholeWords || isWord(from))) return new SelectionRange(from, from + text.length);
      }
    }
  }
  return undefined;
}

export const occurrenceCommands = {
  selectNextOccurrence(store) {
    const state = store.getState();
    if (!state.selection.main.empty) return addRange(store, nextOccurrence(state));
    return selectEach(store, (range) => (range.empty ? wordRange(range, state) : range));
  },
  selectAllOccurrences(store) {
    const state = store.getState();
    const { main } = state.selection;
    const { from, to, empty } = main.empty ? wordRange(main, state) : main;
    if (empty) return false;
    const all = state.doc.slice();
    requireWholeDocument(state);
    const text = all.slice(from, to);
    const wholeWords = isWholeWord(state, all, from, text.length);
    const ranges = [new SelectionRange(from, to)];
    for (let at = 0; (at = all.indexOf(text, at)) >= 0;) {
      const end = at + text.length;
      const counts = (end <= from || at >= to) && (!wholeWords || isWholeWord(state, all, at, text.length));
      if (counts && isShown(state, at)) checkRangeCount(ranges.push(new SelectionRange(at, end)));
      at = counts ? end : at + 1;
    }
    return store.dispatch({ selection: new EditorSelection(ranges, 0) });
  },
} satisfies Record<string, Command>;
