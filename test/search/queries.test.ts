import { describe, expect, test } from 'vitest';
import { QueryError, SearchTimeoutError, type FindQuery } from '../../src/search/index.js';
import { pagedRope, rangesOf, regex, replaced, setUp } from './fixtures.js';

const wildcard = (text: string): FindQuery => ({ text, mode: 'wildcard' });

describe('replacing all', () => {
  test.each<[string, string, FindQuery, string, string]>([
    ['an empty match never parts a surrogate pair', '😀', regex('x*'), '-', '-😀-'],
    ['^ matches on every line', 'a\n\nb', regex('^'), '>', '>a\n>\n>b'],
    ['^ does not match inside CRLF', 'a\r\n\r\nb', regex('^'), '>', '>a\r\n>\r\n>b'],
    ['\\n+ takes a run of breaks', 'a\n\n\nb', regex('\\n+'), ',', 'a,b'],
    ['\\n+ takes a run of CRLF', 'a\r\n\r\n\r\nb', regex('\\n+'), ',', 'a,b'],
    ['\\r\\n matches any break', 'a\nb\rc\r\nd', regex('\\r\\n'), ',', 'a,b,c,d'],
    ['\\r\\n? matches one break, and never the empty string', 'ab\r\n\r\nc\nd', regex('\\r\\n?|\\n'), ',', 'ab,,c,d'],
    ['\\r\\n* needs at least one break', 'ab\r\n\nc', regex('\\r\\n*'), ',', 'ab,c'],
    ['$10 is the tenth group', '0123456789', regex('(.)'.repeat(10)), '$10-$1-$$', '9-0-$'],
    ['$10 is the first group and a 0 where there is no tenth', 'a', regex('(a)'), '$10$2$0', 'a0$2$0'],
    ['$ is plain text in literal mode', 'a', { text: 'a' }, '$&$1$$\\n', '$&$1$$\\n'],
    ['groups go by name, and one that took no part is empty', 'ab', regex('(?<x>a)(?<y>z)?'), '$<y>$<x>$&', 'aab'],
    ['\\n is the break of the document', 'a,b\r\n', regex(','), '\\n\\t\\\\n', 'a\r\n\t\\nb\r\n'],
    ['\\n is the break of the line in a mixed text', 'a,b\r\nc,d\n', regex(','), '\\n', 'a\r\nb\r\nc\nd\n'],
    ['a group keeps its mixed breaks', 'a\r\nb\nc\r', regex('(a[^]*c)'), '<$1>', '<a\r\nb\nc>\r'],
    ['ignoring case shifts no offset', 'İİ x', { text: 'X' }, 'y', 'İİ y'],
    ['case can be matched', 'aA', { text: 'A', matchCase: true }, '-', 'a-'],
    ['a literal has no syntax', 'a.b(c)[', { text: '.b(c)[' }, '', 'a'],
    ['whole word holds in Cyrillic', 'кот котик', { text: 'кот', wholeWord: true }, '-', '- котик'],
    ['an accent is part of its word', 'e e\u0301', { text: 'e', wholeWord: true }, '-', '- e\u0301'],
    ['whole word tries each alternative', 'foobar', regex('foo|foobar', { wholeWord: true }), '-', '-'],
    ['a symbol at the edge of a whole word needs no space', 'f(x)', { text: 'f(', wholeWord: true }, '[', '[x)'],
    ['needless escapes and lone braces pass', 'a-"{}] b.c', regex('\\-\\"{}]|[\\w-.]{3}'), '_', 'a_ _'],
    ['a dash before a class of characters is a dash', 'a-1', regex('[a-\\d]'), '_', '___'],
    ['Unicode properties work', 'aЖ', regex('\\p{Script=Cyrillic}'), '-', 'a-'],
    ['? is one character', 'a😀c ac', wildcard('a?c'), '-', '- ac'],
    ['# is a digit', 'v1 vx', wildcard('v#'), '-', '- vx'],
    ['* is any run within a line', 'a12b\na\nb', wildcard('a*b'), '-', '-\na\nb'],
    ['a set takes ranges', 'abcd^', wildcard('[^a-c]'), '-', '---d-'],
    ['a negated set does not take a break', 'ab\r\n', wildcard('[!a]'), '-', 'a-\r\n'],
    ['a backslash escapes a wildcard', 'a*?. a', wildcard('a\\*\\?.'), '-', '- a'],
    ['an empty query matches nothing', 'a', regex('', { wholeWord: false }), '-', 'a'],
  ])('%s', async (_, text, query, replacement, expected) => {
    expect(await replaced(text, query, replacement)).toBe(expected);
    expect(await replaced(text, query, replacement, { chunkSize: 1 })).toBe(expected);
  });
});

test('an empty query matches nothing as a whole word either', async () => {
  expect(await rangesOf('a b', regex('', { wholeWord: true }))).toEqual([]);
});

test('a run of breaks that is longer than the reach is one match across pages', async () => {
  const { rope } = pagedRope(`a${'\r\n'.repeat(50)}b`, 3);
  expect(await rangesOf(rope, regex('\\n+'), { chunkSize: 3, reach: 4 })).toEqual([[1, 101]]);
});

test.each([
  [regex('('), 'Unterminated group'],
  [regex('a)(b', { wholeWord: true }), "Unmatched ')'"],
  [wildcard('[ab'), 'closing ]'],
  [{ text: 'a'.repeat(20_001) }, 'at most 20000'],
])('a bad query is refused with its reason (%#)', async (query, reason) => {
  const error = await rangesOf('a', query).catch((fault: Error) => fault);
  expect(error).toBeInstanceOf(QueryError);
  expect((error as Error).message).toContain(reason);
});

test('a pattern that stalls is ended, and the next search works', async () => {
  const { search } = setUp(`${'a'.repeat(40)}!`, { timeLimit: 200 });
  await expect(search.findAll(regex('(a+)+$'))).rejects.toBeInstanceOf(SearchTimeoutError);
  expect(search.getState().searches[0]!.status).toBe('failed');
  expect((await search.findAll({ text: '!' })).count).toBe(1);
});

test('a replacement that is not a string is rejected with its reason, and stays out of the history', async () => {
  const { store, search } = setUp('a');
  await expect(search.replaceAll({ text: 'a' }, 5 as never)).rejects.toThrow('A replacement must be a string');
  expect(search.getState().history.replacements).toEqual([]);
  expect(store.getText()).toBe('a');
});
