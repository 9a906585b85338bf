import { quoted } from './common-rules.js';
import type { Rule } from './rule.js';

export const entity: Rule = { match: /&#?[\w.-]{1,40};/, kind: 'constant' };

export const cdata: Rule = { begin: /<!\[CDATA\[/, end: ']]>', kind: 'string', beginKind: 'directive' };

/** What stands between a tag's name and its `>`. */
export const attributes: readonly Rule[] = [
  // A value may stand on the line after its `=`. Elsewhere a quote is a slip, and opens nothing.
  { ...quoted('"', [entity]), begin: /"(?<=(?:=|^)\s*")/ },
  { ...quoted("'", [entity]), begin: /'(?<=(?:=|^)\s*')/ },
  { match: /(?<==)[^\s"'<>][^\s<>]*/, kind: 'string' },
  { match: /[^\s"'<>/=]+/, kind: 'attribute' },
];

/** A tag that lacks its `>` ends where the next begins. */
export const tag: Rule = {
  begin: /<\/?[A-Za-z_:\xa1-\uffff][^\s/<>]*/,
  end: /\/?>|(?=<)/,
  beginKind: 'tag',
  inside: attributes,
};

export const markupSettings = {
  blockComment: ['<!--', '-->'],
  wordCharacters: '-',
  folding: ['tags', 'comments'],
} as const;
