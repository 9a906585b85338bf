import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ALL_LINES_SHOWN, editRuns, seekLine } from '../../src/text/line-tree.js';

test('sums lines, rows and pixels as an array of lines does, through any replacements', () => {
  const LINES = 12_000;
  const step = fc.tuple(fc.nat(LINES), fc.nat(6000), fc.nat(6000), fc.integer({ min: 1, max: 7 }));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 8 }), (steps) => {
      let tree = ALL_LINES_SHOWN;
      let model = Array.from({ length: 5 * LINES }, () => ({ mask: 0, pixels: 0 }));
      for (const [from, removed, added, period] of steps) {
        const lines = Array.from({ length: added }, (_, at) => ({ mask: at % period ? 2 : 0, pixels: at % 5 ? 0 : 7 }));
        tree = editRuns(tree, from, from + removed + 1, (start, _end, _mask, _pixels, add) => {
          if (start === from) for (const { mask, pixels } of lines) add(1, mask, pixels);
        });
        model = [...model.slice(0, from), ...lines, ...model.slice(from + removed + 1)];
      }
      let [row, pixels] = [0, 0];
      model.slice(0, LINES).forEach(({ mask, pixels: own }, line) => {
        if (line % 997 === 0) expect(seekLine(tree, 'lines', line)).toEqual({ line, row, pixels, mask });
        if (!mask && row % 499 === 0) expect(seekLine(tree, 'rows', row).line).toBe(line);
        if (!mask) [row, pixels] = [row + 1, pixels + own];
      });
    }),
    { seed: 3, numRuns: 25 },
  );
});

test('shrinks to one leaf when all its lines are shown again', () => {
  const striped = editRuns(ALL_LINES_SHOWN, 0, 20_000, (from, to, _mask, _pixels, add) => {
    for (let line = from; line < to; line++) add(1, line % 2, 0);
  });
  expect(striped.runCount).toBe(20_001);
  expect(editRuns(striped, 0, Infinity, (from, to, _mask, _pixels, add) => add(to - from, 0, 0)).runCount).toBe(1);
});
