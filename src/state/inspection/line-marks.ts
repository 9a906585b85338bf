import type { Change } from '../../text/change.js';
import { ifLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { Rope } from '../../text/rope.js';
import { defineRangeKind, type RangeKind } from '../ranges/range-kind.js';
import type { EditorState } from '../store/state.js';
import type { EditorStore } from '../store/store-types.js';

/** A mark on a whole line. It is held as an empty range before the line's first word, and so goes where that goes. */
export type LineMarkKind = RangeKind<object>;

/** A mark outlives any edit of its line, but not the loss of the line together with a break. */
function relocate({ from: offset }: TextRange, change: Change): TextRange | undefined {
  const { before, after } = change;
  const section = change.section(change.sectionIndexAt(offset));
  const isKept = ifLoaded(() => {
    const line = before.lineAt(offset);
    const [start, end] = [before.lineStart(line), before.lineEnd(line)];
    return (
      section.from > start || section.to < end || (section.to === end && (section.from === start || start === end))
    );
  });
  // On a blank line, what is typed becomes the first word.
  const isFirstWord = ifLoaded(
    () =>
      before.lineEnd(before.lineAt(offset)) === offset && after.lineAt(section.newFrom) === after.lineAt(section.newTo),
  );
  // Replacement text stays with the line on which it begins.
  const from = change.mapOffset(offset, section.from === section.to && !isFirstWord ? 'after' : 'before');
  return isKept ? { from, to: from } : undefined;
}

export function defineLineMarkKind(): LineMarkKind {
  return defineRangeKind<object>({ accept: () => ({}), relocate });
}

export const breakpointKind = /* @__PURE__ */ defineLineMarkKind();
export const bookmarkKind = /* @__PURE__ */ defineLineMarkKind();

function markAt(doc: Rope, line: number): TextRange {
  const start = doc.lineStart(line);
  const from = start + doc.slice(start, Math.min(doc.lineEnd(line), start + 256)).search(/\S|$/);
  return { from, to: from };
}

/** Marks a line, or takes its mark away. */
export function toggleLineMark(store: EditorStore, kind: LineMarkKind, line: number): void {
  store.perform(() => {
    const { doc } = store.getState();
    const marks = store.ranges(kind);
    const ids = marks.between(doc.lineStart(line), doc.lineEnd(line)).map(({ id }) => id);
    if (ids[0]) marks.remove(ids);
    else marks.add(markAt(doc, line));
  });
}

/** The marked lines, in order. */
export function markedLines(state: EditorState, kind: LineMarkKind): number[] {
  return [...new Set(kind.between(state, 0, Infinity).map(({ from }) => state.doc.lineAt(from)))];
}

/** Marks these lines and no others. */
export function setMarkedLines(store: EditorStore, kind: LineMarkKind, lines: Iterable<number>): void {
  const wanted = [...new Set(lines)];
  store.perform(() => {
    const { doc } = store.getState();
    const marks = store.ranges(kind);
    marks.clear();
    marks.add(wanted.map((line) => markAt(doc, line)));
  });
}
