import { describe, expect, test } from 'vitest';
import { defineLanguage, type RuleTable } from '../../../src/language/index.js';
import { colouredTokens } from '../grammars/marked-text.js';

const colour = (rules: RuleTable, text: string) => colouredTokens(text, defineLanguage({ name: 'test', rules }));

describe('a match rule', () => {
  test('wins by matching earliest, and then by being listed first', () => {
    const rules = [
      { match: /b/, kind: 'type' },
      { match: /bc/i, kind: 'string' },
      { match: /ab/, kind: 'number' },
    ] as const;
    expect(colour(rules, 'ab bc BC')).toEqual(['number:ab', 'type:b', 'string:BC']);
  });

  test('keeps its own groups, back references and flags beside other rules', () => {
    const rules = [
      { match: /(x)(y)?(z)/gy, kind: ['type', 'label', 'number'] },
      { match: /(["']).*?\1/, kind: 'string' },
      { match: /(?<n>a)\k<n>/, kind: 'tag' },
      { match: /(?<n>b)\k<n>/, kind: 'link' },
      { match: /\p{Script=Greek}+/u, kind: 'keyword' },
    ] as const;
    expect(colour(rules, ` xz "'" aa bb λόγος`).join()).toBe(`type:x,number:z,string:"'",tag:aa,link:bb,keyword:λόγος`);
  });

  test('sees the whole line, so anchors and lookbehinds hold', () => {
    expect(colour([{ match: /^a|(?<=a)b/, kind: 'type' }], 'aab b')).toEqual(['type:a', 'type:b']);
  });

  test('looks words up in any case only if its pattern ignores case', () => {
    const words = { keyword: 'If' };
    expect(colour([{ match: /\w+/, words }], 'If IF constructor')).toEqual(['keyword:If']);
    expect(colour([{ match: /\w+/i, words, kind: 'type' }], 'IF iffy')).toEqual(['keyword:IF', 'type:iffy']);
  });

  test('may choose its kind by a function', () => {
    const kind = (_text: string, line: string, end: number) => (line[end] === '(' ? 'function' : 'plain');
    expect(colour([{ match: /\w+/, kind }], 'a b()')).toEqual(['function:b']);
  });

  test('that matches no text neither loops nor hides the rules after it', () => {
    const rules = [
      { match: /\d*/, kind: 'number' },
      { match: /a/, kind: 'type' },
    ] as const;
    expect(colour(rules, '😀1a 2')).toEqual(['number:1', 'type:a', 'number:2']);
  });
});

describe('a region', () => {
  test('gives its beginning, inside and end their kinds across lines', () => {
    const rules = [{ begin: /</, end: '.>', kind: 'string', beginKind: 'tag', endKind: 'label' }] as const;
    expect(colour(rules, '<a>\nb.> c')).toEqual(['tag:<', 'string:a>', 'string:b', 'label:.>']);
  });

  test('without an end stops with its line, unless the line is continued', () => {
    const rules = [{ begin: /#/, kind: 'comment', continuation: /&$/ }] as const;
    expect(colour(rules, '#a&\nb\nc')).toEqual(['comment:#a&', 'comment:b']);
  });

  test('of a single line ends with the line even while a region inside it is open', () => {
    const inside = [{ begin: /\{/, end: '}', kind: 'variable', singleLine: true }] as const;
    expect(colour([{ begin: /"/, end: '"', kind: 'string', singleLine: true, inside }], '"{a\nb')).toEqual([
      'string:"',
      'variable:{a',
    ]);
  });

  test('may need its end several times', () => {
    expect(colour([{ begin: /s\//, end: '/', endCount: 2, kind: 'regex' }], 's/a/b/c/')).toEqual(['regex:s/a/b/']);
  });

  test('may hold the state that it stands in', () => {
    const rules: RuleTable = {
      start: [{ begin: /"/, end: '"', kind: 'string', inside: [{ begin: /\{/, end: '}', inside: 'start' }] }],
    };
    expect(colour(rules, '"a{b"c"}d"')).toEqual(['string:"a', 'string:"c"', 'string:d"']);
  });

  test('hands its inside to an embedded language, which starts anew each time', () => {
    const embed = defineLanguage({ name: 'inner', rules: [{ begin: /"/, end: '"', kind: 'string' }] });
    expect(colour([{ begin: /</, end: '>', embed }], '<a"b\nc>"d<e>')).toEqual(['string:"b', 'string:c']);
  });

  test('that takes no text does not loop', () => {
    expect(
      colour(
        [
          { begin: /(?=a)/, end: /(?=a)/, kind: 'type' },
          { match: /b/, kind: 'tag' },
        ],
        'ab',
      ),
    ).toEqual(['tag:b']);
  });

  test('nests 200 deep, and no deeper', () => {
    const rules = [{ begin: /\(/, end: ')', nested: true, kind: 'comment' }] as const;
    expect(colour(rules, `${'('.repeat(200)}\n${')'.repeat(199)}\na)b`).at(-1)).toBe('comment:a)');
    expect(colour(rules, `${'('.repeat(5000)}\n${')'.repeat(199)}\na)b`).at(-1)).toBe('comment:a)');
  });
});

test('states are equal exactly when the same regions are open and wait for the same ends', () => {
  const rules = [{ begin: /<(\w)/, end: (begin: RegExpExecArray) => `${begin[1]}>`, nested: true }];
  const { tokenizer } = defineLanguage({ name: 'test', rules });
  const after = (text: string) => tokenizer.tokenizeLine(text, tokenizer.startState(), () => {});
  const equal = (a: string, b: string) => tokenizer.equalStates!(after(a), after(b));
  expect([equal('<a', ' <a <b b>'), equal('', '<a a>')]).toEqual([true, true]);
  expect([equal('<a', '<b'), equal('<a', '<a<a'), equal('<a<c', '<b<c')]).toEqual([false, false, false]);
});
