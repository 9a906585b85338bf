import type { Command } from '../state/store/store-types.js';
import { commentCommands } from './comment-commands.js';
import { foldCommands } from './fold-commands.js';
import { insertColumn } from './insert-column.js';
import { lineCommands } from './line-commands.js';
import { markerCommands } from './marker-commands.js';
import { selectionCommands } from './selection-commands.js';

/** The commands that many an editor is never asked for. */
export const occasionalCommands = (): Record<string, Command> => ({
  ...lineCommands,
  ...commentCommands,
  ...selectionCommands,
  ...foldCommands,
  ...markerCommands,
  insertColumn,
});
