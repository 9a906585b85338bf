import { useMemo, useState } from 'react';
import { createEditorStore, type EditorStoreOptions } from '../../commands/create-editor-store.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreFor, useStoreState } from './context.js';
import type { IsEqual } from './use-selected.js';
import { useSettings } from './use-settings.js';

/** The nearest store. */
export function useEditorStore(): EditorStore;
/** A value of the nearest store's state. The component renders again only when that value changes. */
export function useEditorStore<Value>(selector: (state: EditorState) => Value, isEqual?: IsEqual<Value>): Value;
export function useEditorStore(selector?: (state: EditorState) => unknown, isEqual?: IsEqual<unknown>) {
  const store = useStoreFor('useEditorStore');
  const select = useMemo(() => selector ?? (() => store), [selector, store]);
  return useStoreState(store, select, isEqual);
}

/** A store that lasts as long as the component. `text` is read once; the other options follow their changes. */
export function useCreateEditorStore(options: EditorStoreOptions = {}): EditorStore {
  const [{ store, applied }] = useState(() => ({ store: createEditorStore(options), applied: options }));
  useSettings(store, options, applied);
  return store;
}
