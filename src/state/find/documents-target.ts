import type { FindDocument, FindTarget } from '../../search/target.js';
import { isEditable } from '../editing/transaction.js';
import type { DocumentSet, NamedDocument } from './document-set.js';
import { editorDocument, watchStore } from './editor-document.js';
import { asScope, type TargetOptions } from './targets.js';

type Documents = DocumentSet | readonly NamedDocument[] | (() => readonly NamedDocument[]);

export interface DocumentsTargetOptions extends TargetOptions {
  /** Of a document set, search only the active document, or only its selection. @default 'all' */
  readonly scope?: 'all' | 'active' | 'selection';
}

const DEFAULT_NAMES = { all: 'All documents', active: 'Document', selection: 'Selection' };

/** Searches several editors. In a document set, selecting a match activates its document. */
export function documentsTarget(source: Documents, options: DocumentsTargetOptions = {}): FindTarget {
  const { scope = 'all', name = DEFAULT_NAMES[scope] } = options;
  const set = 'getState' in source ? source : undefined;
  let isSelecting = false;

  function list(): readonly NamedDocument[] {
    if (!('getState' in source)) return typeof source === 'function' ? source() : source;
    const { documents, active } = source.getState();
    return documents.filter((document) => scope === 'all' || document === active);
  }

  function toDocument({ name: path, store }: NamedDocument): FindDocument {
    const folders = path.split('/').filter(Boolean);
    const document = editorDocument(store, folders.pop() ?? path, scope === 'selection');
    const { select } = document;
    return Object.assign(document, {
      folders,
      select(...place: Parameters<NonNullable<typeof select>>) {
        isSelecting = true;
        if (set?.getState().documents.some((open) => open.store === store)) set.activate(path);
        isSelecting = false;
        return select!(...place);
      },
    });
  }

  return {
    name,
    // A store that is listed twice is searched once, or Replace All would also replace in its own replacements.
    documents() {
      const seen = new Set<unknown>();
      return list()
        .filter(({ store }) => !seen.has(store) && seen.add(store))
        .map(toDocument);
    },
    isReadOnly: () => !list().some(({ store }) => isEditable(store.getState())),
    currentId: () => set?.getState().active?.store,
    subscribe(listener) {
      const watch = () =>
        list().map(({ store }) => watchStore(store, scope === 'selection' ? asScope(listener) : listener));
      let watched = list();
      let stops = watch();
      let active = set?.getState().active?.store;
      const stopSet = set?.subscribe(() => {
        const now = list();
        const wasActive = active;
        active = set.getState().active?.store;
        if (active !== wasActive && !isSelecting) listener('selection');
        if (now.length === watched.length && now.every(({ store }, at) => store === watched[at]!.store)) return;
        for (const stop of stops) stop();
        [watched, stops] = [now, watch()];
        listener('documents');
      });
      return () => [...stops, stopSet].forEach((stop) => stop?.());
    },
  };
}
