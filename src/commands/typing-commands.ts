import { leadingSpace, shallower, tabAt } from '../language/indentation.js';
import { indentStyleOf, keepIndentStyle } from '../state/editing/indent-style.js';
import { isEditable } from '../state/editing/transaction.js';
import { boxCornerAt } from '../state/selection/box-selection.js';
import { EditorSelection, type SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { splitGraphemes } from '../text/cells.js';
import { nextGraphemeBoundary } from '../text/graphemes.js';
import { breakLine, languageBreak, noteOutdent, typeIndented } from './auto-indent.js';
import { typePaired } from './closing-pairs.js';
import {
  adoptText,
  editAround,
  editRanges,
  isLineEnd,
  replacing,
  spaceBefore,
  textArgument,
  type RangeEdit,
} from './edit-ranges.js';
import { checkLineCount, selectedBlocks, selectedLines } from './line-blocks.js';

function type(state: EditorState, range: SelectionRange, typed: string): RangeEdit {
  const { doc, options, overwrite } = state;
  const edit = replacing(range, adoptText(state, typed, range.from));
  let { to } = range;
  if (overwrite && range.empty) {
    for (const grapheme of splitGraphemes(typed)) {
      if (!/[\r\n]/.test(grapheme) && !isLineEnd(state, to)) to = nextGraphemeBoundary(doc, to);
    }
    return { ...edit, to };
  }
  return (typed.length === 1 && options.closeBrackets && typePaired(state, range, typed)) || edit;
}

function insertText(store: EditorStore, typed: string): boolean {
  const state = store.getState();
  const { options, overwrite, selection } = state;
  const { main } = selection;
  const isPlain = (edit: RangeEdit) => edit.insert === typed && edit.from === edit.to;
  const mayIndent = options.autoIndent && !overwrite && typed.length === 1 && selection.ranges.length === 1;
  const moved =
    mayIndent && isEditable(state) && isPlain(type(state, main, typed)) && typeIndented(state, main.to, typed);
  const isDone = editRanges(store, (range) => (moved ? moved.edit : type(state, range, typed)), 'typing');
  if (isDone && moved) moved.onDone?.(store.getState().doc);
  return isDone;
}

function insertBreak(store: EditorStore, state: EditorState): boolean {
  const { ranges } = state.selection;
  const own = ranges.map((range) => (range.empty ? languageBreak(state, range.from) : undefined));
  if (ranges.length === 1 && own[0]?.further?.length) {
    const { further, ...edit } = own[0];
    const selection = EditorSelection.single(edit.from + (edit.insert?.length ?? 0));
    return store.dispatch({ edits: [edit, ...further], selection, throughFolds: true });
  }
  return editRanges(store, ({ from, to }, _, index) => own[index] ?? breakLine(state, from, to, true));
}

/** A command that makes lines or indents them, which a field of one line leaves to the page. */
export function multiline(command: (store: EditorStore, state: EditorState) => boolean): Command {
  return (store) => {
    const state = store.getState();
    return isEditable(state) && !state.options.singleLine && command(store, state);
  };
}

function indentLines(store: EditorStore, state: EditorState): boolean {
  const style = indentStyleOf(state);
  keepIndentStyle(store);
  const lines = selectedLines(state);
  const edits = lines
    .filter(({ text }) => text || lines.length === 1)
    .map(({ from, text }) => ({
      // Spaces before a tab, or a tab after spaces, would be swallowed by the tab stop.
      from: from + (style.insertSpaces ? leadingSpace(text).lastIndexOf('\t') + 1 : 0),
      insert: tabAt(0, style),
    }));
  return editAround(store, edits);
}

export const typingCommands = {
  insertText: (store, argument) => insertText(store, textArgument('insertText', argument)),
  insertBreak: /* @__PURE__ */ multiline(insertBreak),
  indentSelection: /* @__PURE__ */ multiline((store, state) => {
    if (!state.selection.ranges.every((range) => range.empty)) return indentLines(store, state);
    const style = indentStyleOf(state);
    keepIndentStyle(store);
    return editRanges(store, (range) => {
      const { column } = boxCornerAt(state, { offset: range.from, space: spaceBefore(range) });
      return replacing(range, tabAt(column, style));
    });
  }),
  indentLines: /* @__PURE__ */ multiline(indentLines),
  unindentSelection: /* @__PURE__ */ multiline((store, state) => {
    const style = indentStyleOf(state);
    keepIndentStyle(store);
    const edits = selectedLines(state).map(({ from, text }) => {
      const indent = leadingSpace(text);
      return { from: from + shallower(indent, style).length, to: from + indent.length };
    });
    return noteOutdent(store, editAround(store, edits));
  }),
  /** Gives the selected lines the indentation that the language would. */
  reindent: /* @__PURE__ */ multiline((store, state) => {
    const { doc, highlighter } = state;
    const runs = selectedBlocks(state).map((block) => {
      checkLineCount(state, block);
      return [doc.lineAt(block.from), doc.lineAt(block.to)] as const;
    });
    const edits = highlighter.structure.reindent?.(runs, indentStyleOf(state)) ?? [];
    return edits.length > 0 && editAround(store, edits);
  }),
  toggleOverwrite: (store) => store.update((state) => ({ ...state, overwrite: !state.overwrite })),
} satisfies Record<string, Command>;
