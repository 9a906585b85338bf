import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation } from '../rules/brace-indentation.js';
import {
  backslashEscape,
  balanced,
  interpolation,
  lineString,
  names,
  number,
  operator,
  slashComments,
} from '../rules/common-rules.js';

const doubledBrace = { match: /\{\{|\}\}/, kind: 'escape' } as const;
const hole = interpolation(/\{/, '}', [{ match: /(?<! ):[^{}"():]*(?=\})/, kind: 'string' }, { include: 'code' }]);

export const csharp = /* @__PURE__ */ defineLanguage({
  ...identityOf('csharp'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  folding: ['brackets', 'comments', 'strings'],
  indentation: { ...braceIndentation, leftEdge: /^\s*#(?:if|el|endif|pragma)/ },
  rules: {
    start: [
      { match: /\/\/\/(?!\/).*/, kind: 'docComment' },
      ...slashComments,
      { match: /^\s*#\s*(?:region|endregion|error|warning)\b.*|^\s*#\s*\w+/, kind: 'directive' },
      { begin: /(?<!\$)\$*("{3,})/, end: (begin) => begin[1]!, kind: 'string' },
      { begin: /\$@"|@\$"/, end: /"(?!")/, kind: 'string', inside: [{ match: /""/ }, doubledBrace, hole] },
      { begin: /@"/, end: /"(?!")/, kind: 'string', inside: [{ match: /""/ }] },
      { begin: /\$"/, end: '"', kind: 'string', singleLine: true, inside: [backslashEscape, doubledBrace, hole] },
      lineString('"'),
      lineString("'"),
      { match: /@\w+/ },
      {
        match:
          /(?:add|file|from|group|into|join|let|on|orderby|record|remove|required|scoped|select)(?= +(?!in\b|is\b|as\b)[\w{])/,
        kind: 'keyword',
      },
      // Members have capitals too, so a type is told by where it stands.
      {
        match:
          /[A-Z](?<=\b(?:class|struct|interface|enum|record|new) .)\w*|[A-Z]\w*(?=<\w|(?:\?|\[\])? (?!(?:is|as|in|and|or|switch|with)\b)[A-Za-z_])/,
        kind: 'type',
      },
      names({
        keyword: `abstract and as async await base break case catch checked class const continue default delegate do
          else enum event explicit extern finally fixed for foreach get global goto if implicit in init interface
          internal is lock nameof namespace new not operator or out override params partial private protected public
          readonly ref return sealed set sizeof stackalloc static struct switch this throw try typeof unchecked unsafe
          using var virtual volatile when where while with yield`,
        type: 'bool byte char decimal double dynamic float int long nint nuint object sbyte short string uint ulong ushort void',
        constant: 'true false null',
      }),
      number,
      operator,
    ],
    code: balanced('{', '}', 'start'),
  },
});

export default csharp;
