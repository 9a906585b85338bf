import fc from 'fast-check';
import { expect } from 'vitest';
import type { Hunk } from '../../src/diff/index.js';

/** The lines that `lineCount` counts, each with its break. */
export const linesOf = (text: string) => {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  return /[\r\n]$/.test(text) ? [...lines, ''] : lines;
};

export const markedLines = (hunks: readonly Hunk[]) =>
  hunks.reduce((sum, { fromA, toA, fromB, toB }) => sum + toA - fromA + toB - fromB, 0);

/** Checks that the hunks are in order, apart and not empty, and that they turn `a` into `b`. */
export function expectToRebuild(a: string, b: string, hunks: readonly Hunk[]): void {
  const [linesA, linesB] = [linesOf(a), linesOf(b)];
  let [rebuilt, atA, atB] = ['', 0, 0];
  const faults = hunks.filter(({ fromA, toA, fromB, toB }, index) => {
    const isSound = fromA - atA === fromB - atB && fromA - atA >= Math.min(index, 1) && toA >= fromA && toB >= fromB;
    rebuilt += linesA.slice(atA, fromA).join('') + linesB.slice(fromB, toB).join('');
    [atA, atB] = [toA, toB];
    return !isSound || (toA === fromA && toB === fromB);
  });
  expect(faults).toEqual([]);
  expect(linesA.length - atA).toBe(linesB.length - atB);
  expect(atA).toBeLessThanOrEqual(linesA.length);
  expect(rebuilt + linesA.slice(atA).join('') === b).toBe(true);
}

/** Short texts of few different lines, with every kind of break. */
export const smallText = fc
  .array(fc.constantFrom('a', 'b', '}', ' ', '\n', '\n', '\n', '\r\n', '\r'), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

/** Whole numbers below a bound, the same ones for the same seed. */
export function seededRandom(seed: number): (below: number) => number {
  return (below) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * below);
  };
}

export const joinLines = (lines: readonly string[]) => lines.map((line) => `${line}\n`).join('');
export const numbered = (count: number, word = 'line') => Array.from({ length: count }, (_, at) => `${word} ${at}`);
