import { isLiteral, pairOf } from '../language/brackets.js';
import { closesBlock, deeper, indentAt, leadingSpace, reindented, shallower, tabAt } from '../language/indentation.js';
import { boxCornerAt } from '../state/selection/box-selection.js';
import type { SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import type { Command, EditorStore } from '../state/store/store-types.js';
import { isEditable } from '../state/editing/transaction.js';
import { splitGraphemes } from '../text/cells.js';
import { nextGraphemeBoundary } from '../text/graphemes.js';
import { classify } from '../text/words.js';
import {
  adoptText,
  breakAt,
  characterAt,
  editAround,
  editRanges,
  isLineEnd,
  replacing,
  spaceBefore,
  textArgument,
  type RangeEdit,
} from './edit-ranges.js';
import { selectedLines } from './line-blocks.js';

/** What closes a bracket or a quote, where `closeBrackets` is on. */
export function closerOf({ language, options }: EditorState, opener: string): string | undefined {
  if (!options.closeBrackets || opener.length !== 1) return undefined;
  return language.quotes.includes(opener) ? opener : language.brackets.find(([open]) => open === opener)?.[1];
}

function isEscaped(state: EditorState, offset: number): boolean {
  let start = offset;
  while (characterAt(state, start - 1) === '\\') start--;
  return (offset - start) % 2 === 1;
}

function typePaired(state: EditorState, range: SelectionRange, typed: string): RangeEdit | undefined {
  const { from, to } = range;
  const closer = closerOf(state, typed);
  if (!closer && !pairOf(state.language, typed)) return undefined;
  if (!range.empty) {
    const ends = { anchor: range.anchor - from + 1, head: range.head - from + 1 };
    return closer ? { from, to, insert: typed, closer, ...ends } : undefined;
  }
  const [before, after] = [characterAt(state, from - 1), characterAt(state, from)];
  const isQuote = closer === typed;
  const inLiteral = from > 0 && isLiteral(state.highlighter.kindAt(from - 1));
  // Typed over rather than stepped over, so that the run of typing stays one undo step.
  if (after === typed && (isQuote ? inLiteral && !isEscaped(state, from) : !closer))
    return { from, to: to + 1, insert: typed };
  const isFree = /^[\s,;:]?$/.test(after) || pairOf(state.language, after)?.[1] === after;
  if (!closer || !isFree || (isQuote && (inLiteral || classify(before) === 'word'))) return undefined;
  const edit = replacing(range, typed + closer);
  return { ...edit, head: edit.insert.length - 1 };
}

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
  if (typed.length !== 1) return edit;
  const paired = options.closeBrackets && typePaired(state, range, typed);
  if (paired) return paired;
  const mayIndent = options.autoIndent && range.empty && edit.insert === typed && state.selection.ranges.length === 1;
  const moved = mayIndent && reindented(state.highlighter, to, typed, options);
  if (!moved || moved.indent === moved.old) return edit;
  return { from: moved.from, to, insert: moved.indent + doc.slice(moved.from + moved.old.length, to) + typed };
}

/** A break at a range, with the indentation of the new line. Between an opener and its closer, two. */
export function breakLine(state: EditorState, from: number, to: number, mayExpand?: boolean): RangeEdit {
  const { doc, highlighter, options } = state;
  const lineBreak = breakAt(state, from);
  if (!options.autoIndent) return { from, to, insert: lineBreak };
  const { indent, opens } = indentAt(highlighter, from);
  const outer = lineBreak + indent;
  const inner = opens ? lineBreak + deeper(indent, options) : outer;
  const rest = doc.slice(to, Math.min(to + 200, doc.lineEnd(doc.lineAt(to))));
  if (!opens || !closesBlock(highlighter, rest)) return { from, to, insert: inner };
  const insert = mayExpand ? inner + outer : outer;
  return { from, to: to + leadingSpace(rest).length, insert, head: inner.length };
}

/** A command that makes lines or indents them, which a field of one line leaves to the page. */
export function multiline(command: (store: EditorStore, state: EditorState) => boolean): Command {
  return (store) => {
    const state = store.getState();
    return isEditable(state) && !state.options.singleLine && command(store, state);
  };
}

function indentLines(store: EditorStore, state: EditorState): boolean {
  const { options } = state;
  const lines = selectedLines(state);
  const edits = lines
    .filter(({ text }) => text || lines.length === 1)
    .map(({ from, text }) => ({
      // Spaces before a tab, or a tab after spaces, would be swallowed by the tab stop.
      from: from + (options.insertSpaces ? leadingSpace(text).lastIndexOf('\t') + 1 : 0),
      insert: tabAt(0, options),
    }));
  return editAround(store, edits);
}

export const typingCommands = {
  insertText(store, argument) {
    const typed = textArgument('insertText', argument);
    return editRanges(store, (range, state) => type(state, range, typed), 'typing');
  },
  insertBreak: /* @__PURE__ */ multiline((store, state) =>
    editRanges(store, ({ from, to }) => breakLine(state, from, to, true)),
  ),
  indentSelection: /* @__PURE__ */ multiline((store, state) => {
    const { options, selection } = state;
    if (selection.ranges.every((range) => range.empty)) {
      return editRanges(store, (range) => {
        const { column } = boxCornerAt(state, { offset: range.from, space: spaceBefore(range) });
        return replacing(range, tabAt(column, options));
      });
    }
    return indentLines(store, state);
  }),
  indentLines: /* @__PURE__ */ multiline(indentLines),
  unindentSelection: /* @__PURE__ */ multiline((store, state) =>
    editAround(
      store,
      selectedLines(state).map(({ from, text }) => {
        const indent = leadingSpace(text);
        return { from: from + shallower(indent, state.options).length, to: from + indent.length };
      }),
    ),
  ),
  toggleOverwrite: (store) => store.update((state) => ({ ...state, overwrite: !state.overwrite })),
} satisfies Record<string, Command>;
