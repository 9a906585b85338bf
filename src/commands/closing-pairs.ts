import { isLiteral, pairOf } from '../language/brackets.js';
import type { SelectionRange } from '../state/selection/selection.js';
import type { EditorState } from '../state/store/state.js';
import { classify } from '../text/words.js';
import { characterAt, replacing, type RangeEdit } from './edit-ranges.js';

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

function withCloser(range: SelectionRange, typed: string, closer: string | undefined): RangeEdit | undefined {
  if (!closer) return undefined;
  const edit = replacing(range, typed + closer);
  return { ...edit, head: edit.insert.length - closer.length };
}

/** What a typed character does under `closeBrackets`, or `undefined` if it is simply inserted. */
export function typePaired(state: EditorState, range: SelectionRange, typed: string): RangeEdit | undefined {
  const { highlighter, language } = state;
  const { from, to } = range;
  const closer = closerOf(state, typed);
  const closerInLanguage = () => highlighter.structure.closerOnTyping?.(from, typed);
  if (!closer && !pairOf(language, typed)) {
    return typed === '>' && range.empty ? withCloser(range, typed, closerInLanguage()) : undefined;
  }
  if (!range.empty) {
    const ends = { anchor: range.anchor - from + 1, head: range.head - from + 1 };
    return closer ? { from, to, insert: typed, closer, ...ends } : undefined;
  }
  const [before, after] = [characterAt(state, from - 1), characterAt(state, from)];
  const isQuote = closer === typed;
  const inLiteral = from > 0 && isLiteral(highlighter.kindAt(from - 1));
  // Typed over rather than stepped over, so that the run of typing stays one undo step.
  if (after === typed && (isQuote ? inLiteral && !isEscaped(state, from) : !closer))
    return { from, to: to + 1, insert: typed };
  const endsTag = after === '>' || (after === '/' && characterAt(state, from + 1) === '>');
  const startsEndTag = after === '<' && characterAt(state, from + 1) === '/';
  const isFree = /^[\s,;:]?$/.test(after) || pairOf(language, after)?.[1] === after || endsTag || startsEndTag;
  if (!closer || !isFree) return undefined;
  return withCloser(range, typed, isQuote && (inLiteral || classify(before) === 'word') ? closerInLanguage() : closer);
}
