import { splitLines } from '../text/line-breaks.js';
import { GuardedTokenizer, headOf } from './line-tokens.js';
import type { LanguageSpec } from './spec.js';
import type { Token } from './tokenizer.js';

/**
 * The tokens of each line of a text, as the editor colours it. They cover their line in order.
 * A line on which the tokenizer fails is plain, and the first such failure goes to `onError`.
 */
export function tokenize(
  text: string,
  language: LanguageSpec,
  onError: (error: Error) => void = console.error,
): (readonly Token[])[] {
  if (typeof text !== 'string') throw new TypeError('The text to tokenize must be a string.');
  if (!language?.tokenizer) throw new TypeError('tokenize needs a language spec, such as `await loadLanguage(name)`.');
  const tokenizer = new GuardedTokenizer(language, onError);
  let state = tokenizer.startState();
  return splitLines(text).map((line) => {
    const head = headOf(line.length, (from, to) => line.slice(from, to));
    const { tokens, end } = tokenizer.tokenizeLine(head, line.length, state);
    state = end;
    return tokens;
  });
}
