import { useEffect, useSyncExternalStore } from 'react';
import { keyOfEvent, resolveKeymap, type Documents, type KeymapInput } from 'ropewalk';

/** The workbench's own commands, with their names in the shortcut editor. */
export const commandLabels = {
  newDocument: 'New document',
  open: 'Open files',
  openLargeLog: 'Open a generated log of 1 GB',
  save: 'Save',
  saveAs: 'Save as',
  findInDocument: 'Find in this document',
  findInAll: 'Find in all documents',
  compareWithSaved: 'Compare with saved',
  editShortcuts: 'Edit shortcuts',
};

export type Commands = Record<keyof typeof commandLabels, () => void>;

const keys = { 'Mod+O': 'open', 'Mod+S': 'save', 'Mod+Shift+S': 'saveAs', 'Mod+Shift+F': 'findInAll' };

export const schemes = {
  Classic: { extends: 'classic', keys },
  'VS Code': { extends: 'vscode', keys },
} satisfies Record<string, KeymapInput>;

export function useActiveDocument(documents: Documents) {
  return useSyncExternalStore(documents.subscribe, () => documents.getState().active);
}

/** Gives the commands to the active editor, and runs them for keys that are pressed anywhere else. */
export function useCommands(documents: Documents, keymap: KeymapInput, commands: Commands): void {
  const store = useActiveDocument(documents)?.store;
  useEffect(() => {
    const removals = Object.entries(commands).map(([id, run]) => store?.registerCommand(id, run));
    return () => removals.forEach((remove) => remove?.());
  }, [store, commands]);

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.defaultPrevented || document.querySelector('dialog:modal')) return;
      const id = resolveKeymap(keymap).get(keyOfEvent(event) ?? '');
      if (!id || !Object.hasOwn(commands, id)) return;
      event.preventDefault();
      commands[id as keyof Commands]();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, [keymap, commands]);
}
