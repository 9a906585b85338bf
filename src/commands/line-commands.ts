import { indentOfLine, leadingSpace } from '../language/indentation.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import type { Edit } from '../text/change.js';
import { breakLine } from './auto-indent.js';
import { breakAt, editRanges, type RangeEdit } from './edit-ranges.js';
import { firstIndexWhere, type TextRange } from '../text/positions.js';
import { blocksOrAll, linesIn, rowAround, rowsIn, selectedBlocks } from './line-blocks.js';
import { multiline } from './typing-commands.js';

/** Moves the neighbouring row to the other side, which costs the same however many rows are selected. */
function moveLines(direction: 1 | -1): Command {
  return multiline((store, state) => {
    const { doc } = state;
    const edits: Edit[] = [];
    const ranges: SelectionRange[] = [];
    const moves = [];
    for (const { from, to, next, ranges: inside } of selectedBlocks(state)) {
      if (direction < 0 ? from === 0 : next === to) return false;
      const other = rowAround(state, direction < 0 ? from - 1 : next);
      const text = doc.sliceRope(other.from, other.to);
      if (direction < 0) {
        edits.push({ from: other.from, to: from }, { from: to, insert: doc.sliceRope(other.to, from).concat(text) });
      } else {
        edits.push({ from, insert: text.concat(doc.sliceRope(to, next)) }, { from: to, to: other.to });
      }
      const by = direction < 0 ? other.from - from : other.to - to;
      moves.push({ from, to, by }, { ...other, by: direction < 0 ? to - other.to : from - next });
      const shifted = (offset: number) => Math.min(offset + by, doc.length);
      for (const range of inside) ranges.push(new SelectionRange(shifted(range.anchor), shifted(range.head), range));
    }
    const selection = new EditorSelection(ranges, state.selection.mainIndex);
    return store.dispatch({ edits, selection, moves, throughFolds: true });
  });
}

/** Copies each selected range after itself, and the row of each caret beside itself. The copy ends up selected. */
function duplicate(store: EditorStore, wholeRows: boolean, direction: 1 | -1 = 1): boolean {
  const state = store.getState();
  const { doc, selection } = state;
  if (!wholeRows && selection.ranges.some((range) => !range.empty)) {
    return editRanges(store, ({ from, to, anchor, head }) => ({
      from: to,
      insert: doc.sliceRope(from, to),
      anchor: anchor - from,
      head: head - from,
    }));
  }
  if (state.options.singleLine) return false;
  const edits: Edit[] = [];
  let growth = 0;
  const ranges = selectedBlocks(state).flatMap(({ from, to, ranges: inside }) => {
    const at = direction > 0 ? 0 : to - from;
    const insert = doc.sliceRope(from, to).replace(at, at, breakAt(state, to));
    const shift = growth + (direction > 0 ? insert.length : 0);
    edits.push({ from: direction > 0 ? to : from, insert });
    growth += insert.length;
    return inside.map((range) => new SelectionRange(range.anchor + shift, range.head + shift, range));
  });
  return store.dispatch({ edits, selection: new EditorSelection(ranges, selection.mainIndex) });
}

/** Orders the selected rows, or all of them, as people read them: `a2` comes before `a10`. The breaks stay in place. */
function sortLines(direction: 1 | -1): Command {
  return multiline((store, state) => {
    const { doc, selection } = state;
    const { compare } = new Intl.Collator(undefined, { numeric: true });
    const edits: Edit[] = [];
    const moves: (TextRange & { by: number })[] = [];
    for (const block of blocksOrAll(state)) {
      const rows = rowsIn(state, block);
      // The break that ends a document is no line to sort.
      if (rows.at(-1)!.from === doc.length) rows.pop();
      const sorted = [...rows].sort((a, b) => direction * compare(a.text, b.text));
      if (sorted.every((row, index) => row === rows[index])) continue;
      let insert = '';
      sorted.forEach(({ from, to, text }, index) => {
        moves.push({ from, to, by: block.from + insert.length - from });
        insert += text + doc.slice(rows[index]!.to, rows[index + 1]?.from ?? rows[index]!.to);
      });
      edits.push({ from: block.from, to: rows.at(-1)!.to, insert });
    }
    moves.sort((a, b) => a.from - b.from);
    // A caret goes with its row. A range takes in all the rows that it touched.
    const moved = selection.mapRanges(({ from, to, empty }) => {
      const [first, last] = [rowAround(state, from), rowAround(state, Math.max(from, to - 1))];
      if (!empty) return new SelectionRange(first.from, Math.max(to, last.to));
      const move = moves[firstIndexWhere(moves.length, (index) => moves[index]!.to >= from)];
      return new SelectionRange(from + (move && move.from <= from ? move.by : 0));
    });
    return edits.length > 0 && store.dispatch({ edits, selection: moved, moves, throughFolds: true });
  });
}

export const lineCommands = {
  moveLineUp: /* @__PURE__ */ moveLines(-1),
  moveLineDown: /* @__PURE__ */ moveLines(1),
  duplicateSelection: (store) => duplicate(store, false),
  duplicateLine: (store) => duplicate(store, true),
  duplicateLineUp: (store) => duplicate(store, true, -1),
  splitLine: /* @__PURE__ */ multiline((store, state) =>
    editRanges(store, ({ from, to }) => ({ ...breakLine(state, from, to), head: 0 })),
  ),
  startNewLine: /* @__PURE__ */ multiline((store, state) => {
    let done = -1;
    return editRanges(store, ({ head }) => {
      const { to } = rowAround(state, head);
      return done === to ? { from: to } : breakLine(state, (done = to), to);
    });
  }),
  startNewLineAbove: /* @__PURE__ */ multiline((store, state) => {
    const { doc } = state;
    let last: { row: number; again: RangeEdit } | undefined;
    return editRanges(store, ({ head }) => {
      const { from } = rowAround(state, head);
      if (last?.row === from) return last.again;
      const line = doc.lineAt(from);
      const end = from && doc.lineEnd(line - 1);
      // Below code, the line starts as Enter would start it. Else it is indented like the row.
      const isBelowCode = from > 0 && doc.lineStart(line - 1) + indentOfLine(doc, line - 1).length < end;
      const [indent, lineBreak] = [state.options.autoIndent ? indentOfLine(doc, line) : '', breakAt(state, from)];
      // A second caret in the row joins the first.
      last = { row: from, again: isBelowCode ? { from: end } : { from, head: -lineBreak.length } };
      return isBelowCode ? breakLine(state, end, end) : { from, insert: indent + lineBreak, head: indent.length };
    });
  }),
  /** One space takes the place of each break and the white space around it. */
  joinLines: /* @__PURE__ */ multiline((store, state) => {
    const { doc, selection } = state;
    const joints = new Map<number, Edit>();
    for (const range of selection.ranges) {
      const [top, bottom] = [doc.lineAt(range.from), doc.lineAt(Math.max(range.from, range.to - 1))];
      // A row with a collapsed fold is joined with the next row, not with a line that it hides.
      const first = top < bottom ? top : doc.lineAt(rowAround(state, range.from).to);
      const last = Math.min(Math.max(first + 1, bottom), doc.lineCount - 1);
      const lines = linesIn(state, { from: doc.lineStart(first), to: doc.lineEnd(last) });
      let hasText = false;
      lines.reduce((above, line) => {
        const kept = above.text.trimEnd().length;
        const indent = leadingSpace(line.text).length;
        hasText ||= kept > 0;
        const insert = hasText && indent < line.text.length ? ' ' : '';
        joints.set(line.from, { from: kept ? above.from + kept : above.to, to: line.from + indent, insert });
        return line;
      });
    }
    const edits = [...joints.values()];
    const { empty } = selection.main;
    const joint = selection.ranges.length === 1 && empty ? edits[0]?.from : undefined;
    return store.dispatch({
      edits,
      selection: (change) => (joint === undefined ? selection.map(change) : EditorSelection.single(joint)),
      throughFolds: true,
    });
  }),
  /** Takes the selected lines, or all of them if nothing is selected. */
  trimTrailingWhitespace(store) {
    const state = store.getState();
    const edits = blocksOrAll(state)
      .flatMap((block) => linesIn(state, block))
      .flatMap(({ from, to, text }) => {
        const kept = text.search(/(?<![ \t])[ \t]+$/);
        return kept < 0 ? [] : { from: from + kept, to };
      });
    return store.dispatch({ edits, throughFolds: true });
  },
  sortLines: /* @__PURE__ */ sortLines(1),
  sortLinesDescending: /* @__PURE__ */ sortLines(-1),
} satisfies Record<string, Command>;
