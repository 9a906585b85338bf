import type { EditorState, History, HistoryStep } from '../store/state.js';

export const emptyHistory: History = { done: [], undone: [], open: false };

/** A longer pause in typing starts a new undo step. */
const GROUP_PAUSE_MILLISECONDS = 1500;

/**
 * Edits that cancel out, as a composition that is given up does, leave an empty last step. It can still be joined,
 * but there is nothing in it to undo.
 */
export function undoableCount({ done }: History): number {
  return done.length - (done.at(-1)?.change.empty ? 1 : 0);
}

export function withHistory(state: EditorState, history: History): EditorState {
  return { ...state, history, canUndo: undoableCount(history) > 0, canRedo: history.undone.length > 0 };
}

/** Adds a step, or adds to the last one if `join` says so or the step carries on a run of typing or deleting. */
export function record(history: History, step: HistoryStep, join: boolean, limit: number): History {
  const last = history.done.at(-1);
  const continuesRun =
    history.open &&
    last?.origin === step.origin &&
    (step.origin === 'typing' || step.origin === 'deleting') &&
    step.time - last.time < GROUP_PAUSE_MILLISECONDS;
  const done =
    last && (join || continuesRun)
      ? [...history.done.slice(0, -1), joinSteps(last, step)]
      : [...history.done.slice(0, undoableCount(history)), step].slice(-limit);
  return { done, undone: [], open: true };
}

function joinSteps(first: HistoryStep, second: HistoryStep): HistoryStep {
  const displaced = new Map(first.displaced);
  for (const [kind, ranges] of second.displaced) {
    const back = first.change.invert();
    const merged = new Map(displaced.get(kind));
    for (const [id, { entry, dropped }] of ranges) {
      const [from, to] = [back.mapOffset(entry.from, 'before'), back.mapOffset(entry.to, 'after')];
      // A range on text that the first step made has no earlier place.
      if (from >= to && entry.from < entry.to && !merged.has(id)) continue;
      merged.set(id, { entry: merged.get(id)?.entry ?? { ...entry, from, to }, dropped });
    }
    displaced.set(kind, merged);
  }
  return {
    ...second,
    change: first.change.compose(second.change),
    selectionBefore: first.selectionBefore,
    displaced,
    origin: first.origin === second.origin ? first.origin : 'command',
  };
}
