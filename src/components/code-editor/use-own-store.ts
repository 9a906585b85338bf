import { useContext, useMemo, useState } from 'react';
import { createEditorStore } from '../../commands/create-editor-store.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useOptionalStore, ViewContext } from '../../view/react/context.js';
import { applySettings, useSettings, type Settings } from '../../view/react/use-settings.js';
import type { TextProps } from './value-binding.js';

/**
 * The store of an editor: the one given, else the nearest provider's, else one of its own. An editor that has a text,
 * or stands within another editor, never takes over a store that it merely finds.
 */
export function useOwnStore(given: EditorStore | undefined, props: TextProps, settings: Settings) {
  const { value, defaultValue, file } = props;
  const hasText = value !== undefined || defaultValue !== undefined || file !== undefined;
  const nearest = useOptionalStore();
  const isNested = useContext(ViewContext)?.store === nearest;
  const shared = given ?? (hasText || isNested ? undefined : nearest);
  if (shared && !shared.getState) throw new TypeError('The store of <CodeEditor> must come from createEditorStore.');

  function create() {
    const store = createEditorStore({ text: value ?? defaultValue ?? '' });
    applySettings(store, settings);
    return { store, settings, props };
  }
  const [own, setOwn] = useState(() => (shared ? undefined : create()));
  const current = shared ? undefined : (own ?? create());
  if (current && !own) setOwn(current);

  const store = shared ?? current!.store;
  // On a shared store, each editor has a `wrap` of its own.
  const { wrap, ...forAllViews } = settings;
  useSettings(store, shared ? forAllViews : settings, current?.settings);
  const firstDoc = useMemo(() => store.getState().doc, [store]);
  return { store, firstDoc, initialProps: current?.props, ownWrap: shared && wrap };
}
