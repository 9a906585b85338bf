import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { flatCaseIndentation } from '../rules/brace-indentation.js';
import { lineString, names, number, operator, quoted } from '../rules/common-rules.js';

export const go = /* @__PURE__ */ defineLanguage({
  ...identityOf('go'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: '"\'`',
  folding: ['brackets', 'comments', 'strings'],
  indentation: flatCaseIndentation,
  rules: [
    { match: /\/\/.*/, kind: 'comment' },
    { begin: /\/\*/, end: '*/', kind: 'comment' },
    quoted('`', []),
    lineString('"'),
    lineString("'"),
    names({
      keyword: `break case chan const continue default defer else fallthrough for func go goto if import interface map
        package range return select struct switch type var`,
      type: `any bool byte comparable complex64 complex128 error float32 float64 int int8 int16 int32 int64 rune string
        uint uint8 uint16 uint32 uint64 uintptr`,
      constant: 'true false nil iota',
    }),
    number,
    { match: /:=/, kind: 'operator' },
    operator,
  ],
});

export default go;
