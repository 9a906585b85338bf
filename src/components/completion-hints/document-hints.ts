import type { LanguageSpec } from '../../language/spec.js';
import { ifLoaded } from '../../text/page.js';
import { Rope } from '../../text/rope.js';
import type { Hint, HintRequest } from './hint.js';

/** How far to each side of the caret words are gathered, so that the cost does not grow with the document. */
const REACH = 30_000;

/** Longer runs of letters are data, not names. */
export const MAX_WORD_LENGTH = 100;

/** Matches whole words, given the language's extra word characters. */
const wordPattern = (wordCharacters: string) =>
  new RegExp(`[\\p{L}\\p{N}\\p{M}_${wordCharacters.replace(/[\\\]^[-]/g, '\\$&')}]+`, 'gu');

const backwardPatterns = /* @__PURE__ */ new Map<string, RegExp>();

/** The word, or the start of one, with which a text ends. */
export function lastWordOf(text: string, wordCharacters: string): string {
  const pattern =
    backwardPatterns.get(wordCharacters) ?? new RegExp(`(?<=(${wordPattern(wordCharacters).source}))`, 'uy');
  backwardPatterns.set(wordCharacters, pattern);
  pattern.lastIndex = text.length;
  return pattern.exec(text)?.[1] ?? '';
}

/** Whether a language colours its keywords alike in both cases, as SQL does. */
export function ignoresCase(language: LanguageSpec): boolean {
  const kindOf = (text: string) => language.highlight(Rope.from(text), language, () => {}).kindAt(0);
  const word = language.keywords.find((keyword) => /^[a-z]+$/i.test(keyword) && kindOf(keyword) === 'keyword');
  return !!word && kindOf(word.toUpperCase()) === kindOf(word.toLowerCase());
}

/** Returns a keyword in the case, upper or lower, in which its prefix was typed. */
function inCaseOf(prefix: string, keyword: string): string {
  if (!prefix || !keyword.toLowerCase().startsWith(prefix.toLowerCase())) return keyword;
  const rest = keyword.slice(prefix.length);
  return prefix + (prefix === prefix.toUpperCase() ? rest.toUpperCase() : rest.toLowerCase());
}

/** The words around the caret, nearest first, and then the language's keywords. */
export function documentHints({
  state: { doc, language },
  from,
  to,
}: Pick<HintRequest, 'state' | 'from' | 'to'>): Hint[] {
  const prefix = ifLoaded(() => doc.slice(from, to)) ?? '';
  const distances = new Map<string, number>();
  // In a paged file, try a shorter reach if the longer one is not in memory.
  for (const reach of [REACH, REACH / 30]) {
    const [start, end] = [Math.max(0, from - reach), Math.min(doc.length, to + reach)];
    const text = ifLoaded(() => doc.slice(start, end));
    if (text === undefined) continue;
    for (const { 0: word, index } of text.matchAll(wordPattern(language.wordCharacters))) {
      const [wordFrom, wordTo] = [start + index, start + index + word.length];
      const mayBeCut = (wordFrom === start && start > 0) || (wordTo === end && end < doc.length);
      const isTyped = wordFrom <= to && wordTo >= to;
      // A name of one letter is offered only if it equals the prefix, to show that the word may be complete.
      const isNoise = word.length < 2 && word !== prefix;
      if (mayBeCut || isTyped || isNoise || word.length > MAX_WORD_LENGTH || /^\d/.test(word)) continue;
      distances.set(word, Math.min(distances.get(word) ?? Infinity, Math.abs(wordFrom - from)));
    }
    break;
  }
  const keywords = new Set(
    ignoresCase(language) ? language.keywords.map((keyword) => inCaseOf(prefix, keyword)) : language.keywords,
  );
  const words = [...distances].sort((a, b) => a[1] - b[1]).map(([word]) => word);
  return [...new Set([...words, ...keywords])].map((label) => ({
    label,
    kind: keywords.has(label) ? 'keyword' : 'word',
  }));
}
