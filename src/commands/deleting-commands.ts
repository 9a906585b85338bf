import { leadingSpace, shallower } from '../language/indentation.js';
import { indentStyleOf, keepIndentStyle } from '../state/editing/indent-style.js';
import { placeAtViewPosition } from '../state/rows/coordinates.js';
import { boxCornerAt, unwrapped } from '../state/selection/box-selection.js';
import { SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { Change } from '../text/change.js';
import { nextGraphemeBoundary, previousGraphemeBoundary } from '../text/graphemes.js';
import { noteOutdent, textBefore } from './auto-indent.js';
import { closerOf } from './closing-pairs.js';
import { subwordBoundary, wordBoundary } from '../text/words.js';
import { characterAt, editRanges, hasWidth, isLineEnd, spaceBefore } from './edit-ranges.js';
import { rowAround, selectedBlocks } from './line-blocks.js';

/** Deletes what is selected or, where nothing is, from each caret to where `reach` leads. */
function deleting(direction: 1 | -1, reach: (state: EditorState, offset: number) => number): Command {
  return (store) => {
    const { ranges, box } = store.getState().selection;
    const isSelected = ranges.some(hasWidth);
    return editRanges(
      store,
      (range, state) => {
        const { from, to } = range;
        const space = spaceBefore(range);
        if (isSelected) return { from, to, space: isLineEnd(state, to) ? space : 0 };
        if (space && direction < 0) return { from, space: space - 1 };
        // A column of carets keeps its rows apart.
        if (box && ranges.length > 1 && isLineEnd(state, direction > 0 ? to : from - 1)) return { from, space };
        if (space && (ranges.length > 1 || to === state.doc.length)) return { from, space };
        const far = reach(state, from);
        if (direction > 0) return { from, to: far, insert: ' '.repeat(space) };
        const isEmptyPair = far === from - 1 && closerOf(state, characterAt(state, far)) === characterAt(state, to);
        return { from: far, to: isEmptyPair ? to + 1 : to };
      },
      'deleting',
    );
  };
}

/** Deletes the rows that the selection touches. Each caret keeps its column in the row that moves up. */
export function deleteRows(store: EditorStore): boolean {
  const state = store.getState();
  const edits = selectedBlocks(state).map(({ from, to, next }) => ({
    // The last row has no break of its own, so it takes the one before it.
    from: next === to && from > 0 ? rowAround(state, from - 1).to : from,
    to: next,
  }));
  const change = Change.of(state.doc, edits);
  if (!store.dispatch({ edits: change, throughFolds: true })) return false;
  const after = unwrapped(store.getState());
  // A filter has made other edits, and has placed the carets for those.
  if (after.doc.length !== change.after.length) return true;
  // From the ranges as they were, since the deletion merges those of neighbouring rows.
  const selection = state.selection.mapRanges(({ from, head }) => {
    const { row } = boxCornerAt(after, change.mapOffset(from, 'before'));
    return new SelectionRange(placeAtViewPosition(after, { row, column: boxCornerAt(state, head).column }).offset);
  });
  store.dispatch({ selection });
  return true;
}

/** The indentation before an offset, if nothing else is. A column of carets and a field of one line have none. */
function indentBefore(state: EditorState, offset: number): string | undefined {
  const before = state.selection.box || state.options.singleLine ? '' : textBefore(state, offset);
  return before && before === leadingSpace(before) ? before : undefined;
}

const deleteLevel = /* @__PURE__ */ deleting(-1, (state, offset) => {
  const indent = indentBefore(state, offset);
  if (!indent) return previousGraphemeBoundary(state.doc, offset);
  return offset - indent.length + shallower(indent, indentStyleOf(state)).length;
});

export const deletingCommands = {
  /** One level in indentation, and elsewhere one character. */
  backspaceIndent(store) {
    const state = store.getState();
    const isInIndent = !!indentBefore(state, state.selection.main.head);
    if (isInIndent) keepIndentStyle(store);
    const isDone = deleteLevel(store) !== false;
    return isInIndent ? noteOutdent(store, isDone) : isDone;
  },
  deleteLine: deleteRows,
  backspaceChar: /* @__PURE__ */ deleting(-1, ({ doc }, offset) => previousGraphemeBoundary(doc, offset)),
  deleteChar: /* @__PURE__ */ deleting(1, ({ doc }, offset) => nextGraphemeBoundary(doc, offset)),
  backspaceWord: /* @__PURE__ */ deleting(-1, ({ doc, language }, offset) =>
    wordBoundary(doc, offset, 'backward', language.wordCharacters),
  ),
  deleteWord: /* @__PURE__ */ deleting(1, ({ doc, language }, offset) =>
    wordBoundary(doc, offset, 'forward', language.wordCharacters),
  ),
  backspaceSubword: /* @__PURE__ */ deleting(-1, ({ doc, language }, offset) =>
    subwordBoundary(doc, offset, 'backward', language.wordCharacters),
  ),
  deleteSubword: /* @__PURE__ */ deleting(1, ({ doc, language }, offset) =>
    subwordBoundary(doc, offset, 'forward', language.wordCharacters),
  ),
  backspaceToLineStart: /* @__PURE__ */ deleting(-1, ({ doc }, offset) =>
    Math.min(doc.lineStart(doc.lineAt(offset)), previousGraphemeBoundary(doc, offset)),
  ),
  deleteToLineEnd: /* @__PURE__ */ deleting(1, ({ doc }, offset) =>
    Math.max(doc.lineEnd(doc.lineAt(offset)), nextGraphemeBoundary(doc, offset)),
  ),
} satisfies Record<string, Command>;
