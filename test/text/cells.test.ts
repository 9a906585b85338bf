import { expect, test } from 'vitest';
import { cellsIn, indexAtCell } from '../../src/text/cells.js';

test('tabs reach their stop, wide characters take two cells and accents none', () => {
  const widths = ['abc', 'a\tb', '日本語', 'e\u0301', '👩‍💻', '❤️', '1️⃣', '🇫🇷', 'ｱ'].map((text) => cellsIn(text, 4));
  expect(widths).toEqual([3, 5, 6, 1, 2, 2, 2, 2, 1]);
  expect(cellsIn('\t', 4, 5)).toBe(8);
});

test('a cell inside a tab leads to the side that the rounding names', () => {
  const at = (cell: number) => (['down', 'nearest', 'up'] as const).map((to) => indexAtCell('\tx', cell, 4, to).index);
  expect([0, 1, 3, 4].map(at)).toEqual([
    [0, 0, 0],
    [0, 0, 1],
    [0, 1, 1],
    [1, 1, 1],
  ]);
});

test('a cell past the end of the text tells by how much', () => {
  expect(indexAtCell('日本', 7, 4)).toEqual({ index: 2, excess: 3 });
});
