import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { lineString, names } from '../rules/common-rules.js';

export const json = /* @__PURE__ */ defineLanguage({
  ...identityOf('json'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: '"',
  rules: [
    { match: /(?<!\\)"(?:[^"\\]|\\.)*"(?=\s*:)/, kind: 'property' },
    lineString('"'),
    lineString("'"),
    { match: /\/\/.*/, kind: 'comment' },
    { begin: /\/\*/, end: '*/', kind: 'comment' },
    { match: /[-+]?\.?\d(?:[eE][+-]|[\w.])*/, kind: 'number' },
    names(
      { constant: 'true false null NaN Infinity' },
      (_name, line, end) => (line[end] === ':' ? 'property' : 'invalid'),
      /[A-Za-z_$][\w$]*/,
    ),
  ],
});

export default json;
