import { addListener, callEach } from '../../search/listeners.js';
import type { Rope } from '../../text/rope.js';
import { savedMarkOf, savedTextOf } from '../store/saved-text.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

/** An editor's store under a name, which may be a path such as `src/main.ts`. */
export interface NamedDocument {
  readonly name: string;
  readonly store: EditorStore;
}

export interface OpenedDocument extends NamedDocument {
  /** Whether the text was edited since it was loaded or last marked as saved. Undoing back to there clears it. */
  readonly modified: boolean;
  /** The text as it was loaded or last marked as saved. Absent if its file was still being indexed then. */
  readonly saved?: Rope;
}

export interface DocumentSetState {
  readonly documents: readonly OpenedDocument[];
  readonly active: OpenedDocument | undefined;
}

/** The documents that are open, and which of them is shown. Each has a name of its own. */
export interface DocumentSet {
  getState(): DocumentSetState;
  subscribe(listener: () => void): () => void;
  /** Adds a document and makes it the active one. If one of that name is open, that one is activated instead. */
  add(document: NamedDocument): OpenedDocument;
  activate(name: string): void;
  /** Closes without asking. */
  close(name: string): void;
  /** Moves a document to another place in the order. */
  move(name: string, index: number): void;
  /** Takes the text as it is now, or as it was in `state`, for the saved one. */
  markSaved(name: string, state?: EditorState): void;
}

export function createEmptyDocumentSet(): DocumentSet {
  const listeners = new Set<() => void>();
  const watched = new Map<string, () => void>();
  /** A file's document grows while it is indexed. That is no edit, and a save writes what is still to come. */
  const grownFrom = new WeakMap<Rope, Rope>();
  const originOf = (doc: Rope) => grownFrom.get(doc) ?? doc;
  let state: DocumentSetState = { documents: [], active: undefined };

  function publish(documents: readonly OpenedDocument[], activeName = state.active?.name) {
    state = { documents, active: documents.find(({ name }) => name === activeName) };
    callEach(listeners, undefined);
  }

  function get(name: string): OpenedDocument {
    const document = state.documents.find((other) => other.name === name);
    if (!document) throw new RangeError(`No document named "${name}" is open.`);
    return document;
  }

  function refresh(name: string) {
    const document = get(name);
    const mark = document.store.companion(savedMarkOf);
    const now = document.store.getState();
    if (now.documentId !== mark.saved?.documentId) mark.saved = savedTextOf(now);
    const { isUnedited, doc, lineBreak } = mark.saved;
    // A paged document's breaks are converted only as it is saved, so choosing others changes no rope.
    const isConverted = now.doc.paged && !!now.chosenLineBreak && now.chosenLineBreak !== lineBreak;
    const modified = (isUnedited ? now.canUndo : !doc || originOf(now.doc) !== originOf(doc)) || isConverted;
    const saved = mark.saved.isWhole ? doc : undefined;
    if (modified === document.modified && saved === document.saved) return;
    publish(state.documents.map((other) => (other === document ? { ...other, modified, saved } : other)));
  }

  return {
    getState: () => state,
    subscribe: (listener) => addListener(listeners, listener),
    add({ name, store }) {
      if (typeof name !== 'string' || !name) throw new TypeError('A document needs a name.');
      const { doc, growing } = store.getState();
      const added = watched.has(name) ? [] : [{ name, store, modified: false, saved: growing ? undefined : doc }];
      if (added.length > 0) {
        const stop = store.subscribe(({ state: { doc, documentId }, previous, change }) => {
          const hasGrown = !change && doc !== previous.doc && documentId === previous.documentId;
          if (hasGrown) grownFrom.set(doc, originOf(previous.doc));
          refresh(name);
        });
        watched.set(name, stop);
      }
      publish([...state.documents, ...added], name);
      refresh(name);
      return get(name);
    },
    activate: (name) => void (get(name) === state.active || publish(state.documents, name)),
    close(name) {
      const index = state.documents.indexOf(get(name));
      const rest = state.documents.filter((_, at) => at !== index);
      watched.get(name)!();
      watched.delete(name);
      publish(rest, state.active?.name === name ? (rest[index] ?? rest.at(-1))?.name : undefined);
    },
    move(name, index) {
      const document = get(name);
      const rest = state.documents.filter((other) => other !== document);
      rest.splice(Math.max(index, 0), 0, document);
      publish(rest);
    },
    markSaved(name, saved = get(name).store.getState()) {
      const { store } = get(name);
      // A save that ends after another document was loaded says nothing about that one.
      if (saved.documentId !== store.getState().documentId) return;
      store.companion(savedMarkOf).saved = savedTextOf(saved);
      for (const document of state.documents) if (document.store === store) refresh(document.name);
    },
  };
}
