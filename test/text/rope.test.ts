import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Rope } from '../../src/text/rope.js';
import { testData } from '../support/test-data.js';
import { awkwardText, checkTree, expectSameText, leafSizes, pagedRope } from './rope-model.js';

const steps = fc.array(fc.tuple(fc.nat(), fc.nat(20), awkwardText(12), fc.boolean()), { maxLength: 12, size: 'max' });

for (const [kind, build] of [
  ['text', Rope.from],
  ['pages', pagedRope],
] as const) {
  test(`a rope of ${kind} follows a string through random edits and keeps its invariants`, () => {
    const property = fc.property(awkwardText(60), leafSizes, steps, (text, leafSize, edits) => {
      const [original, originalText] = [build(text, leafSize), text];
      let rope = original;
      for (const [at, size, insert, asRope] of edits) {
        const from = at % (text.length + 1);
        const to = Math.min(from + size, text.length);
        rope = rope.replace(from, to, asRope ? build(insert, leafSize) : insert);
        text = text.slice(0, from) + insert + text.slice(to);
        expect(checkTree(rope.root, leafSize)).toBe(text);
      }
      expectSameText(rope, text);
      expect(original.toString()).toBe(originalText);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  test(`any slice of a rope of ${kind} is that of the string, even one that parts a pair`, () => {
    const property = fc.property(awkwardText(50), leafSizes, fc.nat(), fc.nat(), (text, leafSize, a, b) => {
      const [from, to] = [a % (text.length + 1), b % (text.length + 1)].sort((x, y) => x - y);
      const rope = build(text, leafSize);
      expect(rope.slice(from, to)).toBe(text.slice(from, to));
      checkTree(rope.sliceRope(from, to).root, leafSize);
      expectSameText(rope.sliceRope(from, to), text.slice(from, to));
      const pieces = [...rope.pieces(from, to)];
      const texts = pieces.map((part) =>
        typeof part === 'string' ? part : part.page.peek()!.slice(part.from, part.to),
      );
      expect(texts.join('')).toBe(text.slice(from, to));
    });
    fc.assert(property, { seed: 2, numRuns: 600 });
  });
}

test('offsets, lines and texts that cannot be are refused by name', () => {
  const rope = Rope.from('ab\ncd');
  expect(() => rope.slice(0, 6)).toThrow('Offset 6 is out of range');
  expect(() => rope.replace(3, 2, '')).toThrow('ends before it starts');
  expect(() => rope.positionAt(1.5)).toThrow(RangeError);
  expect(() => rope.line(2)).toThrow('Line 2 is out of range');
  expect(() => Rope.from(null as never)).toThrow('must be a string, not null');
});

test.skipIf(!testData).each(['automerge-paper', 'friendsforever_flat', 'seph-blog1'])(
  'replaying the typing of %s gives its final text in a compact tree',
  (name) => {
    const trace = JSON.parse(gunzipSync(readFileSync(`${testData}/traces/${name}.json.gz`)).toString());
    let rope = Rope.from(trace.startContent);
    for (const { patches } of trace.txns) {
      for (const [at, deleted, insert] of patches) rope = rope.replace(at, at + deleted, insert);
    }
    expect(checkTree(rope.root, 2048)).toBe(trace.endContent);
    expect([...rope.pieces()].length).toBeLessThan(rope.length / 400);
  },
);
