import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { names, quoted } from '../rules/common-rules.js';

const key = /(?:[\w-]+|"(?:[^"\\]|\\.)*"|'[^']*')/.source;
const dottedKey = `${key}(?:\\s*\\.\\s*${key})*`;

export const toml = /* @__PURE__ */ defineLanguage({
  ...identityOf('toml'),
  lineComment: '#',
  wordCharacters: '-',
  folding: ['brackets', 'strings'],
  sections: /^\s*\[/,
  rules: {
    start: [
      { match: new RegExp(`^\\s*\\[\\[?\\s*${dottedKey}\\s*\\]\\]?(?=\\s*(?:#|$))`), kind: 'heading' },
      { include: 'value' },
    ],
    value: [
      { match: /#.*/, kind: 'comment' },
      { match: new RegExp(`(^\\s*|[{,]\\s*)(${dottedKey})(?=\\s*=)`), kind: ['plain', 'property'] },
      { ...quoted('"""'), end: /"{3,5}/ },
      { ...quoted("'''", []), end: /'{3,5}/ },
      { ...quoted('"'), singleLine: true },
      { ...quoted("'", []), singleLine: true },
      { begin: /\[/, end: ']', inside: 'value' },
      { match: /[+-]?(?:\d[\w:.+-]*|inf\b|nan\b)/, kind: 'number' },
      names({ constant: 'true false' }, 'plain'),
    ],
  },
});

export default toml;
