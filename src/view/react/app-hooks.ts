import { useMemo, useState } from 'react';
import { builtInCommands } from '../../commands/built-in-commands.js';
import { createEditorStore, type EditorStoreOptions } from '../../commands/create-editor-store.js';
import { occasionalOf } from '../../commands/light-store.js';
import { builtInLanguages } from '../../language/registry.js';
import { addAppMethods } from '../../state/store/app-methods.js';
import { defaultLanguagesOf } from '../../state/store/language-loader.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useEditorView as useView, useStoreFor, useStoreState } from './context.js';
import type { EditorView } from '../editor-view.js';
import type { IsEqual } from './use-selected.js';
import { useSettings } from './use-settings.js';

/** A store in an app's hands answers at once, so the hooks that hand one over bring all methods, commands and names along. */
function complete(store: EditorStore): void {
  store.companion(addAppMethods);
  store.companion(occasionalOf).commands = builtInCommands;
  store.companion(defaultLanguagesOf).languages = builtInLanguages;
}

/** The nearest store. */
export function useEditorStore(): EditorStore;
/** A value of the nearest store's state. The component renders again only when that value changes. */
export function useEditorStore<Value>(selector: (state: EditorState) => Value, isEqual?: IsEqual<Value>): Value;
export function useEditorStore(selector?: (state: EditorState) => unknown, isEqual?: IsEqual<unknown>) {
  const store = useStoreFor('useEditorStore');
  store.companion(complete);
  const select = useMemo(() => selector ?? (() => store), [selector, store]);
  return useStoreState(store, select, isEqual);
}

/** The view of the enclosing editor or, outside one, the view of the nearest store that last had the focus. */
export function useEditorView(): EditorView | undefined {
  const view = useView();
  view?.store.companion(complete);
  return view;
}

/** A store that lasts as long as the component. `text` is read once; the other options follow their changes. */
export function useCreateEditorStore(options: EditorStoreOptions = {}): EditorStore {
  const [{ store, applied }] = useState(() => ({ store: createEditorStore(options), applied: options }));
  useSettings(store, options, applied);
  return store;
}
