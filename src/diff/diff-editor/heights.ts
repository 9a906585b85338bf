import {
  blockKind,
  foldKind,
  ifLoaded,
  isLineHidden,
  rowOfLine,
  subRowCount,
  wrapCells,
  wrapLine,
  type EditorState,
} from '../../index.js';
import { offsetOfLine } from '../lines/hunk.js';

/** The class of the room that a diff editor makes. All other blocks, such as comments, are part of a line's height. */
export const GAP_CLASS = 'rw-diff-gap';

/** Of more wrapped lines than this, each counts as one row. They are far more than a screen, so nothing shows it. */
export const MAX_MEASURED_LINES = 300;
const MAX_KEPT_TEXTS = 4000;
const MAX_KEPT_LENGTH = 10_000;

/** Both sides ask for the same lines at every key press, and wrapping them is the larger part of the work. */
const keptCounts = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

function rowsOfLine(state: EditorState, line: number): number {
  const { doc, options } = state;
  const count = () => subRowCount(state, rowOfLine(state, line));
  const [from, to] = [doc.lineStart(line), doc.lineEnd(line)];
  // Such a line has no row yet. An edit on the other side is about to open it.
  if (isLineHidden(state, line)) {
    const text = doc.slice(from, Math.min(to, from + MAX_KEPT_LENGTH));
    return wrapLine(text, wrapCells(state), options.tabSize).starts.length;
  }
  if (to - from > MAX_KEPT_LENGTH || foldKind.between(state, from, to).some((fold) => fold.collapsed)) return count();
  const kept = keptCounts.get(options) ?? new Map<string, number>();
  keptCounts.set(options, kept);
  const key = `${wrapCells(state)} ${doc.slice(from, to)}`;
  if (kept.size > MAX_KEPT_TEXTS) kept.clear();
  if (!kept.has(key)) kept.set(key, count());
  return kept.get(key)!;
}

/** The pixels of the app's own blocks at some lines, or of those on one side of them. */
export function widgetHeight(state: EditorState, from: number, to: number, side?: 'above' | 'below'): number {
  if (blockKind.tree(state).size === 0 || from >= to) return 0;
  const { doc } = state;
  const blocks = ifLoaded(() => blockKind.between(state, offsetOfLine(doc, from), doc.lineEnd(to - 1))) ?? [];
  return blocks
    .filter((block) => !block.className?.startsWith(GAP_CLASS) && (!side || side === (block.side ?? 'below')))
    .reduce((sum, { height }) => sum + height, 0);
}

/** The pixels of the text of some lines. */
export function textHeight(state: EditorState, from: number, to: number, lineHeight: number): number {
  if (!state.options.wrap || to - from > MAX_MEASURED_LINES) return (to - from) * lineHeight;
  let rows = 0;
  for (let line = from; line < to; line++) rows += ifLoaded(() => rowsOfLine(state, line)) ?? 1;
  return rows * lineHeight;
}

/** The pixels that some lines take, with the app's blocks. */
export function heightOfLines(state: EditorState, from: number, to: number, lineHeight: number): number {
  return textHeight(state, from, to, lineHeight) + widgetHeight(state, from, to);
}
