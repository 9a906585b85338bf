import { createFindAndReplace } from '../../search/find-and-replace.js';
import type { FindAndReplace } from '../../search/search-types.js';
import type { EditorStore } from '../store-types.js';
import { editorTarget, selectionTarget } from './targets.js';

const createStoreSearch = (store: EditorStore) =>
  createFindAndReplace({ targets: [editorTarget(store), selectionTarget(store)] });

/** The search that the find parts of a store share, unless they are given another. */
export function searchOf(store: EditorStore): FindAndReplace {
  return store.companion(createStoreSearch);
}
