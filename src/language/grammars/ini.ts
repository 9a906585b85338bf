import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import type { Rule } from '../rules/rule.js';

/** Dialects differ on comments in mid-line. These forms spare `a;b` and `#fff`, which are values in most. */
const comment: Rule = { match: /(?<!\S)(?:;|#(?!\S)).*/, kind: 'comment' };

export const ini = /* @__PURE__ */ defineLanguage({
  ...identityOf('ini'),
  lineComment: ';',
  folding: [],
  indentation: { layout: 'fixed' },
  sections: /^\[/,
  rules: [
    { match: /^\s*[;#].*/, kind: 'comment' },
    { match: /^(\s*\[[^;]*\])(\s*)([;#].*|$)/, kind: ['heading', 'plain', 'comment'] },
    comment,
    {
      begin: /^(\s*)([^\s=:;#](?:[^=:;#]*[^\s=:;#])?)(\s*)([=:])/,
      beginKind: ['plain', 'property', 'plain', 'operator'],
      kind: 'string',
      // A backslash neither escapes nor continues the line, since values are often paths of Windows.
      inside: [
        comment,
        { match: /\$\{[\w.:-]+\}|%\(\w+\)s/, kind: 'variable' },
        { match: /"[^"]*"|(?<!\w)'[^']*'/ },
        { begin: /\[/, end: ']', kind: 'string', singleLine: true, inside: [{ match: /\\\]/ }] },
      ],
    },
  ],
});

export default ini;
