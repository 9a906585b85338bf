import { expect, test } from 'vitest';
import { defineLanguage, tokenize, type Tokenizer } from '../../src/language/index.js';
import { plainText } from '../../src/language/plain-text.js';

test('a name is enough, and gives plain text with the usual brackets', () => {
  const language = defineLanguage({ name: 'a' });
  expect(language).toMatchObject({ label: 'a', aliases: [], brackets: plainText.brackets, keywords: [] });
  expect(tokenize('b "c"', language)).toEqual([[{ from: 0, to: 5, kind: 'plain' }]]);
});

test('the keywords are the words of the rules, unless they are given', () => {
  const rules = [{ begin: /</, inside: [{ match: /\w+/, words: { keyword: ' if\n else', type: ['int'] } }] }];
  expect(defineLanguage({ name: 'a', rules }).keywords).toEqual(['if', 'else', 'int']);
  expect(defineLanguage({ name: 'a', rules, keywords: ['b'] }).keywords).toEqual(['b']);
});

test('a spec can be spread into a variant', () => {
  const base = defineLanguage({ name: 'a', lineComment: '#', rules: [{ match: /#.*/, kind: 'comment' }] });
  expect(defineLanguage({ ...base, name: 'b', quotes: '' })).toEqual({ ...base, name: 'b', quotes: '' });
});

test('a tokenizer of its own carries its state from line to line', () => {
  const tokenizer: Tokenizer<boolean> = {
    startState: () => false,
    tokenizeLine: (text, isOdd, emit) => (emit(text.length, isOdd ? 'string' : 'number'), !isOdd),
  };
  const lines = tokenize('a\nb\nc', defineLanguage({ name: 'a', tokenizer }));
  expect(lines.map(([token]) => token!.kind)).toEqual(['number', 'string', 'number']);
});

test.each([undefined, {}, { name: '' }])('the definition %j is refused for lack of a name', (definition) => {
  expect(() => defineLanguage(definition as never)).toThrow('needs a definition with a name');
});

test.each([
  [{ lineComents: '#' }, 'there is no field "lineComents"'],
  [{ suffixes: '.a' }, 'suffixes must be a list of strings'],
  [{ quotes: ['"'] }, 'quotes must be a string'],
  [{ lineComment: '' }, 'lineComment must be a string'],
  [{ blockComment: ['/*'] }, 'blockComment must be a pair'],
  [{ brackets: [['begin', 'end']] }, 'brackets must be a list of pairs of single characters'],
  [{ folding: ['braces'] }, 'folding must be a list of'],
  [{ indentation: { increase: ':$' } }, 'indentation.increase and indentation.decrease must be regular'],
  [{ tokenizer: {} }, 'tokenizer needs the functions'],
  [{ tokenizer: plainText.tokenizer, rules: [] }, 'give rules or a tokenizer, not both'],
  [{ rules: { main: [] } }, 'rules must be a list, or a table with a state named "start"'],
  [{ rules: [null] }, 'rules[0] needs one of match, begin and include'],
  [{ rules: [{ match: 'a' }] }, 'rules[0].match must be a regular expression'],
  [{ rules: [{ match: /a/, kind: 'keywords' }] }, 'rules[0] has the unknown token kind "keywords"'],
  [{ rules: [{ match: /a/, words: { keywords: 'a' } }] }, 'rules[0].words has the unknown token kind'],
  [{ rules: [{ match: /a/, words: { keyword: /a/ } }] }, 'rules[0].words must hold strings or lists of strings'],
  [{ rules: [{ match: /a/, end: /b/ }] }, 'rules[0] has the field "end"'],
  [{ rules: [{ begin: /a/, end: 1 }] }, 'rules[0].end must be'],
  [{ rules: [{ begin: /a/, endCount: 0 }] }, 'rules[0].endCount must be'],
  [{ rules: [{ begin: /a/, embed: 'css' }] }, 'rules[0].embed must be a language spec'],
  [{ rules: [{ begin: /a/, inside: [{ begin: 'b' }] }] }, 'rules[0].inside[0].begin must be'],
  [{ rules: { start: [{ begin: /a/, inside: 'b' }] } }, 'rules.start[0].inside names the state "b"'],
  [{ rules: { start: [{ include: 'b' }], b: [{ include: 'start' }] } }, 'the state "start" includes itself'],
])('%o is refused: %s', (fields, message) => {
  expect(() => defineLanguage({ name: 'a', ...fields } as never)).toThrow(`Language "a": ${message}`);
});
