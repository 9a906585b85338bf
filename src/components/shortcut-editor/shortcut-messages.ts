import { useMessages } from '../../view/react/messages.js';

const defaults = {
  label: 'Keyboard shortcuts',
  filter: 'Filter by command or key',
  changedOnly: 'Changed',
  scheme: 'Scheme',
  schemeName: (name: string): string => (name === 'classic' ? 'Classic' : name === 'vscode' ? 'VS Code' : name),
  customScheme: 'Custom',
  commands: 'Commands',
  command: (label: string, _id: string) => label,
  key: (text: string) => text,
  changed: 'changed',
  noCommands: 'No command matches.',
  noKeys: 'No key',
  addKey: 'Add key',
  removeKey: (key: string) => `Remove ${key}`,
  reset: 'Reset',
  resetAll: 'Reset all',
  undo: 'Undo',
  nowRuns: (key: string, command: string) => `${key} now runs “${command}”.`,
  removed: (key: string) => `${key} now runs nothing.`,
  wasReset: (command: string) => `“${command}” has its original keys.`,
  allReset: 'All commands have their original keys.',
  recordTitle: (command: string) => `Add a key for “${command}”`,
  recordField: 'Press the keys',
  recordHelp: 'Press the keys, then Enter. Escape cancels.',
  secondKey: 'Add a second key',
  conflict: (key: string, command: string) => `${key} already runs “${command}”, which would lose it.`,
  alreadyBound: (key: string) => `${key} already runs this command.`,
  reserved: (key: string) => `Browsers keep ${key} for themselves, so it may never reach the editor.`,
  typing: (key: string) => `${key} would no longer type its character.`,
  assign: 'Assign',
  reassign: 'Reassign',
  cancel: 'Cancel',
  json: 'JSON',
  jsonTitle: 'Keymap as JSON',
  jsonHelp: 'Copy it to keep it, or paste another keymap here.',
  jsonFault: (reason: string) => reason,
  apply: 'Apply',
  applied: 'The keymap was replaced.',
};

export type ShortcutEditorMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    shortcutEditor: ShortcutEditorMessages;
  }
}

export const useShortcutMessages = () => useMessages('shortcutEditor', defaults);
