import { closerOf } from './common-rules.js';
import { literalSource } from './pattern-search.js';
import type { RegionRule, Rule } from './rule.js';
import type { TokenKind } from '../tokenizer.js';

/**
 * Literals such as `q(a)` and `%w[a]`, whose author picks the delimiter after `prefix`. Brackets nest.
 * `others` matches the delimiters that close themselves, and `flags` is the pattern of what may follow the end.
 */
export function delimitedLiterals(
  prefix: string,
  others: string,
  kind: TokenKind,
  inside: readonly Rule[],
  flags = '',
): RegionRule[] {
  const end = (close: string) => new RegExp(literalSource(close) + flags);
  return [
    ...[...'([{<'].map((open) => ({
      begin: new RegExp(prefix + literalSource(open)),
      end: end(closerOf(open)),
      kind,
      inside: nestingInside(open, kind, inside),
    })),
    { begin: new RegExp(`${prefix}(${others})`), end: (begin) => end(begin[1]!), kind, inside },
  ];
}

/** The rules for the inside of a literal in which `open` and its closer pair up. */
export function nestingInside(open: string, kind: TokenKind, inside: readonly Rule[]): Rule[] {
  return [...inside, { begin: new RegExp(literalSource(open)), end: closerOf(open), kind, nested: true, inside }];
}
