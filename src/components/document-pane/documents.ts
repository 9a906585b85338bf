import { useState } from 'react';
import { createEditorStore, type EditorStoreOptions } from '../../commands/create-editor-store.js';
import { builtInLanguages } from '../../language/registry.js';
import { createFindAndReplace } from '../../search/find-and-replace.js';
import type { FindAndReplace } from '../../search/search-types.js';
import { whenIndexed } from '../../state/files/file-methods.js';
import { openingField, sessionField } from '../../state/files/file-state.js';
import {
  createEmptyDocumentSet,
  type DocumentSet,
  type NamedDocument,
  type OpenedDocument,
} from '../../state/find/document-set.js';
import { documentsTarget } from '../../state/find/documents-target.js';
import { dropResults, dropResultsOnLoad } from '../../state/find/drop-results.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { readDocuments, saveDocuments, type DocumentsSnapshot } from './pane-snapshot.js';

/** A name with the options of a new store, whose language comes from the name unless it is given, or with a store. */
export interface DocumentInput extends EditorStoreOptions {
  readonly name: string;
  readonly store?: EditorStore;
}

type StoreOptions = Omit<EditorStoreOptions, 'text'>;

export interface Documents extends DocumentSet {
  /** Opens a document and makes it the active one. If one of that name is open, that one is activated instead. */
  open(document: DocumentInput): OpenedDocument;
  /** Searches the active document, its selection, or all of them. */
  readonly search: FindAndReplace;
  /** A snapshot of every document, or of those that `include` picks, as plain JSON. It throws for a paged file. */
  saveSnapshot(include?: (document: OpenedDocument) => boolean): DocumentsSnapshot;
  /**
   * Puts the documents of a snapshot, or of its JSON text, in place of the open ones. A name that is open keeps its
   * store, and `optionsOf` gives the options of the others. Bad data is a `TypeError`, and changes nothing.
   */
  restoreSnapshot(json: DocumentsSnapshot | string, optionsOf?: (name: string) => StoreOptions | undefined): void;
}

/** The documents of a `<DocumentPane>`. The first is active. */
export function createDocuments(initial: readonly DocumentInput[] = []): Documents {
  const set = createEmptyDocumentSet();
  const targets = (['active', 'selection', 'all'] as const).map((scope) => documentsTarget(set, { scope }));

  const search = createFindAndReplace({ targets });
  /** The stores that were made here. One that the app gave may be shown elsewhere too. */
  const made = new WeakSet<EditorStore>();
  const stops = new Map<string, () => void>();

  function add(document: NamedDocument): OpenedDocument {
    const opened = set.add(document);
    const { name, store } = opened;
    if (stops.has(name)) return opened;
    stops.set(name, dropResultsOnLoad(search, store));
    // Resume indexing if the document was closed and is now added again. A failure shows in its file status.
    if (made.has(store)) whenIndexed(store).catch(() => {});
    return opened;
  }

  function open({ name, store, ...options }: DocumentInput): OpenedDocument {
    const known = set.getState().documents.find((document) => document.name === name);
    return add(known ?? { name, store: store ?? makeStore(name, options) });
  }

  function makeStore(name: string, options: EditorStoreOptions): EditorStore {
    const language = options.language ?? (options.languages ?? builtInLanguages).forFileName(name)?.name;
    const store = createEditorStore({ ...options, language });
    made.add(store);
    return store;
  }

  const restoreSnapshot: Documents['restoreSnapshot'] = (json, optionsOf) => {
    const { documents, active } = readDocuments(json);
    const earlier = new Map(set.getState().documents.map(({ name, store }) => [name, store]));
    // The app's options may be refused too, so every store is made before anything changes.
    const stores = documents.map(({ name, language, readOnly }) => {
      if (earlier.has(name)) return earlier.get(name)!;
      const options = optionsOf?.(name);
      const isKnown = language && (options?.languages ?? builtInLanguages).find(language);
      return makeStore(name, { language: isKnown ? language : undefined, readOnly, ...options });
    });
    documents.forEach(({ name, load }, index) => {
      load(stores[index]!);
      add({ name, store: stores[index]! });
      set.move(name, index);
      earlier.delete(name);
    });
    for (const name of earlier.keys()) close(name);
    if (active !== undefined) set.activate(active);
  };

  /** Closes a document, drops its find results and stops reading its file. */
  function close(name: string): void {
    const { documents } = set.getState();
    set.close(name);
    const { store } = documents.find((document) => document.name === name)!;
    stops.get(name)!();
    stops.delete(name);
    if (set.getState().documents.some((document) => document.store === store)) return;
    dropResults(search, store);
    if (!made.has(store)) return;
    store.set(openingField, undefined);
    sessionField.read(store.getState())?.opened?.stopIndexing();
  }

  for (const document of initial) open(document);
  if (initial[0]) set.activate(initial[0].name);
  return {
    ...set,
    add,
    open,
    close,
    search,
    restoreSnapshot,
    saveSnapshot: (include) => saveDocuments(set.getState(), include),
  };
}

/** Documents that last as long as the component. Only the first value of `initial` counts. */
export function useCreateDocuments(initial?: readonly DocumentInput[]): Documents {
  return useState(() => createDocuments(initial))[0];
}
