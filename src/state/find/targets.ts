import type { FindTarget } from '../../search/target.js';
import type { EditorStore } from '../store/store-types.js';
import { editorDocument, watchStore, type TargetListener } from './editor-document.js';

export interface TargetOptions {
  /** The label of the target's radio button. */
  readonly name?: string;
}

/** Searches the whole text of an editor. */
export function editorTarget(store: EditorStore, { name = 'Document' }: TargetOptions = {}): FindTarget {
  const document = editorDocument(store, name);
  return {
    name,
    documents: () => [document],
    isReadOnly: () => !!document.readOnly,
    subscribe: (listener) => watchStore(store, listener),
  };
}

/** Searches what the user last selected, with all its ranges. Going from match to match does not change it. */
export function selectionTarget(store: EditorStore, { name = 'Selection' }: TargetOptions = {}): FindTarget {
  const document = editorDocument(store, name, true);
  return {
    name,
    documents: () => [document],
    isReadOnly: () => !!document.readOnly,
    subscribe: (listener) => watchStore(store, asScope(listener)),
  };
}

/** Where the selection is what is searched, a new one is a new text. */
export function asScope(listener: TargetListener): TargetListener {
  return (changed) => {
    listener(changed);
    if (changed === 'selection') listener('text');
  };
}
