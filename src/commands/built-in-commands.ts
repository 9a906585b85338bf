import type { Command } from '../state/store-types.js';
import { clipboardCommands } from './clipboard-commands.js';
import { commentCommands } from './comment-commands.js';
import { deletingCommands } from './deleting-commands.js';
import { foldCommands } from './fold-commands.js';
import { lineCommands } from './line-commands.js';
import { markerCommands } from './marker-commands.js';
import { movementCommands } from './movement-commands.js';
import { selectionCommands } from './selection-commands.js';
import { typingCommands } from './typing-commands.js';

/** Does nothing, and so lets its key through, until a part stands in for it. */
const needsPart: Command = () => false;

function collectCommands(): Readonly<Record<string, Command>> {
  return {
    ...typingCommands,
    ...deletingCommands,
    ...lineCommands,
    ...commentCommands,
    ...movementCommands,
    ...selectionCommands,
    ...clipboardCommands,
    ...foldCommands,
    ...markerCommands,
    undo: (store) => store.undo(),
    redo: (store) => store.redo(),
    promptGotoLine: needsPart,
    pasteWithDialog: needsPart,
    showHints: needsPart,
    find: needsPart,
    findNext: needsPart,
    findPrevious: needsPart,
    replace: needsPart,
    quickSearch: needsPart,
  };
}

/** The commands that every store knows, by id. */
export const builtInCommands = /* @__PURE__ */ collectCommands();
