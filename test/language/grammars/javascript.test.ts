import { testForms } from './marked-text.js';

testForms('javascript jsx typescript tsx', {
  'a slash after a value divides': 'a / b / c; f(a) / 2 / g[0] / 3; a++ / 2; ⟦// d⟧',
  'a slash where a value is due opens a pattern': 'x = ‹/["\'/]\\//g›; return ‹/`/›; f(‹/=/›) ⟦// d⟧',
  'a slash after a condition opens a pattern': "if (f(a)) ‹/'/›.test(b) ⟦// d⟧",
  'a property named like a keyword is a value': 'a.return / 2 / b.in / 3 ⟦// d⟧',
  'division may start a line': 'a\n  / b / c ⟦// d⟧',
  'a comment does not change what is due': "a ⟦/* b */⟧ / c; x = ⟦/* d */⟧ ‹/'/›",
  'templates nest and span lines': '«`a ${»f({ b: «`c${»d«}`» })«}\n// \\` e`» ⟦// d⟧',
  'a comment may stand in a substitution': '«`${»a ⟦/* } */⟧«}`» ⟦// d⟧',
  'a backslash continues a string': "«'a\\\nb'» ⟦// d⟧",
  'an unclosed string ends with its line': "«'a»\nb",
  'a hashbang is a comment': '⟦#!/usr/bin/env node⟧\nthis.#a',
  'a slash after a block opens a pattern': "if (a) { b }\n‹/'/›.test(c) ⟦// d⟧",
  'an arrow may return a pattern': 'a = () => ‹/\'/›; b = c ? ‹/"/› : d[0] / 2 ⟦// e⟧',
  'less-than opens no tag': "if (a <b && c> d) e = «'f'» ⟦// d⟧",
});

testForms('javascript jsx tsx', {
  'an apostrophe in an element is text': "const a = <p>it's {n}</p>; ⟦// d⟧",
  'slashes in an element are text': '<a href=«"//b\\"»>\n// c {⟦/* d */⟧}\n</a>; ⟦// e⟧',
  'elements nest through braces and fragments': "<>{a.map((b) => <i c={«'}'»}>it's</i>)}<br />'</>; ⟦// d⟧",
  'comments may stand among attributes': "<a ⟦// it's⟧\n b ⟦/* c */⟧ />; ⟦// d⟧",
});

testForms('typescript tsx', {
  'type parameters open no element': "const f = <T,>(a: T) => «'b'», g = <T extends U>(a) => «'c'» ⟦// d⟧",
  'a generic function type opens no element': "type F = <T>(a: T) => «'b'»; ⟦// d⟧",
  'a non-null assertion is a value': 'a! / b / c ⟦// d⟧',
});

testForms('typescript', {
  'a cast opens no element': "const a = <B>c + «'d'» ⟦// e⟧",
});

testForms('json', {
  'strings hold comment signs and escapes': '[«"// \\" \\\\"», 1] ⟦// d⟧',
  'comments are allowed': '{ ⟦/* a\nb */⟧ "c\\"": «"d"» }',
});
