import type { TokenKind } from '../tokenizer.js';
import { literalSource } from './pattern-search.js';
import type { MatchRule, RegionRule, Rule, WordKinds } from './rule.js';

export const identifier = /[A-Za-z_\xa1-\uffff][\w\xa1-\uffff]*/;

/** An odd number of backslashes at the end of a line. */
export const trailingBackslash = /(?<!\\)(?:\\\\)*\\$/;

export const backslashEscape: MatchRule = {
  match: /\\(?:x[\da-fA-F]{1,2}|u\{[\da-fA-F]{1,6}\}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|[\ud800-\udbff]?[^]?)/,
  kind: 'escape',
};

/** Steps over a backslash and what it protects, without a colour of its own. */
export const backslashPair: MatchRule = { match: /\\[^]/ };

/** Numbers as the C family writes them, with any radix prefix, separators and type suffix. */
export const number: MatchRule = {
  match:
    /0[xX]\w*(?:\.[\da-fA-F]*(?=[pP])[pP])?(?:(?<=[pP])[+-]?\d\w*)?|(?:\d[\d_]*(?:\.(?![.A-Za-z_])[\d_]*)?|(?<![.\w])\.\d[\d_]*)(?:[eE][+-]?\d+)?\w*/,
  kind: 'number',
};

/** Stops before a slash, which may open a comment. */
export const operator: MatchRule = { match: /[-+*%=<>!&|^~?]+|\/=?/, kind: 'operator' };

/** Line, documentation and block comments as Java writes them. */
export const slashComments: readonly Rule[] = [
  { match: /\/\/.*/, kind: 'comment' },
  { begin: /\/\*\*(?![*/])/, end: '*/', kind: 'docComment' },
  { begin: /\/\*/, end: '*/', kind: 'comment' },
];

/** Block comments that nest. Those that open with `docOpening` are documentation. */
export function nestedComments(docOpening = /\/\*\*(?![*/])/): Rule[] {
  const inside = [{ begin: /\/\*/, end: '*/', kind: 'docComment', nested: true }] as const;
  return [
    { begin: docOpening, end: '*/', kind: 'docComment', inside },
    { begin: /\/\*/, end: '*/', kind: 'comment', nested: true },
  ];
}

/** A string between two of the same quote, which may span lines. */
export function quoted(quote: string, inside: string | readonly Rule[] = [backslashEscape]): RegionRule {
  return { begin: new RegExp(literalSource(quote)), end: quote, kind: 'string', inside };
}

/** A string that its line ends, unless a backslash continues the line. */
export function lineString(quote: string, inside?: string | readonly Rule[]): RegionRule {
  return { ...quoted(quote, inside), singleLine: true, continuation: trailingBackslash };
}

/** Code within a string. */
export function interpolation(begin: RegExp, end: string | RegExp, inside: string | readonly Rule[]): RegionRule {
  return { begin, end, beginKind: 'escape', inside };
}

/** The rules of the state `code`, counting brackets so that an inner pair does not end the region around. */
export function balanced(open: string, close: string, code: string): Rule[] {
  return [{ begin: new RegExp(literalSource(open)), end: close, nested: true, inside: code }, { include: code }];
}

/** The closing bracket for an opening one. Any other character closes itself. */
export function closerOf(open: string): string {
  return ')]}>'['([{<'.indexOf(open)] ?? open;
}

/** A name before a parenthesis is a function. */
export function callKind(_name: string, line: string, end: number): TokenKind {
  return line[end] === '(' ? 'function' : 'plain';
}

/** For languages where convention gives types a capital, and constants nothing but capitals. */
export function conventionalKind(name: string, line: string, end: number): TokenKind {
  if (name[0]! < 'A' || name[0]! > 'Z') return callKind(name, line, end);
  return name.length > 1 && name === name.toUpperCase() ? 'constant' : 'type';
}

/** Identifiers, of which some are listed words. */
export function names(words: WordKinds, kind: MatchRule['kind'] = callKind, match = identifier): MatchRule {
  return { match, words, kind };
}
