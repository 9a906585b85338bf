import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compilePattern } from '../../src/search/pattern.js';
import { plainPartsOf } from '../../src/search/plain-parts.js';

const compile = (text: string, matchCase = true) => compilePattern({ text, mode: 'regex', matchCase });

test.each([
  ['[cC]ode=5\\d+', ['ode=5']],
  ['\\d+ms\\.$', ['ms.']],
  ['^(ERROR|WARN(ING)?) x', ['ERROR', 'WARN']],
  ['colou?r', ['colo']],
  ['ab+cde', ['cde']],
  ['(?<name>user)\\-\\k<name>', ['user']],
  ['(?!long text)ab(?<=other text)', ['ab']],
  ['error|\\d', []],
  ['(error)*', []],
])('every match of %s holds one of %j', (text, parts) => {
  expect(plainPartsOf(compile(text))).toEqual(parts);
});

test('where case is ignored, text that has no case is still a plain part', () => {
  expect(['山田 太郎', 'Дмитрий'].map((text) => plainPartsOf(compile(text, false)))).toEqual([['山田 太郎'], []]);
});

test('no pattern matches a text that lacks all of its plain parts', () => {
  const quantifier = fc.constantFrom('', '', '', '?', '*', '+', '{0,1}', '{2}', '+?');
  const { pattern } = fc.letrec<Record<string, string>>((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc
        .tuple(fc.constantFrom('a', 'b', 'K', '\\.', '.', '[ab|)]', '\\w', '\\x61', '😀'), quantifier)
        .map((parts) => parts.join('')),
      fc
        .tuple(fc.constantFrom('(', '(?:'), tie('pattern'), quantifier)
        .map(([open, body, times]) => `${open}${body})${times}`),
      fc.tuple(fc.constantFrom('(?=', '(?!', '(?<='), tie('pattern')).map(([open, body]) => `${open}${body})`),
    ),
    pattern: fc
      .array(fc.array(tie('atom'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
      .map((alternatives) => alternatives.map((atoms) => atoms.join('')).join('|')),
  }));
  const subject = fc.string({ unit: fc.constantFrom('a', 'b', 'B', 'K', '\u212a', '.', '😀'), maxLength: 7 });
  fc.assert(
    fc.property(pattern!, fc.boolean(), fc.array(subject, { minLength: 10 }), (text, matchCase, subjects) => {
      const compiled = compile(text, matchCase);
      const parts = plainPartsOf(compiled);
      const fold = (some: string) => (matchCase ? some : some.replace(/[A-Z]/g, (letter) => letter.toLowerCase()));
      for (const [match] of subjects.flatMap((one) => [...one.matchAll(new RegExp(compiled.source, compiled.flags))])) {
        expect(parts.length === 0 || parts.some((part) => fold(match).includes(fold(part)))).toBe(true);
      }
    }),
    { seed: 4, numRuns: 500 },
  );
});
