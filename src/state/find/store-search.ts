import { createFindAndReplace } from '../../search/find-and-replace.js';
import type { FindAndReplace } from '../../search/search-types.js';
import type { EditorStore } from '../store/store-types.js';
import { dropResultsOnLoad } from './drop-results.js';
import { editorTarget, selectionTarget } from './targets.js';

function createStoreSearch(store: EditorStore): FindAndReplace {
  const search = createFindAndReplace({ targets: [editorTarget(store), selectionTarget(store)] });
  dropResultsOnLoad(search, store);
  return search;
}

/** The search that the find parts of a store share, unless they are given another. */
export function searchOf(store: EditorStore): FindAndReplace {
  return store.companion(createStoreSearch);
}
