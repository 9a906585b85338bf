export { ShortcutEditor, type ShortcutEditorProps } from './shortcut-editor.js';
export type { ShortcutEditorMessages } from './shortcut-messages.js';
