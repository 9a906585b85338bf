import { ifLoaded } from '../../text/page.js';
import type { Hint, HintRequest } from './hint.js';

/** How far to each side of the caret words are gathered, so that the cost does not grow with the document. */
const REACH = 30_000;

/** Longer runs of letters are data, not names. */
export const MAX_WORD_LENGTH = 100;

/** Matches whole words, given the language's extra word characters. */
export function wordPattern(wordCharacters: string): RegExp {
  return new RegExp(`[\\p{L}\\p{N}\\p{M}_${wordCharacters.replace(/[\\\]^[-]/g, '\\$&')}]+`, 'gu');
}

/** The words around the caret, nearest first, and then the language's keywords. */
export function documentHints({
  state: { doc, language },
  from,
  to,
}: Pick<HintRequest, 'state' | 'from' | 'to'>): Hint[] {
  const distances = new Map<string, number>();
  // Of a file, whatever is in memory will do.
  for (const reach of [REACH, REACH / 30]) {
    const [start, end] = [Math.max(0, from - reach), Math.min(doc.length, to + reach)];
    const text = ifLoaded(() => doc.slice(start, end));
    if (text === undefined) continue;
    for (const { 0: word, index } of text.matchAll(wordPattern(language.wordCharacters))) {
      const [wordFrom, wordTo] = [start + index, start + index + word.length];
      const mayBeCut = (wordFrom === start && start > 0) || (wordTo === end && end < doc.length);
      const isTyped = wordFrom <= to && wordTo >= to;
      if (mayBeCut || isTyped || word.length < 2 || word.length > MAX_WORD_LENGTH || /^\d/.test(word)) continue;
      distances.set(word, Math.min(distances.get(word) ?? Infinity, Math.abs(wordFrom - from)));
    }
    break;
  }
  const keywords = new Set(language.keywords);
  const words = [...distances].sort((a, b) => a[1] - b[1]).map(([word]) => word);
  return [...new Set([...words, ...keywords])].map((label) => ({
    label,
    kind: keywords.has(label) ? 'keyword' : 'word',
  }));
}
