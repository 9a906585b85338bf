export { clipboardHistoryField, type ClipboardEntry } from './clipboard-commands.js';
export { createEditorStore, type EditorStoreOptions } from './create-editor-store.js';
export { keyBindingsOf, pendingKeysField, pressKey, typeText } from './key-layers.js';
export type { KeyBindings } from './keymap-presets.js';
export {
  keymapField,
  parseKeymap,
  resolveKeymap,
  setKeymap,
  type Keymap,
  type KeymapInput,
  type KeymapName,
} from './keymap.js';
export { formatKey, keyOfEvent, normalizeKey } from './keys.js';
export { activeTabStop, type ActiveTabStop } from './snippets/tab-stops.js';
export { labelCommands, type CommandLabels } from './command-labels.js';
