import { maxLengthFilter } from '../state/editing/max-length.js';
import { keepHiddenLines } from '../state/rows/hidden-lines.js';
import { deleteWholeReplacements } from '../state/rows/inlines.js';
import type { EditorStore, StoreSettings } from '../state/store/store-types.js';
import { createStore } from '../state/store/store.js';
import { builtInCommands } from './built-in-commands.js';
import { foldExtension } from './fold-commands.js';
import { setKeymap, type KeymapInput } from './keymap.js';
import { markerExtension } from './marker-commands.js';
import { selectionHistory } from './selection-history.js';
import { snippetExtension } from './snippets/snippet-extension.js';

export interface EditorStoreOptions extends StoreSettings {
  /** The text to start with. @default '' */
  readonly text?: string;
  /** `classic`, `vscode`, or an object that adds, overrides and unbinds keys. @default 'classic' */
  readonly keymap?: KeymapInput;
}

/** A document with its selection, history and commands. It needs no DOM. */
export function createEditorStore({ text = '', keymap, ...settings }: EditorStoreOptions = {}): EditorStore {
  const store = createStore(text);
  // The first filter to be added runs last, so no other can lengthen what this one has cut.
  store.use({ filter: maxLengthFilter });
  store.use({ commands: builtInCommands(), filter: keepHiddenLines });
  store.use({ filter: deleteWholeReplacements });
  for (const extension of [foldExtension, markerExtension, selectionHistory, snippetExtension]) store.use(extension);
  setKeymap(store, keymap);
  store.configure(settings);
  return store;
}
