import { useState } from 'react';
import { createEditorStore, type CodeEditorProps, type EditorStore } from '../../index.js';

/**
 * The given store, or else one of the part's own, made with `text` and the settings that a server must see. The editor
 * applies all settings once it is mounted. `prepare` is called with a store that was made here.
 */
export function useShownStore(
  props: CodeEditorProps,
  text: string,
  prepare?: (store: EditorStore) => void,
): EditorStore {
  const { store: given, readOnly, disabled, tabSize } = props;
  function create(): EditorStore {
    const language = typeof props.language === 'object' ? props.language : undefined;
    const store = createEditorStore({ text, language, readOnly, disabled, tabSize });
    prepare?.(store);
    return store;
  }
  const [own, setOwn] = useState(() => (given ? undefined : create()));
  const store = given ?? own ?? create();
  if (!given && !own) setOwn(store);
  return store;
}
