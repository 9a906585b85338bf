import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { balanced, interpolation, names } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';

const variable: Rule = { match: /\$(?:\{[^}]{1,200}\}|(?:\w+:(?=\w))?\w+|[$?^])/i, kind: 'variable' };
const escape: Rule = { match: /`[^]?/i, kind: 'escape' };
const expanding = [escape, interpolation(/\$\(/i, ')', 'code'), variable];

export const powershell = /* @__PURE__ */ defineLanguage({
  ...identityOf('powershell'),
  lineComment: '#',
  blockComment: ['<#', '#>'],
  wordCharacters: '$-',
  indentation: { unfinished: /[|`]$/ },
  rules: {
    start: [
      { begin: /<#/i, end: '#>', kind: 'comment' },
      { match: /#.*/i, kind: 'comment' },
      { begin: /@"\s*$/i, end: /^"@/, kind: 'string', inside: expanding },
      { begin: /@'\s*$/i, end: /^'@/, kind: 'string' },
      { begin: /["“”„]/i, end: /["“”„]/, kind: 'string', inside: expanding },
      { begin: /['‘’]/i, end: /['‘’]/, kind: 'string' },
      { match: /\$(?:true|false|null)\b/i, kind: 'constant' },
      variable,
      { match: /@\w+/i, kind: 'variable' },
      escape,
      { match: /(?<![\w)\]])(\[)([a-z][\w.]*)(?=[\][(])/i, kind: ['plain', 'type'] },
      {
        match:
          /-(?:[ci]?(?:eq|ne|[gl][te]|(?:not)?(?:like|match|contains|in)|replace|split)|b?(?:and|x?or|not)|is(?:not)?|as|join|sh[lr]|f)\b/i,
        kind: 'operator',
      },
      { match: /-[a-z]\w*/i, kind: 'attribute' },
      { match: /(?:0x[\da-f]+|\d+(?:\.\d+)?(?:e[+-]?\d+)?)(?:[kmgtp]b|[dl])?\b/i, kind: 'number' },
      { match: /\.\w+/i },
      // A hash within a bare word starts no comment.
      names(
        {
          keyword: `begin break catch class clean continue data do dynamicparam else elseif end enum exit filter finally for
          foreach function hidden if in param process return static switch throw trap try until using while`,
        },
        (name) => (name.includes('-') ? 'function' : 'plain'),
        /\w[\w#-]*/i,
      ),
      { match: /[-+*/%=!|&<>]/i, kind: 'operator' },
    ],
    code: balanced('(', ')', 'start'),
  },
});

export default powershell;
