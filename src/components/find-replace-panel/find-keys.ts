import type { KeyboardEvent } from 'react';
import { keymapField, resolveKeymap } from '../../commands/keymap.js';
import { keysOfEvent } from '../../commands/keys.js';
import type { EditorStore } from '../../state/store/store-types.js';

const FIND_COMMANDS = ['find', 'replace', 'quickSearch', 'findNext', 'findPrevious'];

/** The id of the find command that a key is bound to, in a store's keymap or else in the default one. */
export function findCommandOf(store: EditorStore | undefined, event: KeyboardEvent): string | undefined {
  const bindings = resolveKeymap(store && keymapField.read(store.getState()));
  const id = keysOfEvent(event.nativeEvent)
    .map((key) => bindings.get(key))
    .find(Boolean);
  return FIND_COMMANDS.find((command) => command === id);
}

/** Runs the find command of a key pressed outside the text. The browser would open its own bar or, on Ctrl+R, reload. */
export function runFindKey(store: EditorStore | undefined, event: KeyboardEvent): void {
  const id = event.defaultPrevented ? undefined : findCommandOf(store, event);
  if (id && store?.run(id)) event.preventDefault();
}
