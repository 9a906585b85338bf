import { bookmarkKind, breakpointKind, toggleLineMark, type LineMarkKind } from '../state/inspection/line-marks.js';
import { currentMarkerRequest, markerRequest } from '../state/inspection/shown-markers.js';
import { markerStyle } from '../state/inspection/marker-style.js';
import { markerKind } from '../state/inspection/markers.js';
import type { Extension } from '../state/store/extension.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import type { ReadonlyRangeTree } from '../text/range-tree.js';

/** The nearest start after an offset, or before it, going round at the end of the document. */
function startBeside(tree: ReadonlyRangeTree<unknown>, offset: number, forward: boolean): number | undefined {
  const beside = (at: number) =>
    forward ? tree.seek(({ from }) => from <= at).next : tree.seek(({ from }) => from < at).entry;
  return (beside(offset) ?? beside(forward ? -1 : Infinity))?.from;
}

function show(store: EditorStore, offset: number): void {
  store.set(markerRequest, { offset, selection: store.getState().selection });
}

const walkMarkers =
  (forward: boolean): Command =>
  (store) => {
    const state = store.getState();
    // A caret cannot stand inside a line break or a surrogate pair, though a marker can start there.
    const from = currentMarkerRequest(state)?.offset ?? state.selection.main.from;
    const offset = startBeside(markerKind.tree(state), from, forward);
    if (offset === undefined) return false;
    store.select(offset);
    return show(store, offset);
  };

const walkBookmarks =
  (forward: boolean): Command =>
  (store) => {
    const state = store.getState();
    const { doc } = state;
    const line = doc.lineAt(state.selection.main.head);
    const offset = startBeside(bookmarkKind.tree(state), forward ? doc.lineEnd(line) : doc.lineStart(line), forward);
    return offset !== undefined && store.select(offset);
  };

/** The argument is a line. Without it, the line of each caret is meant. */
const toggle =
  (kind: LineMarkKind): Command =>
  (store, line) => {
    const { doc, selection } = store.getState();
    const lines = line === undefined ? selection.ranges.map(({ head }) => doc.lineAt(head)) : [line as number];
    for (const each of new Set(lines)) toggleLineMark(store, kind, each);
  };

const markerCommands = {
  nextMarker: /* @__PURE__ */ walkMarkers(true),
  previousMarker: /* @__PURE__ */ walkMarkers(false),
  /** Shows the messages of the markers at the caret. */
  showMarker(store) {
    const { head } = store.getState().selection.main;
    return store.markers.between(head, head).length > 0 && show(store, head);
  },
  toggleBreakpoint: /* @__PURE__ */ toggle(breakpointKind),
  toggleBookmark: /* @__PURE__ */ toggle(bookmarkKind),
  nextBookmark: /* @__PURE__ */ walkBookmarks(true),
  previousBookmark: /* @__PURE__ */ walkBookmarks(false),
} satisfies Record<string, Command>;

/** More than this many in one stretch of text in view could not be told apart. */
const MAX_DRAWN_MARKERS = 2000;

const severity = (type: string) => ['todo', 'info', 'warning', 'error'].indexOf(type);

export const markerExtension: Extension = {
  commands: markerCommands,
  decorations: (state, from, to) =>
    markerKind
      .between(state, from, to, MAX_DRAWN_MARKERS)
      .sort((a, b) => severity(a.type) - severity(b.type))
      .map(({ from, to, type }) => ({
        from,
        to,
        className: 'rw-marker',
        style: markerStyle(type),
        resizes: false,
        attributes: { 'data-marker-type': type },
      })),
};
