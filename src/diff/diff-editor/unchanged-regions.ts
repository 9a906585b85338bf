import { blockKind, EditorSelection, foldKind, hiddenLines, hideLines, ifLoaded, isLineHidden } from '../../index.js';
import { firstWhere, lineBeside, otherSide, type Hunk, type LineRange, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { caretLine } from '../parts/change-commands.js';
import { GAP_CLASS } from './heights.js';
import type { Pair } from './pair.js';

/*
 * The original's store says which lines are collapsed, since no edit moves its lines, and the modified side follows it.
 * While the user edits, regions only ever open, so that text never vanishes from under the caret.
 */

/** A bar takes more room than fewer lines would. */
const MIN_HIDDEN_LINES = 3;
/** How far from an edit its hunk may have slid. */
const SLIDING_ROOM = 25;

const comparisonOf = (pair: Pair) => pair.read(pair.stores.b.getState());

/** The parts of `ranges` that lie outside all of `holes`. Both are in order of their starts. */
function without(ranges: readonly LineRange[], holes: readonly LineRange[]): LineRange[] {
  const rest: LineRange[] = [];
  let next = 0;
  for (const range of ranges) {
    let { from } = range;
    for (let hole; (hole = holes[next]) && hole.from < range.to; next++) {
      rest.push({ from, to: hole.from });
      from = Math.max(from, hole.to);
      if (hole.to > range.to) break;
    }
    rest.push({ from, to: range.to });
  }
  return rest.filter(({ from, to }) => to - from >= MIN_HIDDEN_LINES);
}

const withContext = ({ settings: { context } }: Pair, hunks: readonly Hunk[]): LineRange[] =>
  hunks.map(({ fromA, toA }) => ({ from: fromA - context, to: toA + context }));

/** Sets the collapsed lines within some lines of the original, whose ends lie in no collapsed region. */
function write(pair: Pair, { hunks, a }: Comparison, ranges: readonly LineRange[], within: LineRange): void {
  const inB = (line: number) => lineBeside(hunks, 'a', line);
  const rangesB = ranges.map(({ from, to }) => ({ from: inB(from), to: inB(from) + to - from }));
  const withinB = { from: within.from && inB(within.from), to: within.to >= a.lineCount ? Infinity : inB(within.to) };
  pair.regionsVersion++;
  hideLines(pair.stores.a, pair, ranges, within);
  hideLines(pair.stores.b, pair, rangesB, withinB);
}

/** Opens some lines of the original, and all that are near a change around them. */
function open(pair: Pair, comparison: Comparison, near: LineRange, lines: readonly LineRange[]): void {
  const { hunks, a } = comparison;
  const state = pair.stores.a.getState();
  const [start, end] = [Math.max(0, near.from), Math.min(a.lineCount, near.to)];
  const within = { from: regionAt(pair, 'a', start)?.from ?? start, to: regionAt(pair, 'a', end)?.to ?? end };
  const { context } = pair.settings;
  const first = firstWhere(hunks, ({ toA }) => toA + context > within.from);
  const nearHunks = hunks.slice(
    first,
    firstWhere(hunks, ({ fromA }) => fromA - context >= within.to),
  );
  write(
    pair,
    comparison,
    without(without(hiddenLines(state, pair, within), withContext(pair, nearHunks)), lines),
    within,
  );
}

/** The collapsed region that holds a line. */
export function regionAt(pair: Pair, side: Side, line: number, state = pair.stores[side].getState()) {
  if (line < 0 || line >= state.doc.lineCount || !isLineHidden(state, line)) return undefined;
  for (let reach = 256; ; reach *= 16) {
    const within = { from: Math.max(0, line - reach), to: line + reach };
    const region = hiddenLines(state, pair, within).find(({ from, to }) => from <= line && line < to);
    if (!region || (region.from > line - reach && region.to < within.to)) return region;
  }
}

/** Opens the collapsed lines among some lines of one side. */
export function showLines(pair: Pair, side: Side, lines: LineRange): void {
  const comparison = comparisonOf(pair);
  const [from, to] = [Math.max(0, lines.from), Math.max(0, lines.to)];
  if (!comparison || hiddenLines(pair.stores[side].getState(), pair, { from, to }).length === 0) return;
  const inA = (line: number) => (side === 'a' ? line : lineBeside(comparison.hunks, 'b', line));
  const range = { from: inA(from), to: inA(to) };
  open(pair, comparison, range, [range]);
}

export function showAround(pair: Pair, side: Side, line: number): void {
  const { context } = pair.settings;
  if (regionAt(pair, side, line)) showLines(pair, side, { from: line - context, to: line + context + 1 });
}

/** Opens the lines at which the app has put something, such as a comment. */
export function showWidgets(pair: Pair, side: Side): void {
  const state = pair.stores[side].getState();
  for (const { from, className } of blockKind.between(state, 0, state.doc.length)) {
    if (!className?.startsWith(GAP_CLASS)) ifLoaded(() => showAround(pair, side, state.doc.lineAt(from)));
  }
}

export function expandAll(pair: Pair): void {
  pair.regionsVersion++;
  for (const store of Object.values(pair.stores)) hideLines(store, pair, []);
}

/** A caret that nobody has placed goes to the first line in sight. Any other opens its lines. */
function keepCaretInSight(pair: Pair, side: Side): void {
  const store = pair.stores[side];
  const state = store.getState();
  const isIdle = !state.focused && (state.selection.main.head === 0 || state.selection === pair.parked[side]);
  if (!isIdle) return showAround(pair, side, caretLine(state));
  const selection = EditorSelection.single(state.doc.lineStart(regionAt(pair, side, 0)?.to ?? 0));
  store.dispatch({ selection, reveal: false });
  pair.parked[side] = store.getState().selection;
}

/** Collapses all that is far from a change, a widget and the caret. Equal texts are shown whole. */
export function collapseAll(pair: Pair): void {
  const comparison = comparisonOf(pair);
  if (!comparison?.hunks[0] || !pair.settings.collapsed) return expandAll(pair);
  const all = { from: 0, to: comparison.a.lineCount };
  pair.stores.b.batch(() => {
    write(pair, comparison, without([all], withContext(pair, comparison.hunks)), all);
    for (const side of ['a', 'b'] as const) {
      ifLoaded(() => keepCaretInSight(pair, side));
      showWidgets(pair, side);
    }
  });
}

/** Opens what has come near a change. `edited` are lines of the modified text. O(hunks) only if they differ. */
export function followChanges(pair: Pair, earlier: Comparison, comparison: Comparison, edited: LineRange | undefined) {
  const [old, { hunks }] = [earlier.hunks, comparison];
  const near = { from: Infinity, to: -Infinity };
  function take(from: number, to: number): void {
    const room = pair.settings.context + SLIDING_ROOM;
    [near.from, near.to] = [Math.min(near.from, from - room), Math.max(near.to, to + room)];
  }
  if (edited) take(lineBeside(hunks, 'b', edited.from), lineBeside(hunks, 'b', edited.to));
  if (old !== hunks) {
    const isAlike = (one: Hunk, other: Hunk) =>
      one.fromA === other.fromA && one.toA === other.toA && one.toB - one.fromB === other.toB - other.fromB;
    const most = Math.min(old.length, hunks.length);
    let [head, tail] = [0, 0];
    while (head < most && isAlike(old[head]!, hunks[head]!)) head++;
    while (head + tail < most && isAlike(old[old.length - 1 - tail]!, hunks[hunks.length - 1 - tail]!)) tail++;
    for (const list of [old, hunks]) if (head + tail < list.length) take(list[head]!.fromA, list.at(-1 - tail)!.toA);
  }
  if (near.from < near.to) open(pair, comparison, near, []);
}

/** Hides on the other side the lines that one side has folded, so that the rows after them stay side by side. */
export function mirrorFolds(pair: Pair, side: Side): void {
  const state = pair.stores[side].getState();
  const { doc } = state;
  const comparison = pair.settings.layout === 'split' ? comparisonOf(pair) : undefined;
  const ranges: LineRange[] = [];
  for (const fold of comparison ? foldKind.between(state, 0, doc.length) : []) {
    const beside = (offset: number) => ifLoaded(() => lineBeside(comparison!.hunks, side, doc.lineAt(offset) + 1)) ?? 0;
    const range = fold.collapsed && { from: Math.max(beside(fold.from), ranges.at(-1)?.to ?? 1), to: beside(fold.to) };
    if (range && range.from < range.to) ranges.push(range);
  }
  hideLines(pair.stores[otherSide(side)], pair.stores[side], ranges);
}
