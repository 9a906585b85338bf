import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { backslashEscape, quoted } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';
import { hereDocuments } from '../rules/shell-rules.js';

const variable: Rule = { match: /\$(?:\w+|\{[^}]{1,200}\})/, kind: 'variable' };
const comment: Rule = { match: /^\s*#.*/, kind: 'comment' };
/** Comments and empty lines do not end an instruction that is being continued. */
const continuation = /\\\s*$|^\s*(?:#|$)/;

export const dockerfile = /* @__PURE__ */ defineLanguage({
  ...identityOf('dockerfile'),
  lineComment: '#',
  folding: ['indentation'],
  indentation: { layout: 'fixed', unfinished: /\\$/ },
  rules: [
    comment,
    {
      begin:
        /^\s*(?:onbuild\s+)?(?:add|arg|cmd|copy|entrypoint|env|expose|from|healthcheck|label|maintainer|run|shell|stopsignal|user|volume|workdir)\b/i,
      beginKind: 'keyword',
      continuation,
      inside: [
        comment,
        { match: /\\[^]/ },
        { ...quoted('"', [comment, backslashEscape, variable]), singleLine: true, continuation },
        { ...quoted("'", [comment]), singleLine: true, continuation },
        ...hereDocuments([variable]),
        variable,
        { match: /(?<=\s)(?:AS|as(?= [\w.-]+\s*$)|CMD|NONE)(?!\S)/, kind: 'keyword' },
        { match: /(?<=\s)--[\w-]+/, kind: 'attribute' },
        { match: /(?<=\s)[\w.-]+(?==)/, kind: 'property' },
        { match: /&&|\|\|?/, kind: 'operator' },
      ],
    },
  ],
});

export default dockerfile;
