import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import type { Rule } from '../rules/rule.js';

const command = /\\(?:[A-Za-z@]+|[^]?)/;
const comment: Rule = { match: /%.*/, kind: 'comment' };

function math(begin: RegExp, closing: RegExp): Rule {
  // No formula holds an empty line, so one that lacks its end spoils no more than its paragraph.
  const end = new RegExp(`${closing.source}|^\\s*$`);
  return {
    begin,
    end,
    kind: 'constant',
    inside: [comment, { match: command, kind: 'keyword' }, { match: /[{}]/, kind: 'plain' }],
  };
}

export const tex = /* @__PURE__ */ defineLanguage({
  ...identityOf('tex'),
  lineComment: '%',
  quotes: '$',
  folding: ['indentation', 'brackets'],
  indentation: { increase: /^\s*\\begin\{(?!document\})(?!.*\\end\{)/, decrease: /^\s*\\end\{/ },
  rules: [
    comment,
    { begin: /\\begin\{comment\}/, end: '\\end{comment}', kind: 'comment', beginKind: 'keyword' },
    {
      begin: /\\begin\{((?:[Vv]erbatim|lstlisting|minted)\*?)\}/,
      end: (begin) => `\\end{${begin[1]}}`,
      kind: 'string',
      beginKind: 'keyword',
    },
    {
      begin: /\\(?:verb\*?|lstinline)([^A-Za-z@\s*[{\\])/,
      end: (begin) => begin[1]!,
      kind: 'string',
      beginKind: 'keyword',
      singleLine: true,
    },
    { match: /(\\(?:url|href))(\{)([^{}\s]*)(?=\})/, kind: ['keyword', 'plain', 'link'] },
    { match: /(\\(?:begin|end))(\{)([\w*]+)/, kind: ['keyword', 'plain', 'type'] },
    { match: /(\\(?:label|(?:eq|page|auto|[cC])?ref|cite[pt]?))(\{)([^{}%\\]*)/, kind: ['keyword', 'plain', 'label'] },
    {
      match: /(\\(?:part|chapter|(?:sub){0,2}section|(?:sub)?paragraph|title)\*?)(\{)([^{}%\\$]*)/,
      kind: ['keyword', 'plain', 'heading'],
    },
    { match: /\\(?:documentclass|usepackage|RequirePackage|input|include)(?![A-Za-z@])/, kind: 'directive' },
    math(/\$\$/, /\$\$/),
    math(/\$/, /\$/),
    math(/\\\[/, /\\\]/),
    math(/\\\(/, /\\\)/),
    { match: /\\[%$&#_{}]/, kind: 'escape' },
    { match: command, kind: 'keyword' },
    { match: /#\d/, kind: 'variable' },
    { match: /[&~^_]/, kind: 'operator' },
  ],
});

export default tex;
