import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { flatCaseIndentation } from '../rules/brace-indentation.js';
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
  quoted,
} from '../rules/common-rules.js';

const escapes = [interpolation(/\\\(/, ')', 'code'), backslashEscape];

export const swift = /* @__PURE__ */ defineLanguage({
  ...identityOf('swift'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: '"',
  folding: ['brackets', 'comments', 'strings'],
  indentation: flatCaseIndentation,
  rules: {
    start: [
      { match: /\/\/\/.*/, kind: 'docComment' },
      { match: /\/\/.*|^#!.*/, kind: 'comment' },
      ...nestedComments(),
      { begin: /(?<!#)(#+)"""(?!#)/, end: (begin) => `"""${begin[1]}`, kind: 'string' },
      { begin: /(?<!#)(#+)"/, end: (begin) => `"${begin[1]}`, kind: 'string', singleLine: true },
      { begin: /(?<!#)(#+)\//, end: (begin) => `/${begin[1]}`, kind: 'regex' },
      { match: /(?<=[=(,:] ?)\/(?![\s)])(?:[^\\/]|\\.){1,500}(?<!\s)\/(?![/*])/, kind: 'regex' },
      quoted('"""', escapes),
      lineString('"', escapes),
      { match: /`[^`]+`/ },
      { match: /[@#]\w+/, kind: 'directive' },
      { match: /\$\w+/, kind: 'variable' },
      {
        match:
          /(?<!\.)(?:actor|any|borrowing|consuming|dynamic|each|indirect|infix|lazy|macro|open|optional|package|postfix|prefix|required|some)(?= +(?!in\b|is\b|as\b)[\w(])|(?<!\.)(?:get|set|willSet|didSet)(?= ?[{}(]| \w|$)/,
        kind: 'keyword',
      },
      names(
        {
          keyword: `as associatedtype async await break case catch class continue convenience default defer deinit do else
          enum extension fallthrough fileprivate final for func guard if import in init inout internal is let mutating
          nonisolated nonmutating operator override precedencegroup private protocol public repeat rethrows return self
          static struct subscript super switch throw throws try typealias unowned var weak where while`,
          constant: 'true false nil',
        },
        conventionalKind,
      ),
      number,
      operator,
    ],
    code: balanced('(', ')', 'start'),
  },
});

export default swift;
