import type { Rope } from '../text/rope.js';
import type { Highlighting, LanguageSpec } from './spec.js';
import { carryDepths } from './structure/line-depths.js';
import { plainStructure } from './structure/plain-structure.js';

function highlightNothing(doc: Rope, language: LanguageSpec): Highlighting {
  if (language.tokenizer !== plainText.tokenizer) throw new TypeError('Make a language with defineLanguage.');
  const highlighter: Highlighting = {
    get structure() {
      return plainStructure(highlighter);
    },
    doc,
    language,
    tokens(line) {
      const to = doc.lineEnd(line) - doc.lineStart(line);
      return to > 0 ? [{ from: 0, to, kind: 'plain' }] : [];
    },
    kindAt: () => 'plain',
    stateAt: () => null,
    pending: false,
    work: () => false,
    after: (change) => carryDepths(highlighter, change, highlightNothing(change.after, language)),
    extend: (grown) => highlightNothing(grown, language),
  };
  return highlighter;
}

/** Text with no colours. */
export const plainText: LanguageSpec = {
  name: 'plaintext',
  label: 'Plain text',
  aliases: ['text', 'txt', 'plain'],
  suffixes: ['.txt'],
  tokenizer: {
    startState: () => null,
    tokenizeLine(text, state, emit) {
      if (text) emit(text.length, 'plain');
      return state;
    },
  },
  wordCharacters: '',
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  quotes: '',
  indentation: { layout: 'fixed' },
  folding: ['indentation'],
  keywords: [],
  highlight: highlightNothing,
};

/** The language that is used while a grammar is loading. */
export const awaitedText: LanguageSpec = { ...plainText };
