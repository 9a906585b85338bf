import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeTemporary } from '../../src/search/decode-temporary.js';

test('any mix of ASCII and other text, at any alignment, comes back as it was', () => {
  const run = fc.tuple(fc.constantFrom('a', 'b\r\n', 'é', '山', '😀', '\ufeff'), fc.nat(9000));
  fc.assert(
    fc.property(fc.array(run), fc.nat(3), (runs, shift) => {
      const text = runs.map(([unit, times]) => unit.repeat(times)).join('');
      const bytes = new TextEncoder().encode(' '.repeat(shift) + text).subarray(shift);
      expect(decodeTemporary(new TextDecoder('utf-8', { ignoreBOM: true }), bytes)).toBe(text);
    }),
    { seed: 3 },
  );
});
