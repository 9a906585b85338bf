import type { Command, EditorStore } from '../state/store/store-types.js';
import { createStore } from '../state/store/store.js';
import { NotLoadedError } from '../text/page.js';
import { everydayCommands } from './everyday-commands.js';

const OCCASIONAL_IDS = `moveLineUp moveLineDown duplicateSelection duplicateLine joinLines toggleCase lineComments blockComments
  insertColumn splitLine startNewLine selectWord selectToMatchingBracket selectNextOccurrence addCaretAbove addCaretBelow toggleColumnSelection goToLine
  toggleFoldingSelection collapseFolding expandFolding collapseAll expandAll nextMarker previousMarker showMarker
  toggleBreakpoint toggleBookmark nextBookmark previousBookmark`;

/** Where a light store finds its occasional commands, once they are there. */
export const occasionalOf = (): { commands?: Readonly<Record<string, Command>> } => ({});

export async function loadOccasionalCommands(store: EditorStore): Promise<void> {
  store.companion(occasionalOf).commands ??= (await import('./occasional-commands.js')).occasionalCommands();
}

/**
 * A store that loads its occasional commands on demand, for an editor whose app never touches the store. One that is
 * run before they have come waits as it would for a page, and keeps later input in order.
 */
export function createLightStore(text: string): EditorStore {
  const commands = everydayCommands();
  for (const id of OCCASIONAL_IDS.split(/\s+/)) {
    commands[id] = (store, argument) => {
      const command = store.companion(occasionalOf).commands?.[id];
      if (command) return command(store, argument);
      throw new NotLoadedError([{ hold: () => loadOccasionalCommands(store).then(() => () => {}) }]);
    };
  }
  return createStore(text, commands);
}
