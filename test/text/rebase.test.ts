import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Change, NotLoadedError, Rope, whenLoaded } from '../../src/core.js';
import { pagedDocument } from '../commands/paged-document.js';

const TEXT = 'abcdefghijkl';

/** Edits that do not overlap, and that insert characters of their own, so that each can be traced. */
const editsWith = (alphabet: string) =>
  fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.boolean()), { maxLength: 5 }).map((steps) => {
    let end = 0;
    return steps.map(([gap, length, inserts], index) => {
      const from = Math.min(end + gap, TEXT.length);
      end = Math.min(from + length, TEXT.length);
      return { from, to: end, insert: inserts ? alphabet[index] : '' };
    });
  });

test('two changes give one text in either order, which lacks what either deleted and holds what each inserted', () => {
  const doc = Rope.from(TEXT, 3);
  fc.assert(
    fc.property(editsWith('01234'), editsWith('VWXYZ'), (first, second) => {
      const [a, b] = [Change.of(doc, first), Change.of(doc, second)];
      const [bAfterA, aAfterB] = [b.map(a), a.map(b, 'before')];
      const text = bAfterA.after.toString();
      expect(aAfterB.after.toString()).toBe(text);
      // The sections say the same as the rope.
      expect(Change.of(a.after, bAfterA.edits()).after.toString()).toBe(text);
      expect(Change.of(b.after, aAfterB.edits()).after.toString()).toBe(text);
      const [inA, inB] = [a.after.toString(), b.after.toString()];
      const survives = (character) => !TEXT.includes(character) || (inA + inB).split(character).length === 3;
      expect([...text].filter((character) => inA.includes(character))).toEqual([...inA].filter(survives));
      expect([...text].filter((character) => inB.includes(character))).toEqual([...inB].filter(survives));
      expect([...text].every(survives)).toBe(true);
    }),
    { seed: 12, numRuns: 3000 },
  );
});

test('the bias orders two insertions at one offset', () => {
  const doc = Rope.from('ab');
  const [x, y] = [Change.of(doc, { from: 1, insert: 'X' }), Change.of(doc, { from: 1, insert: 'Y' })];
  expect(x.map(y).after.toString()).toBe('aYXb');
  expect(x.map(y, 'before').after.toString()).toBe('aXYb');
  expect(() => x.map(Change.of(Rope.from('abc'), []))).toThrow('different documents');
});

test('mapping reads no page until the document is asked for', async () => {
  const { doc } = pagedDocument('0123456789\n', 4);
  const a = await whenLoaded(() => Change.of(doc, { from: 3, to: 5, insert: 'A' }));
  const b = await whenLoaded(() => Change.of(doc, { from: 25, insert: 'B' }));
  const mapped = b.map(a);
  expect([...mapped.sections()]).toEqual([{ from: 24, to: 24, newFrom: 24, newTo: 25 }]);
  expect(() => mapped.after).toThrow(NotLoadedError);
  expect(await whenLoaded(() => mapped.after.slice(22, 27))).toBe('12B34');
});
