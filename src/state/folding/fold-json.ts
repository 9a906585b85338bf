import type { TextRange } from '../../text/positions.js';
import { foldKind, type FoldData } from './folds.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

/** A document's folds, as plain data. */
export interface SavedFolds {
  readonly version: 1;
  /** The length of the text that they fit. */
  readonly length: number;
  readonly folds: readonly (TextRange & FoldData)[];
}

export function saveFolds(state: EditorState): SavedFolds {
  const entries = foldKind.tree(state).all();
  return {
    version: 1,
    length: state.doc.length,
    folds: entries.map(({ from, to, value }) => ({ from, to, ...value })),
  };
}

/**
 * Puts saved folds in place of the store's. Returns `false`, and changes nothing, if they were saved from a text of
 * another length. Throws on anything that `saveFolds` cannot have given.
 */
export function restoreFolds(store: EditorStore, saved: SavedFolds): boolean {
  if (saved?.version !== 1) throw new TypeError(`Saved folds must be of version 1, not ${saved?.version}.`);
  const { folds } = saved;
  if (!Array.isArray(folds) || !folds.every(Boolean)) throw new TypeError('Saved folds must have a list of folds.');
  if (saved.length !== store.getState().doc.length) return false;
  store.perform(() => {
    store.folds.clear();
    store.folds.add(saved.folds);
  });
  return true;
}
