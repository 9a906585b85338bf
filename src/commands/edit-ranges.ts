import { boxCornerAt } from '../state/selection/box-selection.js';
import { headOf } from '../state/rows/coordinates.js';
import { lineBreakAt } from '../state/store/document.js';
import { EditorSelection, SelectionRange } from '../state/selection/selection.js';
import type { EditOrigin, EditorState } from '../state/store/state.js';
import type { EditorStore } from '../state/store/store-types.js';
import { isEditable } from '../state/editing/transaction.js';
import type { Edit } from '../text/change.js';
import { lineBreakText } from '../text/line-breaks.js';

/** What a command does at one range. `anchor` and `head` count from the start of the inserted text. */
export interface RangeEdit extends Edit {
  /** @default the end of the inserted text */
  readonly head?: number;
  readonly anchor?: number;
  /** Keep the text of the range, and put this after it. */
  readonly closer?: string;
  /** Cells of virtual space in which the caret stays. */
  readonly space?: number;
}

/** Makes one edit for each range of the selection, and leaves a range at each. Edits that overlap are cut to fit. */
export function editRanges(
  store: EditorStore,
  editOf: (range: SelectionRange, state: EditorState, index: number) => RangeEdit,
  origin?: EditOrigin,
): boolean {
  const state = store.getState();
  if (!isEditable(state)) return false;
  const edits: Edit[] = [];
  let growth = 0;
  let end = 0;
  const ranges = state.selection.ranges.map((range, index) => {
    const edit = editOf(range, state, index);
    const { insert = '', head = insert.length, anchor = head, space, closer } = edit;
    const from = Math.max(edit.from, end);
    const start = from + growth;
    end = Math.max(from, edit.to ?? from);
    if (closer) edits.push({ from, insert }, { from: end, insert: closer });
    else edits.push({ from, to: end, insert });
    growth += insert.length + (closer?.length ?? from - end);
    return new SelectionRange(start + anchor, start + head, { anchorSpace: space, headSpace: space });
  });
  const isDone = store.dispatch({ edits, selection: new EditorSelection(ranges, state.selection.mainIndex), origin });
  if (isDone && origin && state.selection.box) store.update((after) => keepColumn(state, after));
  return isDone;
}

/** Typing and deleting within the rows of a column selection leave a column of carets. */
function keepColumn(before: EditorState, after: EditorState): EditorState {
  const { box } = before.selection;
  const { ranges, main, mainIndex } = after.selection;
  if (!box || after.selection.box || after.doc.lineCount !== before.doc.lineCount || !main.empty) return after;
  const head = boxCornerAt(after, headOf(main));
  const anchor = { row: box.anchor.row, column: head.column };
  return { ...after, selection: new EditorSelection(ranges, mainIndex, { anchor, head }) };
}

/** Edits the selected rows, with what they hide. Carets end up after inserted text, and selected ranges take it in. */
export function editAround(store: EditorStore, edits: readonly Edit[]): boolean {
  const { selection } = store.getState();
  return store.dispatch({
    edits,
    selection: (change) =>
      selection.mapRanges((range) => {
        const moved = (offset: number) => change.mapOffset(offset, range.empty ? 'after' : 'before');
        return new SelectionRange(moved(range.anchor), moved(range.head));
      }),
    throughFolds: true,
  });
}

/** The cells of virtual space before a range. */
export function spaceBefore({ anchor, head, anchorSpace = 0, headSpace = 0 }: SelectionRange): number {
  return anchor === head ? Math.min(anchorSpace, headSpace) : anchor < head ? anchorSpace : headSpace;
}

/** Whether a range selects any text or any virtual space. */
export function hasWidth(range: SelectionRange): boolean {
  return !range.empty || range.anchorSpace !== range.headSpace;
}

/** Puts text in place of a range, after the spaces that its virtual space stands for. */
export function replacing(range: SelectionRange, text: string): RangeEdit & { insert: string } {
  const padding = /^[^\r\n]/.test(text) ? ' '.repeat(spaceBefore(range)) : '';
  return { from: range.from, to: range.to, insert: padding + text };
}

export function breakAt(state: EditorState, offset: number): string {
  return lineBreakText[lineBreakAt(state, offset)];
}

/** Converts the line breaks of incoming text to those used at an offset, or to spaces in a single-line field. */
export function adoptText(state: EditorState, text: string, offset: number): string {
  return /[\r\n]/.test(text)
    ? text.replace(/\r\n?|\n/g, state.options.singleLine ? ' ' : breakAt(state, offset))
    : text;
}

/** The character at an offset, or an empty string outside the document. */
export function characterAt({ doc }: EditorState, offset: number): string {
  return offset >= 0 && offset < doc.length ? doc.slice(offset, offset + 1) : '';
}

export function isLineEnd(state: EditorState, offset: number): boolean {
  return '\r\n'.includes(characterAt(state, offset));
}

export function textArgument(id: string, argument: unknown): string {
  if (typeof argument !== 'string') throw new TypeError(`The command "${id}" needs a string as its argument.`);
  return argument;
}
