import { isAppOrigin } from '../../state/editing/filters.js';
import { EditorSelection } from '../../state/selection/selection.js';
import { defineField, type FieldUpdate } from '../../state/store/field.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { ifLoaded } from '../../text/page.js';
import { wordBoundary } from '../../text/words.js';

/** A suggestion that is awaited or shown. */
export interface Suggestion {
  /** Identifies the request that it answers. */
  readonly request: object;
  /** All that has come so far, with the document's line breaks. */
  readonly text: string;
  /** Where it was asked for. The user has since typed the start of the suggestion, from here to the caret. */
  readonly from: number;
  readonly caret: number;
  /** The end of what that typing has put after the caret, such as a closing bracket. */
  readonly to: number;
}

/** A suggestion stays while the user types what it says, and while the app's edits do not touch it. */
function follow(suggestion: Suggestion | undefined, { state, change, origin }: FieldUpdate): Suggestion | undefined {
  const { main, ranges } = state.selection;
  if (!suggestion || ranges.length > 1 || !main.empty || main.headSpace) return undefined;
  if (!change) return main.head === suggestion.caret ? suggestion : undefined;
  const { text, from: oldFrom, to: oldTo } = suggestion;
  const isWithin = [...change.sections()].every((section) => oldFrom <= section.from && section.to <= oldTo);
  if (!text || (isAppOrigin(origin) ? change.touches(oldFrom, oldTo) : !isWithin)) return undefined;
  const [from, caret, to] = [change.mapOffset(oldFrom, 'before'), main.head, change.mapOffset(oldTo, 'after')];
  const typed =
    from <= caret && caret <= to && caret - from <= text.length && ifLoaded(() => state.doc.slice(from, caret));
  return typeof typed === 'string' && text.startsWith(typed) ? { ...suggestion, from, caret, to } : undefined;
}

export const suggestionField = /* @__PURE__ */ defineField<Suggestion | undefined>(undefined, {
  resetOnLoad: true,
  update: follow,
});

/** What is left to insert, and the closers that stand after the caret already. */
function partsOf(state: EditorState): { rest: string; closers: string } {
  const { text = '', from = 0, caret = 0, to = 0 } = suggestionField.read(state) ?? {};
  return { rest: text.slice(caret - from), closers: ifLoaded(() => state.doc.slice(caret, to)) ?? '' };
}

/** How many characters of `closers` occur in a text, in their order. */
function countIn(text: string, closers: string): number {
  let count = 0;
  for (let at = 0; count < closers.length && (at = text.indexOf(closers[count]!, at) + 1) > 0;) count++;
  return count;
}

/** The grey text at the caret. It is empty where there is none. */
export function suggestedText(state: EditorState): string {
  const { rest, closers } = partsOf(state);
  // Closers stand in for the suggestion's own only where they are on the same line.
  return closers && rest.endsWith(closers) && !/[\r\n]/.test(rest) ? rest.slice(0, -closers.length) : rest;
}

/** Inserts the suggestion, or its next word. Gives what was inserted. */
export function acceptSuggestion(store: EditorStore, unit: 'all' | 'word'): string | undefined {
  const state = store.getState();
  if (!suggestedText(state)) return undefined;
  const { rest, closers } = partsOf(state);
  const start = rest.length - rest.trimStart().length;
  const insert =
    unit === 'all' ? rest : rest.slice(0, wordBoundary(rest, start, 'forward', state.language.wordCharacters));
  // A closer that the editor has added gives way to the suggestion's own, unless that is still to come.
  const wanted = closers.slice(0, countIn(rest, closers));
  let replaced = 0;
  while (countIn(rest.slice(insert.length), wanted.slice(replaced)) < wanted.length - replaced) replaced++;
  const from = state.selection.main.head;
  store.dispatch({
    edits: { from, to: from + replaced, insert },
    selection: EditorSelection.single(from + insert.length),
  });
  return store.getState().doc === state.doc ? undefined : insert;
}
