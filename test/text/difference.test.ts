import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Change } from '../../src/text/change.js';
import { editsBetween } from '../../src/text/difference.js';
import { Rope } from '../../src/text/rope.js';

const changeBetween = (before: string, after: string) => Change.of(Rope.from(before), editsBetween(before, after));
const texts = fc.string({
  unit: fc.constantFrom('a', 'b', '\n', '\r', '\r\n', '😀', '😁', 'x'.repeat(700)),
  maxLength: 30,
  size: 'max',
});
const splitsPair = (text: string, at: number) =>
  /^(\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(Math.max(0, at - 1), at + 1));

test('the edits give the new text, and split neither a CRLF nor a surrogate pair', () => {
  fc.assert(
    fc.property(texts, texts, texts, texts, (start, removed, added, end) => {
      const [before, after] = [start + removed + end, start + added + end];
      const change = changeBetween(before, after);
      expect(change.after.toString()).toBe(after);
      expect(change.empty).toBe(before === after);
      for (const { from, to } of change.sections()) expect([from, to].some((at) => splitsPair(before, at))).toBe(false);
    }),
    { seed: 8, numRuns: 2000 },
  );
});

test('a place within a line that stays is still there afterwards', () => {
  const fates = fc.array(fc.constantFrom('kept', 'kept', 'removed', 'added', 'changed'), {
    maxLength: 40,
    size: 'max',
  });
  fc.assert(
    fc.property(fates, (lines) => {
      const text = (absent: string, changed: string) =>
        lines
          .map((fate, index) => (fate === absent ? '' : `<${fate === 'changed' ? changed : fate} ${index}>\n`))
          .join('');
      const [before, after] = [text('added', 'old'), text('removed', 'new')];
      const change = changeBetween(before, after);
      for (const { 0: kept, index } of before.matchAll(/kept \d+>/g)) {
        expect(change.mapOffset(index + 2)).toBe(after.indexOf(kept) + 2);
      }
    }),
    { seed: 8, numRuns: 1000 },
  );
});

test('indenting more lines than are searched still changes each only at its start', () => {
  const before = Array.from({ length: 3000 }, (_, index) => `line ${index}\n`).join('');
  const edits = editsBetween(before, before.replaceAll('line', '\tline'));
  expect([edits.length, edits.every(({ from, to, insert }) => from === to && insert === '\t')]).toEqual([3000, true]);
});
