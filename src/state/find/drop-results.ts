import type { FindAndReplace } from '../../search/search-types.js';
import type { EditorStore } from '../store/store-types.js';

/** Takes a store's results out of the finished searches. A search that has no others goes with them. */
export function dropResults(search: FindAndReplace, store: EditorStore): void {
  const searches = search.getState().searches.filter((report) => {
    const node = report.documents().find(({ source }) => source!.document.id === store);
    if (!node || report.status === 'running') return true;
    if (node.count === report.count) return false;
    node.remove();
    return true;
  });
  search.configure({ searches });
}

/** Drops a store's results whenever it loads another document. Returns the function that unsubscribes. */
export function dropResultsOnLoad(search: FindAndReplace, store: EditorStore): () => void {
  return store.subscribe(({ state, previous }) => {
    if (state.documentId !== previous.documentId) dropResults(search, store);
  });
}
