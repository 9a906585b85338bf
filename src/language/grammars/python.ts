import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import {
  backslashEscape,
  backslashPair,
  conventionalKind,
  interpolation,
  lineString,
  names,
  number,
  operator,
  quoted,
} from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';

const field = interpolation(/\{/, '}', [
  // What follows the colon is a format, in which `#` and quotes mean nothing.
  {
    begin: /![rsa](?=[:}])|:/,
    end: /(?=\})/,
    kind: 'string',
    singleLine: true,
    inside: [interpolation(/\{/, '}', 'start')],
  },
  { include: 'brackets' },
]);
const doubledBrace: Rule = { match: /\{\{|\}\}/, kind: 'escape' };

function strings(prefix: string, inside: readonly Rule[]): Rule[] {
  return [quoted('"""', inside), quoted("'''", inside), lineString('"', inside), lineString("'", inside)].map(
    (rule) => ({
      ...rule,
      begin: new RegExp(prefix + rule.begin.source),
    }),
  );
}

export const python = /* @__PURE__ */ defineLanguage({
  ...identityOf('python'),
  lineComment: '#',
  folding: ['indentation', 'brackets', 'strings'],
  indentation: {
    layout: 'offside',
    increase: /:$/,
    decreaseAfter: /^\s*(?:return|raise|pass|break|continue)\b/,
    branches: [
      { line: /^\s*elif\b/, under: /^\s*(?:if|elif)\b/ },
      { line: /^\s*else\s*:/, under: /^\s*(?:if|elif|except|for|while|async for)\b/ },
      { line: /^\s*except\b/, under: /^\s*(?:try|except)\b/ },
      { line: /^\s*finally\b/, under: /^\s*(?:try|except|else)\b/ },
      { line: /^\s*case .*:$/, under: /^\s*case .*:/ },
    ],
    unfinished: /\\$/,
    align: true,
  },
  rules: {
    start: [
      { match: /#.*/, kind: 'comment' },
      ...strings('[bBuU]?', [backslashEscape]),
      ...strings('(?:[rR][bB]?|[bB][rR])', [backslashPair]),
      ...strings('[fFtT]', [
        { match: /\\N\{[\w -]*\}|\\(?=[{}])/, kind: 'escape' },
        backslashEscape,
        doubledBrace,
        field,
      ]),
      ...strings('(?:[rR][fFtT]|[fFtT][rR])', [{ match: /\\[^{}]/ }, doubledBrace, field]),
      { match: /^(\s*)(@[\w.]+)/, kind: ['plain', 'directive'] },
      { match: /^(\s*)((?:match|case)(?= [^=.,#][^#]*:(?:\s|$))|type(?= \w+(?:\[| =)))/, kind: ['plain', 'keyword'] },
      names(
        {
          keyword: `and as assert async await break class continue def del elif else except finally for from global if
          import in is lambda nonlocal not or pass raise return try while with yield`,
          type: 'bool bytearray bytes complex dict float frozenset int list object set str tuple',
          constant: 'True False None Ellipsis NotImplemented',
          variable: 'self cls',
        },
        conventionalKind,
      ),
      number,
      operator,
    ],
    brackets: [{ begin: /[([{]/, end: /[)\]}]/, inside: 'brackets' }, { include: 'start' }],
  },
});

export default python;
