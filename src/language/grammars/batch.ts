import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { names } from '../rules/common-rules.js';
import type { Rule } from '../rules/rule.js';

const variables: Rule = {
  match: /%%(?:~[a-z]*)?[a-z]|%%|%(?:~[a-z]*)?[\d*]|%[^%\s"][^%"]{0,200}%|![\w#$][^!\s"]{0,200}!/i,
  kind: 'variable',
};
const string: Rule = { begin: /"/i, end: '"', kind: 'string', singleLine: true, inside: [variables] };
const escape: Rule = { match: /\^[^]?/i, kind: 'escape' };

export const batch = /* @__PURE__ */ defineLanguage({
  ...identityOf('batch'),
  lineComment: 'REM',
  quotes: '"',
  brackets: [['(', ')']],
  rules: [
    { match: /(^\s*|[&(]\s*)(@\s*)?(rem(?:[\s.,:;/=].*|$)|::.*)/i, kind: ['plain', 'operator', 'comment'] },
    { match: /^\s*:[^\s:]+/i, kind: 'label' },
    { match: /(goto|call(?=\s+:))(\s+)(:?[\w.-]+)/i, kind: ['keyword', 'plain', 'label'] },
    { match: /echo\s+o(?:n|ff)\s*$/i, kind: 'keyword' },
    // What is echoed is text, whatever words it holds.
    {
      begin: /echo(?:[.:(]|(?![\w-]))/i,
      end: /(?=[&|<>])/,
      singleLine: true,
      beginKind: 'keyword',
      inside: [escape, variables, string],
    },
    { match: /(set)(\s+(?:\/[ap]\s+)?)([\w.]+)(?=[-+*/]?=)/i, kind: ['keyword', 'plain', 'variable'] },
    escape,
    variables,
    string,
    { match: /\d+(?![\w.\\-])/i, kind: 'number' },
    names(
      {
        keyword: `call defined do else endlocal equ errorlevel exist exit for geq goto gtr if in leq lss neq not set
        setlocal shift`,
        function: `assoc cd chdir choice cls color copy date del dir erase find findstr md mkdir mklink move path pause
        popd prompt pushd rd ren rename rmdir start time title type ver xcopy`,
        constant: 'nul',
      },
      'plain',
      /[\w.\\/-]+/i,
    ),
    { match: /==|[&|<>@]/i, kind: 'operator' },
  ],
});

export default batch;
