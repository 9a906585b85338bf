import type { FindDocument, FindTarget, FindText } from '../../search/target.js';
import { whenLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { requireWholeDocument } from '../store/document.js';
import { EditorSelection } from '../selection/selection.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';
import { isEditable } from '../editing/transaction.js';
import { changeLogsOf } from './change-log.js';

/** Selecting a match must not lose the selection that is being searched, so it is kept until the user makes another. */
export function searchScopeOf(store: EditorStore) {
  const scope = {
    /** The user's own selection, while the editor shows a match instead. */
    kept: undefined as readonly TextRange[] | undefined,
    /** The selection of the last match. */
    found: undefined as EditorSelection | undefined,
  };
  store.subscribe(({ state, previous, change, origin }) => {
    const wasFound = state.selection === scope.found;
    if (change && origin === 'replace') {
      let end = 0;
      scope.kept = scope.kept?.map(({ from, to }) => ({
        from: Math.max(end, change.mapOffset(from, 'before')),
        to: (end = change.mapOffset(to, 'after')),
      }));
    } else if (change || (!wasFound && state.selection !== previous.selection)) scope.kept = undefined;
  });
  return scope;
}

function anchorsOf({ ranges, selection }: EditorState): number[] {
  const tracked = [...ranges.values()].flatMap(({ tree }) => tree.all());
  return [...tracked, ...selection.ranges].flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b);
}

/** A store's text, or with `inSelection` the selected part of it, as a document to search. */
export function editorDocument(store: EditorStore, name: string, inSelection = false): FindDocument {
  if (!store?.getState) throw new TypeError('A target of an editor needs its store, as createEditorStore gives.');
  const scope = store.companion(searchScopeOf);
  const startLog = store.companion(changeLogsOf);
  const keepScope = () => (scope.kept ??= store.getState().selection.ranges);

  function readNow(): FindText {
    const state = store.getState();
    requireWholeDocument(state);
    const log = startLog();
    return {
      text: state.doc,
      ranges: inSelection ? (scope.kept ?? state.selection.ranges).filter(({ from, to }) => from < to) : undefined,
      lineBreak: state.lineBreak,
      changes: () => log.changes,
      anchors: () => anchorsOf(store.getState()),
    };
  }

  /** Comes after the input that waits for a page, and itself waits for those it needs. */
  async function perform<Result>(action: () => Result): Promise<Result> {
    if (store.getState().doc.paged) await store.whenIdle();
    return whenLoaded(() => store.batch(action));
  }

  return {
    id: store,
    name,
    get readOnly() {
      return !isEditable(store.getState());
    },
    read: () => perform(readNow),
    selection: () => (inSelection && !scope.kept ? undefined : store.getState().selection.main),
    select({ from, to }, { focus }) {
      store.perform(() => {
        keepScope();
        store.dispatch({ selection: EditorSelection.single(from, to), reveal: { align: 'center' } });
        scope.found = store.getState().selection;
        if (focus) store.focus();
      });
      return store.getState().doc.paged && store.whenIdle();
    },
    apply: (change) =>
      perform(() => {
        if (store.getState().doc !== change.before) return false;
        if (inSelection) keepScope();
        return store.dispatch({ edits: change, origin: 'replace' });
      }),
  };
}

export type TargetListener = Parameters<NonNullable<FindTarget['subscribe']>>[0];

export function watchStore(store: EditorStore, listener: TargetListener) {
  const scope = store.companion(searchScopeOf);
  return store.subscribe(({ state, previous, origin }) => {
    if (state.documentId !== previous.documentId) listener('documents');
    else if (state.doc !== previous.doc) listener('text');
    const isOwn = origin === 'replace' || state.selection === scope.found;
    if (state.selection !== previous.selection && !isOwn) listener('selection');
  });
}
