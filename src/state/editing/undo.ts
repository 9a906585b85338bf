import { openFolds } from '../folding/folds.js';
import { updateFields } from '../store/field.js';
import type { EditorState } from '../store/state.js';
import { rebaseLastStep, withHistory, type History } from './history.js';
import { applyChange, isEditable, requestScroll, select, type Outcome } from './transaction.js';

/** Takes back the last step that was done, or the last that was undone. Outside edits stay. */
export function undoOrRedo(previous: EditorState, origin: 'undo' | 'redo'): Outcome {
  const { doc, history } = previous;
  const [source, target] = origin === 'undo' ? (['done', 'undone'] as const) : (['undone', 'done'] as const);
  if (!isEditable(previous) || history[source].length === 0) return { state: previous };

  // A step is empty once others have deleted all that it inserted.
  let steps = rebaseLastStep(history[source], doc);
  while (steps.at(-1)?.change.empty) steps = rebaseLastStep(steps.slice(0, -1), doc);
  const step = steps.at(-1);
  const rest: History = {
    ...history,
    [source]: steps.slice(0, -1),
    open: false,
    continuesRun: false,
    group: history.group && { ...history.group, isBegun: false },
  };
  if (!step) return { state: withHistory(previous, rest) };

  const change = step.change.invert().startingFrom(doc);
  const { state: changed, displaced } = applyChange(previous, change, step.displaced);
  let state = select(changed, step.selectionBefore);
  if (change.sectionCount === 1) state = openFolds(state, change.section(0).newFrom);
  state = updateFields({ state: requestScroll(state, { align: 'center' }), previous, change, origin });

  const selections = { selectionBefore: step.selectionAfter, selectionAfter: step.selectionBefore };
  const opposite = [...history[target], { ...step, change, ...selections, displaced }];
  return { state: withHistory(state, { ...rest, [target]: opposite }), applied: { change, origin, history: true } };
}
