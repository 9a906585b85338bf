import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import { moveSelectionOutOfFolds } from '../folding/folds.js';
import { EditorSelection } from '../selection/selection.js';
import type { EditingOptions } from './options.js';
import type { EditorState, ViewMetrics } from './state.js';

/*
 * Several views can show one store. The state's own selection, composition, metrics and `wrap` are those of the active
 * view, so commands need not know of views. The other views' values wait in records, and follow edits there.
 */

/** What views share unless one asks for its own. */
export interface OwnValues {
  readonly selection?: EditorSelection;
  readonly wrap?: boolean;
}

export interface ViewRecord extends OwnValues {
  readonly composition?: TextRange;
  readonly viewMetrics: ViewMetrics;
}

/** Pairs of options that differ only in `wrap`, so that each view sees the same object from state to state. */
const otherWrap = /* @__PURE__ */ new WeakMap<EditingOptions, EditingOptions>();

function withWrap(options: EditingOptions, wrap = options.wrap): EditingOptions {
  if (wrap === options.wrap) return options;
  const other = otherWrap.get(options) ?? { ...options, wrap };
  otherWrap.set(options, other).set(other, options);
  return other;
}

/** The state with `values` in place of its own, and those that they replaced. */
function swap(state: EditorState, values: OwnValues): [EditorState, OwnValues] {
  const { selection, options } = state;
  return [
    { ...state, selection: values.selection ?? selection, options: withWrap(options, values.wrap) },
    { selection: values.selection && selection, wrap: values.wrap === undefined ? undefined : options.wrap },
  ];
}

function leaveActiveView(state: EditorState): EditorState {
  const { activeView, composition, viewMetrics } = state;
  if (!activeView) return state;
  const [left, own] = swap(state, state.shared);
  const views = new Map(state.views).set(activeView, { ...own, composition, viewMetrics });
  return { ...left, views, activeView: undefined, composition: undefined, shared: {} };
}

/** The state as a view sees it, which is also the state in which it is the active one. */
export function stateOfView(state: EditorState, view: object | undefined): EditorState {
  const record = view && view !== state.activeView && state.views.get(view);
  if (!record) return state;
  const [entered, shared] = swap(leaveActiveView(state), record);
  const { composition, viewMetrics } = record;
  return moveSelectionOutOfFolds({ ...entered, activeView: view, shared, composition, viewMetrics });
}

/** Adds a view, or changes its record. The first view is the active one. `change` gets the shared selection too. */
export function updateView(
  state: EditorState,
  view: object,
  change: (record: ViewRecord, shared: EditorSelection) => Partial<ViewRecord>,
): EditorState {
  const left = leaveActiveView(state);
  const record = left.views.get(view) ?? { viewMetrics: state.viewMetrics };
  const views = new Map(left.views).set(view, { ...record, ...change(record, left.selection) });
  return stateOfView({ ...left, views }, state.activeView ?? view);
}

/** `next` is the view that is active afterwards. The last view to go leaves its values to the store. */
export function removeView(state: EditorState, view: object, next: object | undefined): EditorState {
  const rest = next
    ? stateOfView(state, next)
    : { ...state, activeView: undefined, composition: undefined, shared: {} };
  return { ...rest, views: new Map([...rest.views].filter(([other]) => other !== view)) };
}

/** Text that is inserted at either end of a composition is no part of it. */
export function mapComposition(composition: TextRange | undefined, change: Change): TextRange | undefined {
  if (!composition) return undefined;
  const to = change.mapOffset(composition.to, 'before');
  return { from: Math.min(to, change.mapOffset(composition.from, 'after')), to };
}

/** Maps the inactive views' values through a change. Without a change, it resets them for a new document. */
export function followViews(state: EditorState, change?: Change): EditorState {
  if (state.views.size < 2 && !state.shared.selection) return state;
  const follow = <Values extends Partial<ViewRecord>>(values: Values): Values => ({
    ...values,
    selection:
      values.selection && (change ? values.selection.map(change).fit(change.after) : EditorSelection.single(0)),
    composition: change && mapComposition(values.composition, change),
  });
  // The record of the active view is out of date until another view becomes active.
  const records = [...state.views].map(([view, record]) => [view, view === state.activeView ? record : follow(record)]);
  return { ...state, views: new Map(records as [object, ViewRecord][]), shared: follow(state.shared) };
}

/** The selection of every view. */
export function allSelections({ selection, shared, views, activeView }: EditorState): EditorSelection[] {
  const waiting = [...views].map(([view, record]) => (view === activeView ? shared : record).selection ?? []);
  return [selection, ...waiting.flat()];
}
