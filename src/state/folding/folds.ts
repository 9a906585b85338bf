import type { Change } from '../../text/change.js';
import { areInseparable } from '../../text/line-breaks.js';
import type { TextRange } from '../../text/positions.js';
import { RangeTree, type RangeEntry } from '../../text/range-tree.js';
import { hiddenWithin, overlaps } from '../rows/hidden.js';
import { defineRangeKind, relocateRange, type TrackedRange } from '../ranges/range-kind.js';
import { SelectionRange } from '../selection/selection.js';
import type { EditorState } from '../store/state.js';

export interface FoldData {
  /** What stands in for the text while it is collapsed. */
  readonly label: string;
  readonly collapsed: boolean;
  /** Found from the language rather than added by the app or the user. It exists only while it is collapsed. */
  readonly automatic?: boolean;
}

export type Fold = TrackedRange<FoldData>;

export const foldKind = /* @__PURE__ */ defineRangeKind<FoldData, Partial<FoldData>>({
  accept({ from, to, label = '...', collapsed = false, automatic }) {
    if (from === to) throw new RangeError(`A fold must hold some text, but ${from}–${to} is empty.`);
    if (typeof label !== 'string') throw new TypeError("A fold's label must be a string.");
    return automatic ? { label, collapsed, automatic } : { label, collapsed };
  },
  relocate(range, change) {
    // Text that takes the place of a whole fold is new, and must not be hidden.
    const section = change.section(change.sectionIndexAt(range.to));
    return section.from <= range.from ? undefined : relocateRange(range, change);
  },
});

/** Works `state.hidden` out again from the folds, in and around a range. */
export function refreshHidden(state: EditorState, range: TextRange): EditorState {
  const { doc } = state;
  const folds = foldKind.tree(state);
  let from = range.from - 1;
  let to = range.to + 1;
  let collapsed: RangeEntry<FoldData>[] = [];
  // What is hidden parts neither a CRLF nor a surrogate pair.
  const whole = (at: number) => (areInseparable(doc.charCodeAt(at - 1), doc.charCodeAt(at)) ? at - 1 : at);
  // Folds that overlap are hidden as one, so the range grows until nothing collapsed or hidden crosses its ends.
  for (let width = -1; width !== to - from;) {
    collapsed = folds
      .between(from, to)
      .filter((fold) => fold.value.collapsed)
      .map(({ id, from, to, value }) => ({ id, from: whole(from), to: whole(to), value }))
      .filter((fold) => fold.from < fold.to && overlaps(fold, from, to));
    width = to - from;
    for (const reach of [...collapsed, ...hiddenWithin(state, from, to)]) {
      from = Math.min(from, reach.from);
      to = Math.max(to, reach.to);
    }
  }
  const outermost: RangeEntry<string>[] = [];
  for (const fold of collapsed.sort((a, b) => a.from - b.from || b.to - a.to)) {
    const last = outermost.at(-1);
    if (!last || fold.from >= last.to) outermost.push({ ...fold, value: fold.value.label });
    else if (fold.to > last.to) outermost[outermost.length - 1] = { ...last, to: fold.to };
  }
  const earlier = RangeTree.of(state.hidden);
  const hidden = earlier
    .remove((entry) => overlaps(entry, from, to), { from, to })
    .add(outermost.map((entry) => ({ ...entry, weight: doc.lineAt(entry.to) - doc.lineAt(entry.from) })));
  return hidden === earlier ? state : { ...state, hidden };
}

/** Brings `hidden` up to date in a state whose document and folds have just been moved through `change`. */
export function mapHidden(state: EditorState, change: Change): EditorState {
  if (state.hidden.size === 0 && foldKind.tree(state).size === 0) return state;
  // A section reshapes what is collapsed at its own place, where undo may also have brought folds back.
  const stale: TextRange[] = [];
  const hidden = RangeTree.of(state.hidden).map(change, ({ from, to }) => {
    stale.push({ from: change.mapOffset(from, 'before'), to: change.mapOffset(to, 'after') });
    return undefined;
  });
  const next: EditorState = { ...state, hidden };
  if (change.sectionCount > hidden.size / 8 + 64) return refreshHidden(next, { from: 0, to: state.doc.length });
  for (const { newFrom, newTo } of change.sections()) stale.push({ from: newFrom, to: newTo });
  return stale.reduce(refreshHidden, next);
}

/** Collapses or expands the folds that touch a range and pass a test. An automatic fold goes when it is expanded. */
export function setCollapsed(
  state: EditorState,
  collapsed: boolean,
  within: TextRange = { from: 0, to: state.doc.length },
  test: (fold: RangeEntry<FoldData>) => boolean = () => true,
): EditorState {
  const changed: RangeEntry<FoldData>[] = [];
  let { from, to } = within;
  const folds = RangeTree.of(foldKind.tree(state));
  const rest = folds.remove((fold) => {
    if (fold.value.collapsed === collapsed || !test(fold)) return false;
    if (collapsed || !fold.value.automatic) changed.push({ ...fold, value: { ...fold.value, collapsed } });
    from = Math.min(from, fold.from);
    to = Math.max(to, fold.to);
    return true;
  }, within);
  if (rest === folds) return state;
  const ranges = new Map(state.ranges).set(foldKind, { tree: rest.add(changed), relocate: foldKind.relocate });
  return refreshHidden({ ...state, ranges }, { from, to });
}

/** Expands the folds that hide any text of a range, or the place of an empty one. */
export function openFolds(state: EditorState, from: number, to = from): EditorState {
  if (hiddenWithin(state, from, to).length === 0) return state;
  return setCollapsed(state, false, { from, to }, (fold) => overlaps(fold, from, to));
}

/** Moves each end of the selection that is hidden to the start of what hides it. */
export function evictSelection(state: EditorState): EditorState {
  const visible = (offset: number) => hiddenWithin(state, offset)[0]?.from ?? offset;
  const selection = state.selection.mapRanges((range) => {
    const [anchor, head] = [visible(range.anchor), visible(range.head)];
    return anchor === range.anchor && head === range.head ? range : new SelectionRange(anchor, head);
  });
  return selection === state.selection ? state : { ...state, selection };
}
