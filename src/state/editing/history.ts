import type { Change } from '../../text/change.js';
import { appendMapping, composeAll, Mapping } from '../../text/mapping.js';
import type { Rope } from '../../text/rope.js';
import { joinDisplaced, mapDisplaced, type DisplacedRanges } from '../ranges/displaced-ranges.js';
import type { EditorSelection } from '../selection/selection.js';
import type { EditOrigin, EditorState } from '../store/state.js';

export interface HistoryStep {
  /** What was done. The step is taken back by its inverse. */
  readonly change: Change;
  readonly selectionBefore: EditorSelection;
  readonly selectionAfter: EditorSelection;
  readonly displaced: DisplacedRanges;
  readonly origin: EditOrigin;
  readonly time: number;
  /** The outside edits between this step and the next, or the present document. */
  readonly outside?: readonly Mapping[];
}

export interface History {
  readonly done: readonly HistoryStep[];
  readonly undone: readonly HistoryStep[];
  /** Whether the last step can still take more typing. */
  readonly open: boolean;
  /** Whether the last step continues a run of typing or deleting. If so, it joins that run when its batch ends. */
  readonly continuesRun?: boolean;
  /** Set while all edits make one step. `owners` has a value for each call of `groupUndo` that has yet to be ended. */
  readonly group?: { readonly owners: readonly object[]; readonly isBegun?: boolean };
}

type Steps = readonly HistoryStep[];

export const emptyHistory: History = { done: [], undone: [], open: false };

/** A longer pause in typing starts a new undo step. */
const GROUP_PAUSE_MILLISECONDS = 1500;

export function withHistory(state: EditorState, history: History): EditorState {
  const { done, undone } = history;
  // Edits that cancel out, as a composition that is given up does, leave an empty last step. It can still be joined,
  // but there is nothing in it to undo.
  const canUndo = done.length > (done.at(-1)?.change.empty ? 1 : 0);
  return { ...state, history, canUndo, canRedo: undone.length > 0 };
}

/** Adds an owner to the undo group, or removes it. The first owner starts the group, and the last one ends it. */
export function withGroupOwner(history: History, owner: object, isAdded: boolean): History {
  const others = history.group?.owners.filter((other) => other !== owner) ?? [];
  const owners = isAdded ? [...others, owner] : others;
  return { ...history, open: history.open && others.length > 0, group: owners[0] && { ...history.group, owners } };
}

/** Adds a step or, if `join` says so, adds to the last one. */
export function record(history: History, step: HistoryStep, join: boolean): History {
  const { done, open, group } = history;
  const last = done.at(-1);
  const next = { undone: [], open: true, group: group && { ...group, isBegun: true } };
  if (last && (join || group?.isBegun)) {
    return { ...next, done: joinLast(done, step), continuesRun: history.continuesRun && last.origin === step.origin };
  }
  const continuesRun =
    open &&
    last?.origin === step.origin &&
    (step.origin === 'typing' || step.origin === 'deleting') &&
    step.time - last.time < GROUP_PAUSE_MILLISECONDS;
  const earlier = last?.change.empty ? rebaseLastStep(done, step.change.before).slice(0, -1) : done;
  return { ...next, done: [...earlier, step], continuesRun: continuesRun && earlier === done };
}

/** Call it when the batch that made the last step ends. Only then is it known whether the whole step was typing. */
export function finishStep(state: EditorState, ownStep: boolean): EditorState {
  const { continuesRun, ...history } = state.history;
  const { done } = history;
  const steps = continuesRun && !ownStep ? joinLast(done.slice(0, -1), done.at(-1)!) : done;
  const { historyLimit } = state.options;
  const kept = steps.length > historyLimit ? steps.slice(-historyLimit) : steps;
  return withHistory(state, { ...history, done: kept, open: history.open && !ownStep });
}

/** Notes an edit that undo and redo leave in place. No step is touched until it is needed. */
export function recordOutside(history: History, change: Change): History {
  const mapping = new Mapping(change.bounds);
  return { ...history, done: addOutside(history.done, mapping), undone: addOutside(history.undone, mapping) };
}

function addOutside(steps: Steps, mapping: Mapping): Steps {
  const last = steps.at(-1);
  if (!last || mapping.empty) return steps;
  return [...steps.slice(0, -1), { ...last, outside: appendMapping(last.outside ?? [], mapping) }];
}

/**
 * The steps with the last one rebased to end in `doc`, as if it had been made after the outside edits that followed it.
 * Those edits then follow the step before.
 */
export function rebaseLastStep(steps: Steps, doc: Rope): Steps {
  const step = steps.at(-1);
  if (!step || (!step.outside && step.change.after.length === doc.length)) return steps;
  const outside = composeAll(step.outside ?? [], step.change.after.length, doc.length);
  // Text that undo brings back stands before what others have added at its place.
  const { change: back, over } = step.change.invert().rebase(outside, doc, 'before');
  const rebased: HistoryStep = {
    ...step,
    change: back.invert(),
    selectionBefore: step.selectionBefore.map(over),
    selectionAfter: step.selectionAfter.map(outside),
    displaced: mapDisplaced(step.displaced, over),
    outside: undefined,
  };
  return [...addOutside(steps.slice(0, -1), over), rebased];
}

function joinLast(steps: Steps, second: HistoryStep): Steps {
  const rebased = rebaseLastStep(steps, second.change.before);
  const first = rebased.at(-1)!;
  const joined: HistoryStep = {
    ...second,
    change: first.change.compose(second.change),
    selectionBefore: first.selectionBefore,
    displaced: joinDisplaced(first.displaced, first.change, second.displaced),
    origin: first.origin === second.origin ? first.origin : 'command',
  };
  return [...rebased.slice(0, -1), joined];
}
