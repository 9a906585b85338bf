import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { quoted } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';
import type { TokenKind } from '../tokenizer.js';

/** Matches where a line that is not empty has at most this indentation, or a new document starts. */
function outdent(columns: number): string {
  return columns < 0 ? '^(?=---|\\.\\.\\.)' : `^(?= {0,${columns}}[^ ])`;
}

/** The column of the key or dash that owns the value at `begin`. The value's lines are all indented further. */
function ownerColumn({ input, index }: RegExpExecArray): number {
  const before = input.slice(0, index);
  if (before.startsWith('---')) return -1;
  const lead = /^ *(?:[-?] +)*/.exec(before)![0];
  return /:\s/.test(before) ? lead.length : lead.trim() ? lead.trimEnd().length - 1 : lead.length - 1;
}

function scalarKind(text: string): TokenKind {
  if (/^(?:true|false|null|yes|no|on|off|~)\s*$/i.test(text)) return 'constant';
  return /^[-+]?(?:0[xo][\da-f]+|\d[\d_]*(?:\.\d*)?(?:e[-+]?\d+)?|\.\d+|\.inf|\.nan)\s*$/i.test(text)
    ? 'number'
    : 'plain';
}

const comment: Rule = { match: /(?<!\S)#.*/, kind: 'comment' };
const shared: Rule[] = [
  comment,
  { match: /(?<!\\)"(?:[^"\\]|\\.)*"(?=\s*:)|(?<!')'(?:[^']|'')*'(?=\s*:)/, kind: 'property' },
  quoted('"'),
  { begin: /'/, end: /'(?!')/, kind: 'string', inside: [{ match: /''/ }] },
  { match: /[&*][^\s,[\]{}]+/, kind: 'label' },
  { match: /![^\s,[\]{}]*/, kind: 'type' },
  // A flow collection left open ends at the next key of the top level.
  { begin: /[[{]/, end: /[\]}]|^(?=[\w-]+:\s|---)/, inside: 'flow' },
];

// The pieces of a plain scalar. A colon before a space, or a hash after one, ends it.
const blockText = /(?:[^\s:]|:(?=\S)|\s+(?=[^\s#:]|:\S))/.source;
const flowText = /(?:[^\s:,[\]{}]|:(?=[^\s,[\]{}])|\s+(?=[^\s#:,[\]{}]))/.source;

export const yaml = /* @__PURE__ */ defineLanguage({
  ...identityOf('yaml'),
  lineComment: '#',
  wordCharacters: '-',
  folding: ['indentation'],
  indentation: {
    layout: 'offside',
    increase: /(?::(?: +[&!]\S*)*|\s[|>][-+\d]*|^\s*-)$/,
    item: /^(?:- +)+/,
    branches: [{ line: /^\s*-(?: |$)/, under: /^\s*-(?: |$)/ }],
  },
  rules: {
    start: [
      { match: /^(?:---|\.\.\.)(?!\S)|^%.*/, kind: 'directive' },
      { match: /[-?:](?!\S)/ },
      ...shared,
      {
        begin: /[|>][-+\d]{0,2}(?=\s*$|\s+#)/,
        end: (begin) => new RegExp(`${outdent(ownerColumn(begin))}(?!\\s*$)`),
        kind: 'string',
        beginKind: 'operator',
        startsOnNextLine: true,
      },
      { match: new RegExp(`(?=\\S)${blockText}+(?=\\s*:(?!\\S))`), kind: 'property' },
      // A plain scalar may go on below, where a quote still opens nothing.
      {
        begin: new RegExp(`(?=\\S)${blockText}+`),
        end: (begin) => new RegExp(`${outdent(ownerColumn(begin))}|^(?=\\s*(?:#|- )|.*?:(?!\\S))`),
        beginKind: scalarKind,
        startsOnNextLine: true,
        inside: [comment],
      },
    ],
    flow: [
      ...shared,
      {
        match: new RegExp(`(?=[^\\s:])${flowText}+`),
        kind: (text, line, end) => (line[end] === ':' ? 'property' : scalarKind(text)),
      },
    ],
  },
});

export default yaml;
