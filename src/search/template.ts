import { convertLineBreaks } from '../text/line-breaks.js';
import type { Pattern } from './pattern.js';
import type { FindQuery } from './query.js';

/** A replacement: text, whose breaks are LF, and the groups of the match to put in, by number or name. */
export type Template = readonly (string | { readonly group: number | string })[];

const ESCAPED: Readonly<Record<string, string>> = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' };

/** Only a regular expression's replacement has syntax. `$` follows `String.prototype.replace`. */
export function compileTemplate(replacement: string, query: FindQuery, pattern: Pattern): Template {
  if (typeof replacement !== 'string') {
    throw new TypeError(`A replacement must be a string, not ${typeof replacement}.`);
  }
  replacement = convertLineBreaks(replacement, 'lf');
  if (query.mode !== 'regex') return [replacement];
  const { length, groups } = new RegExp(`|${pattern.source}`, 'u').exec('')!;
  const syntax = groups ? /(\$(?:[$&]|\d\d?|<[^>]*>)|\\[nt\\])/ : /(\$(?:[$&]|\d\d?)|\\[nt\\])/;
  return replacement.split(syntax).flatMap((token, index): Template => {
    if (index % 2 === 0) return token ? [token] : [];
    if (ESCAPED[token]) return [ESCAPED[token]];
    if (token === '$&') return [{ group: 0 }];
    if (token[1] === '<') return [{ group: token.slice(2, -1) }];
    const digits = Number(token.slice(1)) < length ? token.slice(1) : token[1]!;
    const group = Number(digits);
    return group > 0 && group < length ? [{ group }, token.slice(1 + digits.length)] : [token];
  });
}
