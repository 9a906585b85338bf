import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createFinder } from '../../src/search/byte-finder.js';

const textOf = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'B'), minLength, maxLength });
const encode = (text: string) => new TextEncoder().encode(text);

test('the finder gives the first needle from an offset on, or else the end', () => {
  const needles = fc.array(textOf(1, 7), { minLength: 1, maxLength: 2 });
  const property = fc.property(needles, textOf(0, 90), fc.nat(90), fc.boolean(), (wanted, text, at, ignoresCase) => {
    const from = Math.min(at, text.length);
    const fold = (some: string) => (ignoresCase ? some.toLowerCase() : some);
    const places = wanted.map((needle) => fold(text).indexOf(fold(needle), from)).filter((place) => place >= 0);
    expect(createFinder(wanted.map(encode), ignoresCase)(encode(text), from)).toBe(Math.min(text.length, ...places));
  });
  fc.assert(property, { seed: 7, numRuns: 3000 });
});
