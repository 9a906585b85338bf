import { isEditable } from '../../state/editing/transaction.js';
import type { Command, EditorStore } from '../../state/store/store-types.js';
import { adoptText, textArgument } from '../edit-ranges.js';
import { insertSnippet, type SnippetOptions } from './insert-snippet.js';
import { parseSnippet } from './parse-snippet.js';
import { neighbourOf, rangeAtCaret, rangesOf, selectStop, snippetField } from './tab-stops.js';

/** Brings the mirrors of the active stop up to date: the transformed ones, and any whose caret was given up. */
function updateMirrors(store: EditorStore): void {
  const state = store.getState();
  const session = snippetField.read(state)!;
  const ranges = rangesOf(session).filter(({ order }) => order === session.active);
  const sources = new Map<number, string>();
  for (const range of [rangeAtCaret(session, state), ...ranges]) {
    if (range && !range.transform && !sources.has(range.caret)) {
      sources.set(range.caret, state.doc.slice(range.from, range.to));
    }
  }
  const inserts = ranges.map(({ from, caret, transform }) => {
    const text = sources.get(caret) ?? '';
    return transform ? adoptText(state, transform(text), from) : text;
  });
  const edits = ranges.flatMap(({ from, to }, index) =>
    inserts[index] === state.doc.slice(from, to) ? [] : { from, to, insert: inserts[index] },
  );
  if (edits.length > 0) store.dispatch({ edits, join: true });
}

function goToStop(store: EditorStore, direction: 1 | -1): boolean {
  const state = store.getState();
  const before = snippetField.read(state);
  const caret = before && rangeAtCaret(before, state)?.caret;
  if (caret === undefined || !isEditable(state)) return false;
  updateMirrors(store);
  const session = snippetField.read(store.getState()) ?? before!;
  const next = { ...session, active: neighbourOf(session, direction) ?? session.active };
  store.dispatch({ selection: selectStop(next, caret) });
  store.set(snippetField, next.active === Infinity ? next.outer : next);
  return true;
}

export const snippetCommands = {
  /** Takes the snippet, or `{ snippet, variables }`. */
  insertSnippet(store, argument) {
    const { snippet = argument, variables } = Object(argument) as { snippet?: unknown } & SnippetOptions;
    const parts = parseSnippet(textArgument('insertSnippet', snippet));
    return isEditable(store.getState()) && insertSnippet(store, parts, { variables });
  },
  nextTabStop: (store) => goToStop(store, 1),
  previousTabStop: (store) => goToStop(store, -1),
  leaveSnippet(store) {
    if (!snippetField.read(store.getState())) return false;
    updateMirrors(store);
    store.set(snippetField, undefined);
    return true;
  },
} satisfies Record<string, Command>;
