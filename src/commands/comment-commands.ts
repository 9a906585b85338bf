import { leadingSpace } from '../language/indentation.js';
import type { Delimiters } from '../language/spec.js';
import { EditorSelection, SelectionRange } from '../state/selection.js';
import type { EditorState } from '../state/state.js';
import type { Command, EditorStore } from '../state/store-types.js';
import type { Edit } from '../text/change.js';
import type { TextRange } from '../text/positions.js';
import { editAround } from './edit-ranges.js';
import { rowAround, selectedBlocks, selectedLines } from './line-blocks.js';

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

/** The edits that take away the marks at the ends of a range, or just outside them, or else add them. */
function blockEdits({ doc }: EditorState, range: TextRange, [open, close]: Delimiters): [Edit, Edit] {
  const text = doc.slice(range.from, range.to);
  const from = range.to - text.trimStart().length;
  const to = from + text.trim().length;
  const inner = doc.slice(from, to);
  if (inner.startsWith(open) && inner.indexOf(close, open.length) === Math.max(0, inner.length - close.length)) {
    const start = from + open.length + (inner[open.length] === ' ' ? 1 : 0);
    const end = to - close.length - (inner.at(-close.length - 1) === ' ' ? 1 : 0);
    return [
      { from, to: start },
      { from: Math.max(start, end), to },
    ];
  }
  const before = doc.slice(Math.max(0, from - open.length - 1), from);
  const after = doc.slice(to, Math.min(doc.length, to + close.length + 1));
  const opening = [`${open} `, open].find((mark) => before.endsWith(mark));
  const closing = [` ${close}`, close].find((mark) => after.startsWith(mark));
  return opening && closing
    ? [
        { from: from - opening.length, to: from },
        { from: to, to: to + closing.length },
      ]
    : [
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
    const pair = blockEdits(state, target, marks);
    const last = edits.at(-1);
    if (!last || pair[0].from >= (last.to ?? last.from)) edits.push(...pair);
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
  const { doc, highlighter, language } = state;
  const blocks = selectedBlocks(state);
  const [first, last] = [blocks[0]!.from, blocks.at(-1)!.to].map((at) => highlighter.embeddedSigns?.(doc.lineAt(at)));
  // A script in a page, or a fence in Markdown, has comments of its own.
  const { lineComment, blockComment } = (first === last && first) || language;
  if (lineComment && (byLine || !blockComment)) return toggleLineComments(store, state, lineComment);
  return !!blockComment && toggleBlockComments(store, state, blockComment, byLine);
}

export const commentCommands = {
  lineComments: (store) => toggleComments(store, true),
  blockComments: (store) => toggleComments(store, false),
} satisfies Record<string, Command>;
