import { expect, test } from 'vitest';
import { wordAt, wordBoundary } from '../../src/text/words.js';

function stops(text: string, direction: 'forward' | 'backward'): number[] {
  const found = [direction === 'forward' ? 0 : text.length];
  for (let next; (next = wordBoundary(text, found.at(-1)!, direction)) !== found.at(-1);) found.push(next);
  return found;
}

test('word steps cross spaces and one run, and stop at each side of a line break', () => {
  expect(stops('ab_1 += кот \r\n  x', 'forward')).toEqual([0, 4, 7, 11, 12, 14, 17]);
  expect(stops('ab_1 += кот \r\n  x', 'backward')).toEqual([17, 16, 14, 12, 8, 5, 0]);
});

test('a word keeps its accents and astral letters', () => {
  expect(wordAt('(cafe\u0301𝒳)', 3)).toEqual({ from: 1, to: 8, kind: 'word' });
});

test('a word wins over the symbols beside it, and a language can add characters to it', () => {
  expect(wordAt('a-b;', 3)).toEqual({ from: 2, to: 3, kind: 'word' });
  expect(wordAt('a-b;', 3, '-')).toEqual({ from: 0, to: 3, kind: 'word' });
  expect(wordAt('a\n\nb', 2)).toEqual({ from: 2, to: 2, kind: 'break' });
});
