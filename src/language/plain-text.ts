import type { LanguageSpec } from './spec.js';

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
  indentation: {},
  folding: ['indentation'],
  keywords: [],
};
