import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellsIn } from '../../src/text/cells.js';
import { graphemeStart } from '../../src/text/graphemes.js';
import { wrapLine } from '../../src/text/wrap.js';

const parts = (text: string, cells: number) =>
  wrapLine(text, cells, 4).starts.map((start, index, starts) => text.slice(start, starts[index + 1]));

test('a line breaks after spaces, beside wide characters, and anywhere in a word that is too long', () => {
  expect(parts('one two three', 7)).toEqual(['one two ', 'three']);
  expect(parts('ab日本語', 5)).toEqual(['ab日', '本語']);
  expect(parts('abcdefgh', 3)).toEqual(['abc', 'def', 'gh']);
});

test('later parts hang by the indentation, up to half the width', () => {
  expect(wrapLine('  aaa bbb', 6, 4)).toEqual({ starts: [0, 6], indent: 2 });
  expect(wrapLine('\t\t\ta', 10, 4).indent).toBe(5);
});

test('every part fits its row and starts at a grapheme', () => {
  const lines = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\t', '日', 'e\u0301', '👩‍💻'),
    maxLength: 60,
    size: 'max',
  });
  const property = fc.property(lines, fc.integer({ min: 8, max: 20 }), (text, cells) => {
    const { starts, indent } = wrapLine(text, cells, 4);
    expect(starts.map((start) => graphemeStart(text, start))).toEqual([...new Set(starts)]);
    parts(text, cells).forEach((part, index) => {
      expect(cellsIn(part.replace(/ $/, ''), 4)).toBeLessThanOrEqual(index === 0 ? cells : cells - indent);
    });
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});
