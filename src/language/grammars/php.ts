import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation } from '../rules/brace-indentation.js';
import {
  backslashEscape,
  balanced,
  callKind,
  conventionalKind,
  identifier,
  interpolation,
  names,
  number,
  quoted,
  slashComments,
} from '../rules/common-rules.js';
import { withinHost } from '../rules/host-tokenizer.js';
import type { Rule } from '../rules/rule.js';
import { html } from './html.js';

/** Marks the text outside PHP's tags, for HTML to colour. PHP has no other use for this kind. */
const markup = 'emphasis';

const variable: Rule = { match: /\$[A-Za-z_\xa1-\uffff][\w\xa1-\uffff]*/, kind: 'variable' };
const expanding = [backslashEscape, interpolation(/\{(?=\$)|\$\{/, '}', 'braces'), variable];
const hereDocument = {
  end: (begin: RegExpExecArray) => new RegExp(`^\\s*${begin[1]}\\b`),
  kind: 'string',
  beginKind: 'label',
  startsOnNextLine: true,
} as const;

const withoutHtml = /* @__PURE__ */ defineLanguage({
  name: 'php',
  rules: {
    start: [
      { begin: /<\?(?:[pP][hH][pP]\b|=|(?!\w))/, end: '?>', beginKind: 'directive', inside: 'code' },
      { match: /[^<]+|</, kind: markup },
    ],
    code: [
      { match: /#(?=\[)/, kind: 'directive' },
      // The closing tag ends a line comment, though not a block comment or a string.
      { match: /(?:\/\/|#).*?(?=\?>|$)/, kind: 'comment' },
      ...slashComments,
      { ...hereDocument, begin: /<<<\s*'(\w+)'/ },
      { ...hereDocument, begin: /<<<\s*"?(\w+)"?/, inside: expanding },
      quoted('"', expanding),
      quoted('`', expanding),
      quoted("'", [{ match: /\\['\\]/, kind: 'escape' }]),
      variable,
      { match: /(?<=->)[A-Za-z_]\w*/, kind: callKind },
      number,
      { match: /[-+*/%=<>!&|^~?.@]/, kind: 'operator' },
      names(
        {
          keyword: `abstract and as break case catch class clone const continue declare default die do echo else elseif
          empty enddeclare endfor endforeach endif endswitch endwhile enum exit extends final finally fn for foreach
          function global goto if implements include include_once instanceof insteadof interface isset list match
          namespace new or parent print private protected public readonly require require_once return self static
          switch throw trait try unset use var while xor yield`,
          type: 'array bool callable float int iterable mixed never object string void',
          constant: 'true false null',
        },
        conventionalKind,
        new RegExp(identifier, 'i'),
      ),
    ],
    braces: balanced('{', '}', 'code'),
  },
});

export const php = /* @__PURE__ */ defineLanguage({
  ...identityOf('php'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  wordCharacters: '$',
  tags: 'html',
  folding: ['brackets', 'tags', 'comments'],
  indentation: braceIndentation,
  keywords: withoutHtml.keywords,
  tokenizer: withinHost(withoutHtml.tokenizer, markup, html),
});

export default php;
