import { findFoldSpan, scanFoldSpans } from '../../language/fold-finder.js';
import type { TextRange } from '../../text/positions.js';
import { extentOf } from '../ranges/range-kind.js';
import { defineField } from '../store/field.js';
import { moveSelectionOutOfFolds, foldKind, setCollapsed } from './folds.js';
import { givenSpans } from './given-spans.js';
import { hiddenWithin } from '../rows/hidden.js';
import { rowAt, rowSpan } from '../rows/rows.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

/** Whether spans are found from the language, besides those in `store.folds`. */
export const automaticFolding = /* @__PURE__ */ defineField(true);

/** The scan that a long document's "collapse all" still waits for. An edit cancels it. */
const runningScan = /* @__PURE__ */ defineField<object | undefined>(undefined, {
  map: () => undefined,
  resetOnLoad: true,
});

/** A document of up to `MAX_SHORT_LINES` is scanned at once. A longer one is scanned in tasks of `SLICE_LINES`. */
const MAX_SHORT_LINES = 5000;
const SLICE_LINES = 1000;

const toAutomaticFold = ({ from, to }: TextRange) => ({ from, to, collapsed: true, automatic: true });

function addAutomatic(store: EditorStore, spans: readonly TextRange[]): void {
  const taken = new Set(store.folds.all().map(({ from }) => from));
  const added = spans.filter(({ from }) => !taken.has(from));
  store.folds.add(added.map(toAutomaticFold));
}

/** One of the store's spans or, without an id, of the language's. */
type Span = TextRange & { readonly id?: number };

function collapseSpans(store: EditorStore, spans: readonly Span[]): boolean {
  if (!spans[0]) return false;
  const ids = new Set(spans.map(({ id }) => id));
  const added = spans.filter(({ id }) => !id).map(toAutomaticFold);
  store.update((state) => moveSelectionOutOfFolds(setCollapsed(state, true, extentOf(spans), ({ id }) => ids.has(id))));
  if (added[0]) store.folds.add(added);
  return true;
}

function isShown(state: EditorState, { from, to }: TextRange): boolean {
  return !hiddenWithin(state, from, from + 1).some((hidden) => hidden.to >= to);
}

/** The widest span that starts in a row. */
function spanOfRow(state: EditorState, row: number): Span | undefined {
  const { from, to, lastLine } = rowSpan(state, row);
  const [own] = foldKind
    .between(state, from, to)
    .filter((fold) => fold.from >= from && isShown(state, fold))
    .sort((a, b) => b.to - a.to);
  if (own || !automaticFolding.read(state)) return own;
  const given = givenSpans(state, from, to)?.filter((span) => span.from >= from && isShown(state, span));
  const found = given
    ? given.sort((a, b) => b.to - a.to)[0]
    : findFoldSpan(state.highlighter, state.options.tabSize, lastLine);
  return found && isShown(state, found) ? found : undefined;
}

/** The span that starts in the row of an offset, or else the innermost around it from `firstLine` on. */
function spanAt(state: EditorState, offset: number, firstLine: number): Span | undefined {
  const shown = (span: TextRange) => isShown(state, span);
  const own = foldKind
    .between(state, offset, offset)
    .filter(shown)
    .sort((a, b) => b.from - a.from || a.to - b.to)[0];
  const row = rowSpan(state, rowAt(state, offset));
  const starting = own && own.from >= row.from ? own : spanOfRow(state, row.row);
  if (starting || !automaticFolding.read(state)) return starting ?? own;
  const given = givenSpans(state, offset, offset);
  const found = given
    ? given.findLast(shown)
    : findFoldSpan(state.highlighter, state.options.tabSize, row.line, shown, firstLine);
  return found && !(own && own.from >= found.from) ? found : own;
}

export function collapseRow(store: EditorStore, row: number): boolean {
  const span = spanOfRow(store.getState(), row);
  return collapseSpans(store, span ? [span] : []);
}

/** Collapses a span at each of some offsets, which are in order. One in the rows of the last span adds none. */
export function collapseAt(store: EditorStore, offsets: readonly number[]): boolean {
  const state = store.getState();
  const spans: Span[] = [];
  let [firstLine, passed] = [0, -1];
  for (const offset of offsets) {
    if (offset <= passed) continue;
    const span = spanAt(state, offset, firstLine);
    const row = rowSpan(state, rowAt(state, span?.to ?? offset));
    // If no span holds this offset, all spans above it have ended. Later offsets need not search above this row.
    if (span) spans.push(span);
    else firstLine = row.line;
    passed = span && span.from >= row.from ? span.to : row.to;
  }
  return collapseSpans(store, spans);
}

/** The collapsed spans whose labels stand in or next to a range. */
export const labelsAt = (state: EditorState, { from, to }: TextRange) => state.hidden.between(from, to);

/** Expands spans by one level. */
export function expandLabels(store: EditorStore, labels: readonly Span[]): boolean {
  if (!labels[0]) return false;
  const ids = new Set(labels.map(({ id }) => id));
  store.update((state) => setCollapsed(state, false, extentOf(labels), ({ id }) => ids.has(id)));
  return true;
}

/**
 * Collapses or expands every span. In a long document those of the language collapse once it has been scanned, and are
 * not looked for within the app's own.
 */
export function collapseAll(store: EditorStore, collapsed: boolean): boolean {
  const before = store.getState();
  const { doc, highlighter, options } = before;
  const isShort = doc.lineCount <= MAX_SHORT_LINES;
  const own = () =>
    foldKind
      .tree(before)
      .all()
      .filter(({ value }) => !value.automatic);
  const isScanned = collapsed && !doc.paged && automaticFolding.read(before);
  const given = isScanned && givenSpans(before, 0, doc.length);
  const scan = given ? () => given : isScanned && scanFoldSpans(highlighter, options.tabSize, isShort ? [] : own());
  store.update((state) =>
    moveSelectionOutOfFolds(setCollapsed(runningScan.write(state, scan || undefined), collapsed)),
  );
  function proceed(lines: number) {
    if (!scan || runningScan.read(store.getState()) !== scan) return false;
    const spans = scan(lines);
    if (!spans) return !!setTimeout(proceed, 0, SLICE_LINES);
    store.batch(() => {
      store.set(runningScan, undefined);
      addAutomatic(store, spans);
    });
    return false;
  }
  return proceed(isShort ? MAX_SHORT_LINES : SLICE_LINES) || foldKind.tree(store.getState()) !== foldKind.tree(before);
}
