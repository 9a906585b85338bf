import { findFoldSpan, scanFoldSpans } from '../../language/fold-finder.js';
import type { TextRange } from '../../text/positions.js';
import { defineField } from '../field.js';
import { evictSelection, foldKind, setCollapsed } from '../folds.js';
import { hiddenWithin } from '../hidden.js';
import { rangesOf } from '../range-set.js';
import { rowAt, rowSpan } from '../rows.js';
import type { EditorState } from '../state.js';
import type { EditorStore } from '../store-types.js';

/** Whether spans are found from the language, besides those in `store.folds`. */
export const automaticFolding = /* @__PURE__ */ defineField(true);

/** The scan that a long document's "collapse all" still waits for. An edit calls it off. */
const runningScan = /* @__PURE__ */ defineField<object | undefined>(undefined, {
  map: () => undefined,
  resetOnLoad: true,
});

/** A document of up to so many lines is scanned at once, and a longer one in tasks of so many. */
const MAX_SHORT_LINES = 5000;
const SLICE_LINES = 1000;

function addAutomatic(store: EditorStore, spans: readonly TextRange[]): void {
  const taken = new Set(
    rangesOf(store, foldKind)
      .all()
      .map(({ from }) => from),
  );
  const added = spans.filter(({ from }) => !taken.has(from));
  rangesOf(store, foldKind).add(added.map(({ from, to }) => ({ from, to, collapsed: true, automatic: true })));
}

function collapseSpan(store: EditorStore, span: (TextRange & { id?: number }) | undefined): boolean {
  if (span?.id) rangesOf(store, foldKind).update(span.id, { collapsed: true });
  else if (span) rangesOf(store, foldKind).add({ from: span.from, to: span.to, collapsed: true, automatic: true });
  return !!span;
}

function isShown(state: EditorState, { from, to }: TextRange): boolean {
  return !hiddenWithin(state, from, from + 1).some((hidden) => hidden.to >= to);
}

/** Collapses the widest span that starts in a row. */
export function collapseRow(store: EditorStore, row: number): boolean {
  const state = store.getState();
  const { from, to, lastLine } = rowSpan(state, row);
  const [own] = rangesOf(store, foldKind)
    .between(from, to)
    .filter((fold) => fold.from >= from && isShown(state, fold))
    .sort((a, b) => b.to - a.to);
  const found =
    !own && automaticFolding.read(state) && findFoldSpan(state.highlighter, state.options.tabSize, lastLine);
  return collapseSpan(store, found && isShown(state, found) ? found : own);
}

/** Collapses the span that starts in the row of an offset, or else the innermost around it. */
export function collapseAt(store: EditorStore, offset: number): boolean {
  const state = store.getState();
  const shown = (span: TextRange) => isShown(state, span);
  const own = rangesOf(store, foldKind)
    .between(offset, offset)
    .filter(shown)
    .sort((a, b) => b.from - a.from || a.to - b.to)[0];
  const row = rowSpan(state, rowAt(state, offset));
  if (own && own.from >= row.from) return collapseSpan(store, own);
  if (collapseRow(store, row.row)) return true;
  const found = automaticFolding.read(state) && findFoldSpan(state.highlighter, state.options.tabSize, row.line, shown);
  return collapseSpan(store, found && !(own && own.from >= found.from) ? found : own);
}

/** Expands, by one level, the collapsed spans whose labels stand in or next to a range. */
export function expandLabels(store: EditorStore, { from, to }: TextRange): boolean {
  const state = store.getState();
  const labels = state.hidden.between(from, to);
  const ids = new Set(labels.map(({ id }) => id));
  store.update(() => setCollapsed(state, false, { from, to }, ({ id }) => ids.has(id)));
  return ids.size > 0;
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
  const scan = isScanned && scanFoldSpans(highlighter, options.tabSize, isShort ? [] : own());
  store.update((state) => evictSelection(setCollapsed(runningScan.write(state, scan || undefined), collapsed)));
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
