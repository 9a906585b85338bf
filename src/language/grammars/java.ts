import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation } from '../rules/brace-indentation.js';
import { conventionalKind, lineString, names, number, operator, quoted, slashComments } from '../rules/common-rules.js';

export const java = /* @__PURE__ */ defineLanguage({
  ...identityOf('java'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  wordCharacters: '$',
  folding: ['brackets', 'comments', 'strings'],
  indentation: braceIndentation,
  rules: [
    ...slashComments,
    quoted('"""'),
    lineString('"'),
    lineString("'"),
    {
      match:
        /@interface\b|non-sealed\b|(?:record|sealed|permits|var|yield|when|module|requires|exports|opens|provides)(?= +(?!instanceof\b)[\w"])/,
      kind: 'keyword',
    },
    { match: /@[\w.]+/, kind: 'directive' },
    names(
      {
        keyword: `abstract assert break case catch class const continue default do else enum extends final finally for
        goto if implements import instanceof interface native new package private protected public return static
        strictfp super switch synchronized this throw throws transient try volatile while`,
        type: 'boolean byte char double float int long short void',
        constant: 'true false null',
      },
      conventionalKind,
      /[A-Za-z_$\xa1-\uffff][\w$\xa1-\uffff]*/,
    ),
    number,
    operator,
  ],
});

export default java;
