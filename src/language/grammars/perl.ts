import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation } from '../rules/brace-indentation.js';
import { backslashEscape, backslashPair, callKind, closerOf, names, number, quoted } from '../rules/common-rules.js';
import { delimitedLiterals, nestingInside } from '../rules/delimited-literals.js';
import { literalSource } from '../rules/pattern-search.js';
import type { Rule } from '../rules/rule.js';

/** Not the name of a variable, method, file test or subroutine. */
const asOperator = /(?<![$@%&*:>-]|\bsub )/.source;
/** A hash delimits only where it touches the operator. `s => 1` and `{y}` are keys. */
const delimiter = /(?<!\s)#|(?!=>)[^\w\s#([{<)\]}>;]|(?<!\s);(?=.*;.*;)/.source;
const flags = '[a-z]*';

const expanding: Rule[] = [backslashEscape, { match: /[$@](?:\w+(?:::\w+)*|\{\w+\})/, kind: 'variable' }];
const pattern = [backslashPair];

/** `s{a}{b}`. The second part leaves its closing bracket for the whole to end on. */
const bracketedSubstitution: Rule = {
  begin: new RegExp(`${asOperator}(?:s|tr|y)\\s*(?=[([{<])`),
  end: /[)\]}>][a-z]*|(?=[;,])/,
  kind: 'regex',
  inside: [
    ...delimitedLiterals('(?=[([{<])(?<=[sry]\\s*)', '(?!)', 'regex', pattern),
    ...[...'([{<'].map((open): Rule => ({
      begin: new RegExp(literalSource(open)),
      end: new RegExp(`(?=${literalSource(closerOf(open))})`),
      kind: 'regex',
      inside: nestingInside(open, 'regex', pattern),
    })),
    { match: /(?<=\s)#.*/, kind: 'comment' },
    { begin: /[^\s\w]/, end: (begin) => begin[0], kind: 'regex', inside: pattern },
  ],
};

const hereDocument = {
  end: (begin: RegExpExecArray) => new RegExp(`^${begin[1] && '\\s*'}${literalSource(begin[2] ?? begin[3]!)}$`),
  kind: 'string',
  beginKind: 'label',
  startsOnNextLine: true,
} as const;

const documentation: Rule = { begin: /^=(?!cut\b)[a-zA-Z]/, end: /^=cut\b.*/, kind: 'comment' };

export const perl = /* @__PURE__ */ defineLanguage({
  ...identityOf('perl'),
  lineComment: '#',
  wordCharacters: '$@%',
  folding: ['brackets', 'comments', 'strings'],
  indentation: braceIndentation,
  rules: [
    documentation,
    { match: /#.*|^=cut\b.*/, kind: 'comment' },
    { begin: /^__(?:END|DATA)__\b/, singleLine: false, kind: 'comment', beginKind: 'keyword' },
    { begin: /^\s*format(?: +\w+)? *=\s*$/, end: /^\.$/, kind: 'string', beginKind: 'keyword' },
    { ...hereDocument, begin: /<<(~?)(?: *'([^']*)'|\\(\w+))/ },
    {
      ...hereDocument,
      begin: /<<(?<!(?:[\d)\]]|(?<!print )\$\w{1,40})<<)(~?)(?: *["`]([^"`]*)["`]|([A-Za-z_]\w*))/,
      inside: expanding,
    },
    // A prototype, whose `$)` and `$;` are no variables.
    { match: /\([$@%&*;\\[\]_+]+\)/ },
    {
      match:
        /(?:\$#?|[@%](?=[\w$:]))\${0,8}(?:::)?\w+(?:(?:::|'(?=[A-Za-z]))\w+)*|\$#|\$\^\w|\$\$(?![{$])|[$*]["'`/\\](?<!\*\/)|\$[&+!@,;.<>?|[\]0-9]/,
      kind: 'variable',
    },
    { match: /(?<!&)&\w+(?:'[A-Za-z]\w*)+/, kind: 'function' },
    quoted('"', expanding),
    quoted('`', expanding),
    quoted("'", [backslashPair]),
    ...delimitedLiterals(`${asOperator}qw?\\s*`, delimiter, 'string', [backslashPair]),
    ...delimitedLiterals(`${asOperator}q[qx]\\s*`, delimiter, 'string', expanding),
    ...delimitedLiterals(`${asOperator}(?:m|qr)\\s*`, delimiter, 'regex', pattern, flags),
    bracketedSubstitution,
    {
      begin: new RegExp(`${asOperator}(?:s|tr|y)\\s*(${delimiter})`),
      end: (begin) => new RegExp(literalSource(begin[1]!) + flags),
      endCount: 2,
      kind: 'regex',
      inside: pattern,
    },
    // A slash opens a pattern where a value is due. At the start of a line, a space after it means division.
    {
      begin:
        /\/(?<=(?:[=(,~!&|?:;{[]|\.\.|(?<![$@%>])\b(?:and|or|not|if|elsif|unless|while|until|split|grep|map|return|when)|\b(?:grep|map) ?\{[^{}]{0,200}\})\s*\/)|\/(?<=^\s*\/)(?![\s=]|\/ )/,
      end: /\/[a-z]*/,
      kind: 'regex',
      inside: pattern,
    },
    { match: /(?<=\{)-?\w+(?=\})|[A-Za-z_]\w*(?=\s*=>)/, kind: 'property' },
    { match: /^\s*[A-Z_]+:(?!:)/, kind: 'label' },
    names(
      {
        keyword: `and cmp continue default do else elsif eq eval for foreach ge given goto gt if last le local lt my ne next no
        not or our package redo require return state sub unless until use when while xor BEGIN END`,
        function: `bless chomp close defined delete die each exists grep join keys length map open pop print printf push
        ref reverse say scalar shift sort splice split sprintf substr unshift values wantarray warn`,
        constant: 'undef __FILE__ __LINE__ __PACKAGE__',
      },
      callKind,
      /[A-Za-z_]\w*(?:::\w+)*/,
    ),
    number,
    { match: /\/\/|[-+*/%=<>!&|^~?.\\]/, kind: 'operator' },
  ],
});

export default perl;
