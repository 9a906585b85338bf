import { expect, test } from 'vitest';
import { cellsIn, indexAtCell, splitGraphemes } from '../../src/text/cells.js';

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

test('every code point is split from its neighbours as the segmenter does it', () => {
  const segmenter = new Intl.Segmenter();
  const wrong: string[] = [];
  for (let code = 0x300; code < 0x1fc00; code = code === 0xffff ? 0x1f000 : code + 1) {
    const character = String.fromCodePoint(code);
    const text = `가${character}${character}😀`;
    const right = Array.from(segmenter.segment(text), ({ segment }) => segment);
    if (splitGraphemes(text).length !== right.length) wrong.push(code.toString(16));
  }
  expect(wrong).toEqual([]);
});
