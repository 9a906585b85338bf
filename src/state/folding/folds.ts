import type { Change } from '../../text/change.js';
import { areInseparable } from '../../text/line-breaks.js';
import type { TextRange } from '../../text/positions.js';
import type { RangeEntry, RangeTree } from '../../text/range-tree.js';
import { hiddenWithin, overlaps } from '../rows/hidden.js';
import { FOLDED, markLines, withLines } from '../rows/projection.js';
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
  project: (state, range) => moveSelectionOutOfFolds(projectFolds(state, range)),
});

/** Recomputes `state.hidden` and the folded lines, in and around a range. Folds within others cost nothing. */
function projectFolds(state: EditorState, range: TextRange): EditorState {
  const { doc } = state;
  const folds = foldKind.tree(state) as RangeTree<FoldData>;
  const isCollapsed = (fold: RangeEntry<FoldData>) => fold.value.collapsed;
  // Folds that overlap are hidden as one, so the range grows until nothing collapsed or hidden crosses its ends.
  const crossing = (at: number) => hiddenWithin(state, at)[0] ?? folds.first(at, at, isCollapsed);
  let [from, to] = [Math.max(0, range.from - 1), Math.min(doc.length, range.to + 1)];
  for (let other; (other = crossing(from));) from = other.from;
  for (let other; (other = crossing(to));) to = other.to;

  // A hidden range must not split a CRLF or a surrogate pair.
  const toBoundary = (at: number) => (areInseparable(doc.charCodeAt(at - 1), doc.charCodeAt(at)) ? at - 1 : at);
  const outermost: RangeEntry<string>[] = [];
  for (let at = from, fold; at < to && (fold = folds.first(at, to, isCollapsed)); at = fold.to) {
    const next = { id: fold.id, from: toBoundary(fold.from), to: toBoundary(fold.to), value: fold.value.label };
    const last = outermost.at(-1);
    if (!last || next.from >= last.to) outermost.push(next);
    else outermost[outermost.length - 1] = next.from === last.from ? next : { ...last, to: next.to };
  }
  const folded = outermost.map((entry) => ({ from: doc.lineAt(entry.from) + 1, to: doc.lineAt(entry.to) + 1 }));
  const earlier = state.hidden as RangeTree<string>;
  const hidden = earlier
    .remove((entry) => overlaps(entry, from, to), { from, to })
    .add(
      outermost
        .map((entry, index) => ({ ...entry, weight: folded[index]!.to - folded[index]!.from }))
        .filter((entry) => entry.from < entry.to),
    );
  const lines = markLines(state.lines, FOLDED, { from: doc.lineAt(from) + 1, to: doc.lineAt(to) + 1 }, folded);
  return withLines(hidden === earlier ? state : { ...state, hidden }, lines);
}

/** Brings what folds hide up to date in a state whose document, ranges and lines have just been moved through `change`. */
export function mapHidden(state: EditorState, change: Change): EditorState {
  const folds = foldKind.tree(state);
  if (state.hidden.size === 0 && folds.size === 0) return state;
  // Recompute around each section: it may have changed a collapsed fold, and undo may have restored one there.
  const stale: TextRange[] = [];
  const hidden = (state.hidden as RangeTree<string>).map(change, ({ from, to }) => {
    stale.push({ from: change.mapOffset(from, 'before'), to: change.mapOffset(to, 'after') });
    return undefined;
  });
  const next: EditorState = { ...state, hidden };
  const { length, paged } = state.doc;
  if (!paged && change.sectionCount > hidden.size / 8 + 64) return projectFolds(next, { from: 0, to: length });
  for (const { newFrom: from, newTo: to } of change.sections()) {
    if (folds.between(from - 1, to + 1, 1)[0]) stale.push({ from, to });
  }
  return stale.reduce(projectFolds, next);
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
  const folds = foldKind.tree(state) as RangeTree<FoldData>;
  const rest = folds.remove((fold) => {
    if (fold.value.collapsed === collapsed || !test(fold)) return false;
    if (collapsed || !fold.value.automatic) changed.push({ ...fold, value: { ...fold.value, collapsed } });
    from = Math.min(from, fold.from);
    to = Math.max(to, fold.to);
    return true;
  }, within);
  if (rest === folds) return state;
  const ranges = new Map(state.ranges).set(foldKind, { tree: rest.add(changed), relocate: foldKind.relocate });
  return projectFolds({ ...state, ranges }, { from, to });
}

/** Expands the folds that hide any text of a range, or the place of an empty one. */
export function openFolds(state: EditorState, from: number, to = from): EditorState {
  if (hiddenWithin(state, from, to).length === 0) return state;
  return setCollapsed(state, false, { from, to }, (fold) => overlaps(fold, from, to));
}

/** Moves each end of the selection that is hidden to the start of what hides it. */
export function moveSelectionOutOfFolds(state: EditorState): EditorState {
  if (state.hidden.size === 0) return state;
  const visible = (offset: number) => hiddenWithin(state, offset)[0]?.from ?? offset;
  const selection = state.selection.mapRanges((range) => {
    const [anchor, head] = [visible(range.anchor), visible(range.head)];
    return anchor === range.anchor && head === range.head ? range : new SelectionRange(anchor, head);
  });
  return selection === state.selection ? state : { ...state, selection };
}
