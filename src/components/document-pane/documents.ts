import { useState } from 'react';
import { createEditorStore, type EditorStoreOptions } from '../../commands/create-editor-store.js';
import { builtInLanguages } from '../../language/registry.js';
import { createFindAndReplace } from '../../search/find-and-replace.js';
import type { FindAndReplace } from '../../search/search-types.js';
import { createEmptyDocumentSet, type DocumentSet, type OpenedDocument } from '../../state/find/document-set.js';
import { documentsTarget } from '../../state/find/documents-target.js';
import type { EditorStore } from '../../state/store-types.js';

/** A name with the options of a new store, whose language comes from the name unless it is given, or with a store. */
export interface DocumentInput extends EditorStoreOptions {
  readonly name: string;
  readonly store?: EditorStore;
}

export interface Documents extends DocumentSet {
  /** Opens a document and makes it the active one. If one of that name is open, that one is activated instead. */
  open(document: DocumentInput): OpenedDocument;
  /** Searches the active document, its selection, or all of them. */
  readonly search: FindAndReplace;
}

/** The documents of a `<DocumentPane>`. The first is active. */
export function createDocuments(initial: readonly DocumentInput[] = []): Documents {
  const set = createEmptyDocumentSet();
  const targets = (['active', 'selection', 'all'] as const).map((scope) => documentsTarget(set, { scope }));

  function open({ name, store, ...options }: DocumentInput): OpenedDocument {
    const known = set.getState().documents.find((document) => document.name === name);
    if (known || store) return set.add(known ?? { name, store: store! });
    const language = options.language ?? (options.languages ?? builtInLanguages).forFileName(name)?.name;
    return set.add({ name, store: createEditorStore({ ...options, language }) });
  }

  const search = createFindAndReplace({ targets });

  /** The document's results go with it, and so does a search that has no others. */
  function close(name: string): void {
    const store = set.getState().documents.find((document) => document.name === name)?.store;
    set.close(name);
    const searches = search.getState().searches.filter((report) => {
      const node = report.documents().find(({ source }) => source!.document.id === store);
      if (!node || report.status === 'running') return true;
      node.remove();
      return report.count > 0;
    });
    search.configure({ searches });
  }

  for (const document of initial) open(document);
  if (initial[0]) set.activate(initial[0].name);
  return { ...set, open, close, search };
}

/** Documents that last as long as the component. Only the first value of `initial` counts. */
export function useCreateDocuments(initial?: readonly DocumentInput[]): Documents {
  return useState(() => createDocuments(initial))[0];
}
