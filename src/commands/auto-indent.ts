import { leadingSpace, MAX_READ_LENGTH } from '../language/indentation.js';
import type { KeyEdit } from '../language/spec.js';
import { indentStyleOf } from '../state/editing/indent-style.js';
import type { EditorState } from '../state/store/state.js';
import type { EditorStore } from '../state/store/store-types.js';
import type { Rope } from '../text/rope.js';
import { breakAt, type RangeEdit } from './edit-ranges.js';

/** When a key reindents its line: the line's start and its old indentation, keyed by the resulting document. */
const lastMoves = /* @__PURE__ */ new WeakMap<Rope, { from: number; indent: string }>();

/** The documents that result from an unindent command. In them, Enter keeps the caret's column. */
const outdented = /* @__PURE__ */ new WeakSet<Rope>();

/** The documents in which a typed `/` has just turned `* ` into the end of a comment. */
const justEnded = /* @__PURE__ */ new WeakSet<Rope>();

/** Notes that the user has just taken indentation away. Returns `isDone`. */
export function noteOutdent(store: EditorStore, isDone: boolean): boolean {
  if (isDone) outdented.add(store.getState().doc);
  return isDone;
}

/** The text of an offset's line before it, unless that is too long to matter. */
export function textBefore({ doc }: EditorState, offset: number): string | undefined {
  const start = doc.lineStart(doc.lineAt(offset));
  return offset - start > MAX_READ_LENGTH ? undefined : doc.slice(start, offset);
}

/** A break at a range, with the start of the new line. With `mayExpand`, two between an opener and its closer. */
export function breakLine(state: EditorState, from: number, to: number, mayExpand?: boolean): RangeEdit {
  const { doc, highlighter, language, options } = state;
  const lineBreak = breakAt(state, from);
  if (!options.autoIndent) return { from, to, insert: lineBreak };
  const before = textBefore(state, from);
  const rest = doc.slice(to, Math.min(to + MAX_READ_LENGTH, doc.lineEnd(doc.lineAt(to))));
  // With the caret in the indentation, the whole line moves down and leaves an empty line behind.
  if (before !== undefined && before === leadingSpace(before) && (before || rest || outdented.has(doc))) {
    return { from: from - before.length, to, insert: lineBreak + before };
  }
  const next = highlighter.structure.newLine(from, to, indentStyleOf(state));
  const inner = lineBreak + next.indent + (next.prefix ?? '');
  if (next.inString) return { from, to, insert: inner };
  const closing = next.closing ?? (mayExpand && options.closeBrackets ? next.missingEnd : undefined);
  const trims = before && (next.prefix || (rest.trim() && language.indentation.layout !== 'fixed'));
  const range = {
    from: from - (trims ? before.length - before.trimEnd().length : 0),
    to: to + leadingSpace(rest).length,
  };
  if (closing === undefined) return { ...range, insert: inner };
  return mayExpand
    ? { ...range, insert: inner + lineBreak + closing, head: inner.length }
    : { ...range, insert: lineBreak + closing };
}

/** The language's own edit for Enter at a caret, if it has one. */
export function languageBreak(state: EditorState, offset: number): KeyEdit | undefined {
  const { doc, highlighter, language, options } = state;
  if (!options.autoIndent) return undefined;
  return language.onEnter?.({
    doc,
    offset,
    lineBreak: breakAt(state, offset),
    isEnclosed(line) {
      const { within, embedded } = highlighter.structure.line(line);
      return !!(within ?? embedded);
    },
  });
}

/** The edit for a typed character that moves its line, such as a closing brace. `onDone` takes the new document. */
export function typeIndented(state: EditorState, offset: number, typed: string) {
  const { doc, highlighter } = state;
  const before = textBefore(state, offset);
  if (before === undefined) return undefined;
  const from = offset - before.length;
  const old = leadingSpace(before);
  // A slash after the `* ` that Enter inserted ends the comment, so the space is removed.
  if (typed === '/' && before === `${old}* ` && highlighter.structure.line(doc.lineAt(offset)).within === 'comment') {
    return {
      edit: { from: offset - 1, to: offset, insert: typed },
      onDone: (after: Rope) => void justEnded.add(after),
    };
  }
  // If more text follows at once, the slash began a path or a tag, so the space is put back.
  if (justEnded.has(doc) && before === `${old}*/` && typed.trim()) {
    return { edit: { from: offset - 1, to: offset, insert: ` /${typed}` } };
  }
  const last = lastMoves.get(doc);
  const earlier = last?.from === from ? last.indent : undefined;
  const indent = highlighter.structure.indentOnTyping(offset, typed, indentStyleOf(state), earlier);
  if (indent === undefined || indent === old) return undefined;
  return {
    edit: { from, to: offset, insert: indent + before.slice(old.length) + typed },
    onDone: (after: Rope) => void lastMoves.set(after, { from, indent: old }),
  };
}
