import { leadingSpace } from '../language/indentation.js';
import type { Delimiters } from '../language/syntax.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import type { Edit } from '../text/change.js';
import type { TextRange } from '../text/positions.js';
import { editAround } from './edit-ranges.js';
import { linesIn, rowAround, selectedBlocks, selectedLines } from './line-blocks.js';

function toggleLineComments(store: EditorStore, state: EditorState, mark: string): boolean {
  const all = selectedLines(state).map((line) => ({ ...line, indent: leadingSpace(line.text).length }));
  const filled = all.filter(({ text, indent }) => indent < text.length);
  const lines = filled.length > 0 ? filled : all;
  const isCommented = lines.every(({ text, indent }) => text.startsWith(mark, indent));
  const column = lines.reduce((least, { indent }) => Math.min(least, indent), Infinity);
  return editAround(
    store,
    lines.map(({ from, text, indent }) => {
      const end = indent + mark.length;
      return isCommented
        ? { from: from + indent, to: from + end + (text[end] === ' ' ? 1 : 0) }
        : { from: from + column, insert: `${mark} ` };
    }),
  );
}

/** How far to each side of a range the ends of a comment around it are looked for. */
const COMMENT_REACH = 20_000;

/** Whether a text is one comment, which may have others nested in it. */
function isOneComment(text: string, [open, close]: Delimiters): boolean {
  if (!text.startsWith(open) || !text.endsWith(close)) return false;
  const end = text.length - close.length;
  let opened = 0;
  for (let at = open.length; (at = text.indexOf(close, at)) >= 0; at += close.length) {
    if (at === end) return true;
    opened = open === close ? -1 : text.indexOf(open, opened + open.length);
    if (opened < 0 || opened >= at) return false;
  }
  return false;
}

/** The edits that take the marks, each with one space, from a range that starts and ends with them. */
function unwrap({ doc }: EditorState, { from, to }: TextRange, [open, close]: Delimiters): [Edit, Edit] {
  const spaceAt = (offset: number) => (doc.slice(offset, offset + 1) === ' ' ? 1 : 0);
  const start = from + open.length + spaceAt(from + open.length);
  const end = to - close.length - spaceAt(to - close.length - 1);
  return [
    { from, to: start },
    { from: Math.max(start, end), to },
  ];
}

/** The block comment that holds a range, with its marks. */
function commentAround(state: EditorState, range: TextRange, marks: Delimiters): TextRange | undefined {
  const { doc, highlighter } = state;
  const [open, close] = marks;
  const isComment = (offset: number) => /comment/i.test(highlighter.kindAt(offset));
  const start = Math.max(0, range.from - COMMENT_REACH);
  const text = doc.slice(start, Math.min(doc.length, range.to + COMMENT_REACH));
  const previous = text.slice(0, range.from - start).trimEnd().length - 1;
  const opening = previous >= 0 && isComment(start + previous) ? text.lastIndexOf(open, previous) : -1;
  const closing = opening < 0 ? -1 : text.indexOf(close, opening + open.length);
  if (closing < 0 || text.slice(opening + open.length, closing).includes(open)) return undefined;
  const [from, to] = [start + opening, start + closing + close.length];
  return range.from < to && range.to <= to && isComment(from) && isComment(to - 1) ? { from, to } : undefined;
}

function trimmed({ doc }: EditorState, range: TextRange): TextRange & { text: string } {
  const whole = doc.slice(range.from, range.to);
  const from = range.to - whole.trimStart().length;
  const text = whole.trim();
  return { from, to: from + text.length, text };
}

/** The edits that take away the marks of a range, or those around `inner`, a part of it, or else add marks. */
function blockEdits(state: EditorState, range: TextRange, inner: TextRange, marks: Delimiters): Edit[] {
  const { doc } = state;
  const [open, close] = marks;
  const { from, to, text } = trimmed(state, range);
  if (isOneComment(text, marks)) return unwrap(state, { from, to }, marks);
  if (text.startsWith(open) && text.endsWith(close)) {
    const lines = linesIn(state, { from, to })
      .map((line) => trimmed(state, line))
      .filter((line) => line.text);
    if (lines.every((line) => isOneComment(line.text, marks)))
      return lines.flatMap((line) => unwrap(state, line, marks));
  }
  const before = doc.slice(Math.max(0, from - open.length - 1), from);
  const after = doc.slice(to, Math.min(doc.length, to + close.length + 1));
  const opening = [`${open} `, open].find((mark) => before.endsWith(mark));
  const closing = [` ${close}`, close].find((mark) => after.startsWith(mark));
  const comment =
    opening && closing ? { from: from - opening.length, to: to + closing.length } : commentAround(state, inner, marks);
  if (comment) return unwrap(state, comment, marks);
  return [
    { from, insert: `${open} ` },
    { from: to, insert: ` ${close}` },
  ];
}

function toggleBlockComments(store: EditorStore, state: EditorState, marks: Delimiters, wholeRows: boolean): boolean {
  const { selection } = state;
  const targets = wholeRows
    ? selectedBlocks(state)
    : selection.mapRanges((range) => {
        const { from, to } = range.empty ? rowAround(state, range.head) : range;
        return new SelectionRange(from, to);
      }).ranges;
  const edits: Edit[] = [];
  for (const target of targets) {
    // A single caret inside a comment toggles that comment. Elsewhere it toggles its row.
    const inner = !wholeRows && selection.ranges.length === 1 ? selection.main : trimmed(state, target);
    const pairs = blockEdits(state, target, inner, marks);
    const last = edits.at(-1);
    if (!last || pairs[0]!.from >= (last.to ?? last.from)) for (const edit of pairs) edits.push(edit);
  }
  return store.dispatch({
    edits,
    selection(change) {
      // Each end stays inside the marks: after an opening one, which is an even section, and before a closing one.
      const inside = (offset: number) => {
        const index = change.sectionIndexAt(offset);
        const { from, newFrom, newTo } = change.section(index);
        return from <= offset ? (index % 2 ? newFrom : newTo) : change.mapOffset(offset);
      };
      const ranges = selection.ranges.map(({ anchor, head }) => new SelectionRange(inside(anchor), inside(head)));
      return new EditorSelection(ranges, selection.mainIndex);
    },
  });
}

/** A language that has only one kind of comment uses it for both commands. */
function toggleComments(store: EditorStore, byLine: boolean): boolean {
  const state = store.getState();
  const { highlighter, language, selection } = state;
  const blocks = selectedBlocks(state);
  const from = byLine || selection.main.empty ? blocks[0]!.from : selection.ranges[0]!.from;
  // A script in a page, a fence in Markdown and the children of a JSX element have comments of their own.
  const signs = blocks.map((block, index) => highlighter.structure.commentSigns?.(index ? block.from : from, block.to));
  const { lineComment, blockComment } = (signs.every((other) => other === signs[0]) && signs[0]) || language;
  if (lineComment && (byLine || !blockComment)) return toggleLineComments(store, state, lineComment);
  return !!blockComment && toggleBlockComments(store, state, blockComment, byLine);
}

export const commentCommands = {
  lineComments: (store) => toggleComments(store, true),
  blockComments: (store) => toggleComments(store, false),
} satisfies Record<string, Command>;
