import { leadingSpace } from '../language/indentation.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import type { Edit } from '../text/change.js';
import { breakLine } from './auto-indent.js';
import { breakAt, editRanges } from './edit-ranges.js';
import { linesIn, rowAround, selectedBlocks } from './line-blocks.js';
import { wordRange } from './selection-commands.js';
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

/** Copies each selected range after itself, and the row of each caret below itself. The copy ends up selected. */
function duplicate(store: EditorStore, wholeRows: boolean): boolean {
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
    const insert = doc.sliceRope(from, to).replace(0, 0, breakAt(state, to));
    edits.push({ from: to, insert });
    growth += insert.length;
    return inside.map((range) => new SelectionRange(range.anchor + growth, range.head + growth, range));
  });
  return store.dispatch({ edits, selection: new EditorSelection(ranges, selection.mainIndex) });
}

export const lineCommands = {
  moveLineUp: /* @__PURE__ */ moveLines(-1),
  moveLineDown: /* @__PURE__ */ moveLines(1),
  duplicateSelection: (store) => duplicate(store, false),
  duplicateLine: (store) => duplicate(store, true),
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
  /** To upper case if any letter is in lower case, else to lower. A caret stands for its word. */
  toggleCase(store) {
    const state = store.getState();
    const { doc, selection } = state;
    const targets = selection.mapRanges((range) => (range.empty && !selection.box ? wordRange(range, state) : range));
    const texts = targets.ranges.map(({ from, to }) => doc.slice(from, to));
    const toUpper = texts.some((text) => text !== text.toUpperCase());
    const edits = targets.ranges.flatMap(({ from, to }, index) => {
      const insert = toUpper ? texts[index]!.toUpperCase() : texts[index]!.toLowerCase();
      return insert === texts[index] ? [] : { from, to, insert };
    });
    return store.dispatch({
      edits,
      selection: (change) =>
        selection.mapRanges((range) => {
          // An offset inside a word keeps its distance from the word's start.
          const moved = (offset: number) => {
            const { from, to, newFrom, newTo } = change.section(change.sectionIndexAt(offset));
            return from < offset && offset < to ? Math.min(newFrom + offset - from, newTo) : change.mapOffset(offset);
          };
          return new SelectionRange(moved(range.anchor), moved(range.head), range);
        }),
    });
  },
} satisfies Record<string, Command>;
