import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation } from '../rules/brace-indentation.js';
import {
  backslashEscape,
  balanced,
  conventionalKind,
  interpolation,
  lineString,
  names,
  nestedComments,
  number,
  operator,
} from '../rules/common-rules.js';

const templates = [interpolation(/\$\{/, '}', 'code'), { match: /\$[A-Za-z_]\w*/, kind: 'variable' }] as const;

export const kotlin = /* @__PURE__ */ defineLanguage({
  ...identityOf('kotlin'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  folding: ['brackets', 'comments', 'strings'],
  indentation: braceIndentation,
  rules: {
    start: [
      { match: /\/\/.*|^#!.*/, kind: 'comment' },
      ...nestedComments(),
      // With more dollars in front, a single one is only text.
      { begin: /(?<!\$)\${2,}"""/, end: /"{3,}/, kind: 'string' },
      { ...lineString('"'), begin: /(?<!\$)\${2,}"/ },
      { begin: /"""/, end: /"{3,}/, kind: 'string', inside: templates },
      lineString('"', [backslashEscape, ...templates]),
      lineString("'"),
      { match: /`[^`]+`/ },
      { match: /(?<!\w)@[\w.:]+/, kind: 'directive' },
      { match: /@\w*/, kind: 'label' },
      {
        match:
          /(?:actual|annotation|by|data|enum|expect|external|infix|inner|open|operator|out|value|where)(?= +(?!in\b|is\b|as\b)\w)|init(?= *\{)|(?<!\.)[gs]et(?=\(|$)/,
        kind: 'keyword',
      },
      names(
        {
          keyword: `abstract as break catch class companion const constructor continue crossinline do else final finally
          for fun if import in inline interface internal is lateinit noinline object override package private protected
          public reified return sealed super suspend tailrec this throw try typealias val var vararg when while`,
          constant: 'true false null',
        },
        conventionalKind,
      ),
      number,
      operator,
    ],
    code: balanced('{', '}', 'start'),
  },
});

export default kotlin;
