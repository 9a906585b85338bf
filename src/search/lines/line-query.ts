import { compilePattern, type Pattern } from '../pattern.js';
import type { FindQuery } from '../query.js';

/** Which lines to show. `mode`, `matchCase` and `wholeWord` hold for every term, and empty terms are left out. */
export interface LineQuery extends Partial<FindQuery> {
  /** A line must match one of these, or `text`. With neither, every line does. */
  readonly include?: string | readonly string[];
  /** A line must match none of these. */
  readonly exclude?: string | readonly string[];
}

/** A query as plain data, which a worker can take. */
export interface LineRules {
  readonly include: readonly Pattern[];
  readonly exclude: readonly Pattern[];
  /** What to leave out of a line before it is matched. Each of its matches starts with a control character. */
  readonly ignored?: RegExp;
}

export function termsOf({ text, include, exclude }: LineQuery): Record<'include' | 'exclude', string[]> {
  const listOf = (...terms: LineQuery['include'][]) =>
    terms.flatMap((term) => term ?? []).filter((term) => term !== '');
  return { include: listOf(text, include), exclude: listOf(exclude) };
}

/** Gives `undefined` for a query without terms, and throws a `QueryError` for a bad pattern. */
export function compileLineQuery(query: LineQuery): LineRules | undefined {
  if (typeof query !== 'object' || query instanceof RegExp || Array.isArray(query)) {
    throw new TypeError('A filter is a string, or an object such as { text, mode, exclude }.');
  }
  const { include, exclude } = termsOf(query);
  const compile = (text: string) => compilePattern({ ...query, text });
  if (include.length + exclude.length === 0) return undefined;
  return { include: include.map(compile), exclude: exclude.map(compile) };
}

/** Gives the test of one line, without its break. */
export function createLineTest({ include, exclude, ignored }: LineRules): (line: string) => boolean {
  const [wanted, unwanted] = [include.map(toRegExp), exclude.map(toRegExp)];
  return (line) => {
    const text = ignored ? line.replace(ignored, '') : line;
    const isIn = (regexp: RegExp) => regexp.test(text);
    return (wanted.length === 0 || wanted.some(isIn)) && !unwanted.some(isIn);
  };
}

const OUTSIDE_WORD = String.raw`(?!(?<=[\p{L}\p{N}\p{M}_])[\p{L}\p{N}\p{M}_])`;

function toRegExp({ source, flags, wholeWord }: Pattern): RegExp {
  return new RegExp(wholeWord ? `${OUTSIDE_WORD}(?:${source})${OUTSIDE_WORD}` : source, flags.replace(/[gm]/g, ''));
}
