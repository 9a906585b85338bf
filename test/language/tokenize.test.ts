import { expect, test, vi } from 'vitest';
import { MAX_COLORED_LENGTH } from '../../src/language/line-tokens.js';
import { plainText } from '../../src/language/plain-text.js';
import { tokenize } from '../../src/language/tokenize.js';

const languageOf = (tokenizeLine) => ({
  ...plainText,
  name: 'trial',
  tokenizer: { startState: () => 0, tokenizeLine },
});
const strings = languageOf((text, _, emit) => emit(text.length, 'string'));

test('every kind of break ends a line, and an empty line has no tokens', () => {
  expect(tokenize('a\r\nb\rc\n', strings).map((tokens) => tokens.length)).toEqual([1, 1, 1, 0]);
});

test('equal neighbours are merged, empty tokens dropped, and the rest of the line is plain', () => {
  const language = languageOf((_text, _state, emit) => {
    emit(1, 'number');
    emit(1, 'string');
    emit(2, 'number');
  });
  expect(tokenize('12ab', language)[0]).toEqual([
    { from: 0, to: 2, kind: 'number' },
    { from: 2, to: 4, kind: 'plain' },
  ]);
});

test('the limit of colouring does not part a surrogate pair', () => {
  const [tokens] = tokenize(`${'a'.repeat(MAX_COLORED_LENGTH - 1)}😀`, strings);
  expect(tokens[0].to).toBe(MAX_COLORED_LENGTH - 1);
});

test.each([
  ['throws', () => JSON.parse('{'), /JSON/],
  ['goes back', (emit) => emit(0, 'string'), /does not advance/],
  ['names an unknown kind', (emit) => emit(2, 'colour'), /"colour" is not a token kind/],
  [
    'loops in one place',
    (emit) => {
      for (;;) emit(1, 'string');
    },
    /does not advance/,
  ],
])('a tokenizer that %s leaves that line plain and is reported once', (_, misbehave, message) => {
  const onError = vi.fn();
  const language = languageOf((text, state, emit) => {
    emit(1, 'number');
    if (text === 'bad') misbehave(emit);
    return state;
  });
  const lines = tokenize('bad\n1\nbad', language, onError);
  expect(lines.map((tokens) => tokens.map(({ kind }) => kind))).toEqual([['plain'], ['number'], ['plain']]);
  expect(onError).toHaveBeenCalledOnce();
  expect(onError.mock.calls[0][0].message).toMatch(message);
});

test('a name in place of a spec gets a clear error', () => {
  expect(() => tokenize('a', 'java')).toThrow(/loadLanguage/);
});
