import { expect, test } from 'vitest';
import { loadLanguage } from '../../src/language/index.js';
import { matchingBrackets } from '../../src/state/selection/bracket-match.js';
import { storeOf } from '../commands/marked-text.js';

const language = await loadLanguage('java');
const matchIn = (text: string) => matchingBrackets(storeOf(text, { language }).getState());

test.each([
  ['the bracket after the caret', 'f‸(a(b))', { at: 1, partner: 6 }],
  ['the bracket before the caret first', '(a)‸[b]', { at: 2, partner: 0 }],
  ['a partner past strings and comments', '‸{ "}" // }\r\n/* } */ }', { at: 0, partner: 20 }],
  ['a partner past a block', '‸(() -> { })', { at: 0, partner: 10 }],
  ['no partner where there is none', '‸((a)', { at: 0, partner: undefined }],
  ['no partner outside the enclosing braces', '{ ‸( } )', { at: 2, partner: undefined }],
  ['nothing in a string', '"‸()"', undefined],
  ['nothing away from brackets', '(a‸a)', undefined],
  ['nothing where the partner is too far away to tell', `‸{${'\n'.repeat(5000)}}`, undefined],
])('matching finds %s', (_title, text, match) => expect(matchIn(text)).toEqual(match));

test('the match is the same object until text or caret change, and none where the option is off', () => {
  const store = storeOf('‸()');
  const match = matchingBrackets(store.getState());
  store.run('toggleOverwrite');
  expect(match).toBeDefined();
  expect(matchingBrackets(store.getState())).toBe(match);
  store.configure({ matchBrackets: false });
  expect(matchingBrackets(store.getState())).toBeUndefined();
});
