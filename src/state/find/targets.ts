import type { FindTarget } from '../../search/target.js';
import type { EditorStore } from '../store/store-types.js';
import { editorDocument, watchStore, type TargetListener } from './editor-document.js';

export interface TargetOptions {
  /** The label of the target's radio button. */
  readonly name?: string;
}

function storeTarget(store: EditorStore, name: string, inSelection: boolean): FindTarget {
  const document = editorDocument(store, name, inSelection);
  return {
    name,
    documents: () => [document],
    isReadOnly: () => !!document.readOnly,
    subscribe: (listener) => watchStore(store, inSelection ? asScope(listener) : listener),
  };
}

/** Searches the whole text of an editor. */
export function editorTarget(store: EditorStore, { name = 'Document' }: TargetOptions = {}): FindTarget {
  return storeTarget(store, name, false);
}

/** Searches what the user last selected, with all its ranges. Going from match to match does not change it. */
export function selectionTarget(store: EditorStore, { name = 'Selection' }: TargetOptions = {}): FindTarget {
  return storeTarget(store, name, true);
}

/** For a search within the selection: reports a change of the selection as a change of the text too. */
export function asScope(listener: TargetListener): TargetListener {
  return (changed) => {
    listener(changed);
    if (changed === 'selection') listener('text');
  };
}
