import { useRef, useState } from 'react';
import type { EditorStoreOptions } from '../../commands/create-editor-store.js';
import { setKeymap } from '../../commands/keymap.js';
import { optionNames } from '../../state/store/options.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { Change } from '../../text/change.js';
import { useLatest } from './use-latest.js';
import { useBrowserLayoutEffect } from './use-selected.js';

export type Settings = Omit<EditorStoreOptions, 'text'>;

/** `onError` comes first, so that it hears of the others. */
export const settingNames = /* @__PURE__ */ (() => [
  ...new Set(['onError', 'languages', 'language', 'keymap', ...optionNames] as const),
])();

/** A bad setting is reported, and leaves the editor and the other settings working. */
export function applySettings(store: EditorStore, settings: Settings, earlier: Settings = {}): void {
  store.batch(() => {
    for (const name of settingNames) {
      const isSame =
        name === 'keymap'
          ? JSON.stringify(settings[name]) === JSON.stringify(earlier[name])
          : settings[name] === earlier[name];
      if (isSame) continue;
      try {
        if (name === 'keymap') setKeymap(store, settings.keymap);
        else if (name === 'languages') store.configure({ languages: settings.languages, language: settings.language });
        else store.configure({ [name]: settings[name] });
      } catch (error) {
        store.reportError(error);
      }
    }
  });
}

/**
 * Applies each setting when it changes, and so leaves alone those that are not given and those that were since changed
 * through the store. Functions may be written inline. `applied` is what the store was made with.
 */
export function useSettings(store: EditorStore, settings: Settings, applied?: Settings): void {
  const latest = useLatest(settings);
  const [stable] = useState(() => ({
    filterEdit: (change: Change) => latest.current.filterEdit?.(change) ?? true,
    onError: (error: Error) => (latest.current.onError ?? console.error)(error),
  }));
  const last = useRef({ store, settings: applied });
  useBrowserLayoutEffect(() => {
    const next = {
      ...settings,
      filterEdit: settings.filterEdit && stable.filterEdit,
      onError: settings.onError && stable.onError,
    };
    applySettings(store, next, last.current.store === store ? last.current.settings : applied);
    last.current = { store, settings: next };
  });
}
