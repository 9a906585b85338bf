import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { backslashEscape, trailingBackslash } from '../rules/common-rules.js';

export const properties = /* @__PURE__ */ defineLanguage({
  ...identityOf('properties'),
  lineComment: '#',
  folding: [],
  indentation: { layout: 'fixed' },
  rules: [
    { match: /^\s*[#!].*/, kind: 'comment' },
    {
      begin: /^(\s*)((?:[^\s=:\\]|\\.)+)(\s*)([=:]?)/,
      beginKind: ['plain', 'property', 'plain', 'operator'],
      kind: 'string',
      continuation: trailingBackslash,
      inside: [backslashEscape, { match: /\$\{[\w.:-]+\}/, kind: 'variable' }],
    },
  ],
});

export default properties;
