import { createContext, useContext, useSyncExternalStore, type ReactNode } from 'react';
import { withoutLoadedLanguage } from '../../state/store/language-loader.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { EditorView } from '../editor-view.js';
import { createSignal } from '../signal.js';
import { subscribeToNothing, useSelected, type IsEqual } from './use-selected.js';

export const StoreContext = /* @__PURE__ */ createContext<EditorStore | undefined>(undefined);

/** The view of the enclosing `<CodeEditor>`. */
export const ViewContext = /* @__PURE__ */ createContext<EditorView | undefined>(undefined);

/** The mounted views of a store. The last is the active one. */
export const viewsOf = () => createSignal<readonly EditorView[]>([]);

export interface EditorProviderProps {
  /** The store that the editors and parts within it show. */
  store: EditorStore;
  children?: ReactNode;
}

/** Shares a store with the editors and parts within. */
export function EditorProvider({ store, children }: EditorProviderProps) {
  if (!store?.getState) throw new TypeError('<EditorProvider> needs a store, as useCreateEditorStore gives.');
  return <StoreContext.Provider value={store}>{children}</StoreContext.Provider>;
}

export function useOptionalStore(): EditorStore | undefined {
  return useContext(StoreContext);
}

/** The nearest store. `part`, such as `StatusBar`, is named in the error where there is none. */
export function useStoreFor(part: string): EditorStore {
  const store = useOptionalStore();
  const user = /^[A-Z]/.test(part) ? `<${part}>` : part;
  if (!store) throw new Error(`${user} must be inside <CodeEditor> or <EditorProvider>.`);
  return store;
}

/** Gives the state that a server renders, and the same object for as long as the state stays. */
export function serverStateOf(store: EditorStore): () => EditorState {
  let source: EditorState;
  let result: EditorState;
  return () => (source === store.getState() ? result : (result = withoutLoadedLanguage((source = store.getState()))));
}

/** Like `useEditorStore(selector)`, for a store that is at hand. Inside an editor, it gives that editor's state. */
export function useStoreState<Value>(
  store: EditorStore,
  selector: (state: EditorState) => Value,
  isEqual?: IsEqual<Value>,
): Value {
  const view = useContext(ViewContext);
  const { getState } = view?.store === store ? view : store;
  return useSelected(store.subscribe, getState, store.companion(serverStateOf), selector, isEqual);
}

/** The view of the enclosing editor or, outside one, the view of the nearest store that last had the focus. */
export function useEditorView(): EditorView | undefined {
  const store = useOptionalStore();
  const enclosing = useContext(ViewContext);
  const own = enclosing?.store === store ? enclosing : undefined;
  const views = own ? undefined : store?.companion(viewsOf);
  return useSyncExternalStore(
    views?.subscribe ?? subscribeToNothing,
    () => own ?? views?.get().at(-1),
    () => own,
  );
}
