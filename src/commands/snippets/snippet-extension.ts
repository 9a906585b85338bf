import { isEditable } from '../../state/editing/transaction.js';
import { EditorSelection } from '../../state/selection/selection.js';
import type { Extension } from '../../state/store/extension.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Edit } from '../../text/change.js';
import { adoptText, textArgument } from '../edit-ranges.js';
import type { StopEdge, TabStop } from './expand-snippet.js';
import { insertSnippet, type SnippetOptions } from './insert-snippet.js';
import { parseSnippet } from './parse-snippet.js';
import { neighbourOf, rangeAtCaret, selectStop, snippetField, stopRanges, type SnippetSession } from './tab-stops.js';

/** Brings the mirrors of the active stop up to date: the transformed ones, and any whose caret was given up. */
function updateMirrors(store: EditorStore, session: SnippetSession): SnippetSession {
  const state = store.getState();
  const ranges = stopRanges(session).filter(({ stop }) => stop.order === session.active);
  const sources = new Map<number, string>();
  for (const range of [rangeAtCaret(session, state), ...ranges]) {
    if (range && !range.stop.transform && !sources.has(range.stop.caret)) {
      sources.set(range.stop.caret, state.doc.slice(range.from, range.to));
    }
  }
  const edits = new Map<TabStop, Required<Edit>>();
  for (const { stop, from, to } of ranges) {
    const text = sources.get(stop.caret);
    const insert = text !== undefined && stop.transform ? adoptText(state, stop.transform(text), from) : text;
    if (insert !== undefined && insert !== state.doc.slice(from, to)) edits.set(stop, { from, to, insert });
  }
  if (!store.dispatch({ edits: [...edits.values()], join: true })) return session;

  // Where two stops touch, mapping offsets cannot tell which one an insertion belongs to. So the edges are moved here.
  let growth = 0;
  let isReplaced = false;
  const edges = session.edges.flatMap((edge): StopEdge | [] => {
    const edit = edits.get(edge.stop);
    if (edit) isReplaced = !edge.isEnd;
    if (edit && edge.isEnd) growth += edit.insert.length - (edit.to - edit.from);
    return isReplaced && !edit ? [] : { ...edge, offset: edge.offset + growth };
  });
  const after = store.getState();
  const mapped = snippetField.read(after) ?? session;
  return after.doc.length === state.doc.length + growth ? { ...mapped, edges } : mapped;
}

function goToStop(store: EditorStore, direction: 1 | -1): boolean {
  const state = store.getState();
  const before = snippetField.read(state);
  const caret = before && rangeAtCaret(before, state)?.stop.caret;
  if (caret === undefined || !isEditable(state)) return false;
  const session = updateMirrors(store, before!);
  const active = neighbourOf(session, direction);
  const next = { ...session, active: active ?? session.active };
  store.dispatch({ selection: selectStop(next, caret) });
  store.set(snippetField, (active ?? direction * Infinity) === Infinity ? next.outer : next);
  return true;
}

/** Snippets, their keys, and the marks on their stops. */
export const snippetExtension: Extension = {
  commands: {
    /** Takes the snippet, or `{ snippet, variables }`. */
    insertSnippet(store, argument) {
      const { snippet = argument, variables } = Object(argument) as { snippet?: unknown } & SnippetOptions;
      const parts = parseSnippet(textArgument('insertSnippet', snippet));
      return isEditable(store.getState()) && insertSnippet(store, parts, { variables });
    },
    nextTabStop: (store) => goToStop(store, 1),
    previousTabStop: (store) => goToStop(store, -1),
    leaveSnippet(store) {
      const session = snippetField.read(store.getState());
      if (!session) return false;
      updateMirrors(store, session);
      store.set(snippetField, undefined);
      store.dispatch({ selection: new EditorSelection([store.getState().selection.main]) });
      return true;
    },
  },
  keys: {
    when: (state: EditorState) => !!snippetField.read(state),
    keys: { Tab: 'nextTabStop', 'Shift+Tab': 'previousTabStop', Escape: 'leaveSnippet' },
  },
  decorations(state, from, to) {
    const session = snippetField.read(state);
    return (session ? stopRanges(session) : [])
      .filter((range) => range.from <= to && range.to >= from && range.stop.order !== Infinity)
      .map((range) => ({ from: range.from, to: range.to, className: 'rw-tab-stop', resizes: false }));
  },
};
