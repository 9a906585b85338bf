import { scrollPositionOf, scrollTo } from '../state/rows/scroll-position.js';
import { requireWholeDocument } from '../state/store/document.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import { needsPart } from '../state/store/needs-part.js';
import type { Command } from '../state/store/store-types.js';
import { clipboardCommands } from './clipboard-commands.js';
import { commentCommands } from './comment-commands.js';
import { deletingCommands } from './deleting-commands.js';
import { expandSelection } from './expand-selection.js';
import { insertColumn } from './insert-column.js';
import { letterCommands } from './letter-commands.js';
import { lineCommands } from './line-commands.js';
import { movementCommands } from './movement-commands.js';
import { occurrenceCommands } from './occurrence-commands.js';
import { selectionCommands } from './selection-commands.js';
import { typingCommands } from './typing-commands.js';

/** Leaves the caret where it is. Without a mounted editor it does nothing. */
function scrollLine(direction: 1 | -1): Command {
  return (store) => {
    const { viewMetrics, options } = store.getState();
    if (!viewMetrics.lineHeight || options.singleLine) return false;
    scrollTo(store, { pixels: scrollPositionOf(store).pixels + direction * viewMetrics.lineHeight });
  };
}

/** The commands that every store knows, by id, apart from those of folds and markers. */
export const builtInCommands = (): Record<string, Command> => ({
  ...typingCommands,
  ...deletingCommands,
  ...movementCommands,
  ...clipboardCommands,
  ...lineCommands,
  ...letterCommands,
  ...commentCommands,
  ...selectionCommands,
  ...occurrenceCommands,
  expandSelection,
  scrollLineUp: scrollLine(-1),
  scrollLineDown: scrollLine(1),
  insertColumn,
  selectAll(store) {
    const state = store.getState();
    requireWholeDocument(state);
    store.dispatch({ selection: EditorSelection.single(0, state.doc.length), reveal: false });
  },
  /** From several ranges to the main one, and from that to its caret. */
  collapseSelection(store) {
    const { ranges, main, box } = store.getState().selection;
    const range = ranges.length > 1 && !box ? main : new SelectionRange(main.head);
    return (ranges.length > 1 || !main.empty) && store.dispatch({ selection: new EditorSelection([range]) });
  },
  undo: (store) => store.undo(),
  redo: (store) => store.redo(),
  promptGotoLine: needsPart,
  pasteWithDialog: needsPart,
  showHints: needsPart,
  showCommandPalette: needsPart,
  find: needsPart,
  findNext: needsPart,
  findPrevious: needsPart,
  replace: needsPart,
  quickSearch: needsPart,
});
