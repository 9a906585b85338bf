import { addListener, callEach } from '../../search/listeners.js';
import { withLineBreak } from '../editing/transaction.js';
import { resumeFile } from '../files/file-methods.js';
import { sessionField } from '../files/file-state.js';
import { scrollPositionOf, scrollTo, type ScrollPosition } from '../rows/scroll-position.js';
import { documentPartOf } from './document.js';
import type { EditorState } from './state.js';
import type { EditorStore } from './store-types.js';

/** A document that was put aside, with all of the state that belongs to it. */
export interface Stash {
  readonly part: Pick<EditorState, 'doc' | 'growing'> & Partial<EditorState>;
  /** @internal */
  readonly fields: EditorState['fields'];
  readonly scroll?: ScrollPosition;
}

const leaveListenersOf = () => new Set<() => void>();

/**
 * Calls `listener` before a new `documentKey` puts the document aside. Remove there the ranges that you add anew for
 * each document, or they will come back with it. Returns the function that stops the calls.
 */
export function onLeaveDocument(store: EditorStore, listener: () => void): () => void {
  return addListener(store.companion(leaveListenersOf), listener);
}

/** Call it in the batch that loads the next document. */
export function stashDocument(store: EditorStore): Stash {
  const scroll = scrollPositionOf(store);
  callEach(store.companion(leaveListenersOf), undefined);
  const state = store.getState();
  return {
    part: {
      ...documentPartOf(state),
      // An open undo group is ended on the next document, so this one must not keep it.
      history: { ...state.history, open: false, group: undefined },
      composition: undefined,
      scrollRequest: undefined,
    },
    fields: new Map([...state.fields].filter(([{ rules }]) => rules?.resetOnLoad)),
    scroll,
  };
}

/** The same document with nothing but its text and its file. @internal */
export function bareStash({ part: { doc, growing, chosenLineBreak }, fields }: Stash): Stash {
  return {
    part: { doc, growing, chosenLineBreak },
    fields: new Map([...fields].filter(([field]) => field === sessionField)),
  };
}

/** Loads a stashed document. It gets a new `documentId`, so late answers to earlier requests are ignored. @internal */
export function resumeDocument(store: EditorStore, { part, fields, scroll }: Stash): void {
  store.batch(() => {
    store.load(part.doc, part.growing);
    store.update((state) => {
      const { highlighter } = part.highlighter?.language === state.language ? (part as EditorState) : state;
      return withLineBreak({ ...state, ...part, highlighter, fields: new Map([...state.fields, ...fields]) });
    });
    if (scroll) scrollTo(store, scroll);
    resumeFile(store);
  });
}
