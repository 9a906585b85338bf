import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { graphemeStart, nextGraphemeBoundary, previousGraphemeBoundary } from '../../src/text/graphemes.js';
import { Rope } from '../../src/text/rope.js';
import { testData } from '../support/test-data.js';

function expectGraphemes(graphemes: string[]): void {
  const rope = Rope.from(graphemes.join(''), 3);
  let from = 0;
  for (const { length } of graphemes) {
    for (let at = from; at < from + length; at++) {
      const found = [graphemeStart(rope, at), previousGraphemeBoundary(rope, at + 1), nextGraphemeBoundary(rope, at)];
      expect(found, JSON.stringify(graphemes)).toEqual([from, from, from + length]);
    }
    from += length;
  }
}

test('an emoji sequence, an accented letter, a flag and CRLF are each crossed in one step', () => {
  expectGraphemes(['a', '👩‍💻', 'e\u0301', '🇫🇷', '🇩🇪', '\r\n', '\r', '\ud83d', 'b', '\udce9']);
});

test('flags keep their pairs however many stand in a row', () => {
  expectGraphemes(['x', ...Array<string>(150).fill('🇫🇷')]);
});

test('the ends of the text are boundaries', () => {
  expect([previousGraphemeBoundary('a', 0), nextGraphemeBoundary('a', 1), graphemeStart('', 0)]).toEqual([0, 1, 0]);
});

test.skipIf(!testData)('every case of the Unicode grapheme break test holds', () => {
  const cases = readFileSync(`${testData}/unicode/GraphemeBreakTest.txt`, 'utf8').match(/^÷[^#]*/gm)!;
  expect(cases.length).toBeGreaterThan(700);
  for (const line of cases) {
    const clusters = line.split('÷').flatMap((cluster) => (cluster.trim() ? [cluster.split('×')] : []));
    expectGraphemes(clusters.map((points) => String.fromCodePoint(...points.map((hex) => parseInt(hex, 16)))));
  }
});
