import type { Rope } from '../../text/rope.js';
import { rebaseLastStep, type HistoryStep } from '../editing/history.js';
import { saveFolds } from '../folding/fold-json.js';
import { scrollPositionOf } from '../rows/scroll-position.js';
import type { EditorSelection } from '../selection/selection.js';
import { savedMarkOf } from '../store/saved-text.js';
import type { EditorStore } from '../store/store-types.js';
import type { EditorSnapshot, SavedSelection, SavedStep } from './snapshot-format.js';

/**
 * The text, selection, folds, scroll position, undo and redo steps and modified mark, as plain JSON. It throws for a
 * paged file, whose text is not in memory.
 */
export function saveSnapshot(store: EditorStore): EditorSnapshot {
  const state = store.getState();
  const { doc, history, chosenLineBreak } = state;
  if (doc.paged || state.growing) {
    throw new RangeError('A paged file is too large for a snapshot. Save it with saveFile or exportStream.');
  }
  const [undo, redo] = [stepsFrom(history.done, doc), stepsFrom(history.undone, doc)];
  const { saved } = store.companion(savedMarkOf);
  // Where nobody marks saves, the saved text is the one that was loaded.
  const savedDoc = saved?.documentId === state.documentId ? saved.doc : (undo.at(-1)?.change.before ?? doc);
  const distance = (steps: HistoryStep[]) => steps.findIndex(({ change }) => change.before === savedDoc) + 1;
  const modified = savedDoc !== doc;
  const savedAt = modified && (distance(undo) || -distance(redo));
  return {
    version: 1,
    text: doc.toString(),
    selection: saveSelection(state.selection),
    folds: saveFolds(state).folds,
    scroll: { ...scrollPositionOf(store) },
    undo: undo.map(saveStep),
    redo: redo.map(saveStep),
    modified,
    ...(savedAt && { savedAt }),
    ...(savedAt === 0 && savedDoc && !savedDoc.paged && { savedText: savedDoc.toString() }),
    ...(chosenLineBreak && { lineBreak: chosenLineBreak }),
  };
}

/** The steps as undo would take them from `doc`, past all outside edits, for as long as their text is in memory. */
function stepsFrom(steps: readonly HistoryStep[], doc: Rope): HistoryStep[] {
  const taken: HistoryStep[] = [];
  for (steps = rebaseLastStep(steps, doc); steps.length > 0; steps = rebaseLastStep(steps.slice(0, -1), doc)) {
    const step = steps.at(-1)!;
    if (step.change.empty) continue;
    doc = step.change.before;
    if (doc.paged) break;
    taken.push(step);
  }
  return taken;
}

function saveStep({ change, selectionBefore, selectionAfter }: HistoryStep): SavedStep {
  const edits = change.invert().edits();
  return {
    edits: edits.map(({ from, to, insert }) => [from, to, insert]),
    before: saveSelection(selectionAfter),
    after: saveSelection(selectionBefore),
  };
}

function saveSelection({ ranges, mainIndex }: EditorSelection): SavedSelection {
  return {
    ranges: ranges.map(({ anchor, head, anchorSpace = 0, headSpace = 0 }) =>
      anchorSpace || headSpace ? [anchor, head, anchorSpace, headSpace] : [anchor, head],
    ),
    main: mainIndex,
  };
}
