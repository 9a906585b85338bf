import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { lineString, names, number } from '../rules/common-rules.js';

const longBracketEnd = (begin: RegExpExecArray) => `]${begin[1]}]`;
/** `\z` skips the white space after it, line breaks too. */
const continuation = /(?<!\\)(?:\\\\)*\\(?:z\s*)?$/;

export const lua = /* @__PURE__ */ defineLanguage({
  ...identityOf('lua'),
  lineComment: '--',
  blockComment: ['--[[', ']]'],
  folding: ['indentation', 'brackets', 'comments'],
  indentation: {
    increase: /\b(?:then|do|else|repeat)\s*$|\bfunction\b[^()]{0,200}\([^()]*\)\s*$/,
    decrease: /^\s*(?:end|else|elseif|until)\b/,
  },
  rules: [
    { begin: /--\[(=*)\[/, end: longBracketEnd, kind: 'comment' },
    { match: /---(?!-).*/, kind: 'docComment' },
    { match: /--.*|^#!.*/, kind: 'comment' },
    { begin: /\[(=*)\[/, end: longBracketEnd, kind: 'string' },
    { ...lineString('"'), continuation },
    { ...lineString("'"), continuation },
    { match: /::\w+::/, kind: 'label' },
    names({
      keyword: 'and break do else elseif end for function goto if in local not or repeat return then until while',
      constant: 'true false nil',
      variable: 'self',
    }),
    number,
    { match: /[-+*/%^#&~|<>=]|\.{2,3}/, kind: 'operator' },
  ],
});

export default lua;
