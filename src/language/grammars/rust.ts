import { identityOf } from '../catalog.js';
import { defineLanguage } from '../define-language.js';
import { braceIndentation, trailingOperator } from '../rules/brace-indentation.js';
import { conventionalKind, names, nestedComments, number, operator, quoted } from '../rules/common-rules.js';

export const rust = /* @__PURE__ */ defineLanguage({
  ...identityOf('rust'),
  lineComment: '//',
  blockComment: ['/*', '*/'],
  quotes: '"',
  indentation: {
    increase: /^\s*where$/,
    branches: [{ line: /^\s*\{$/, under: /^\s*where$/ }],
    unfinished: trailingOperator,
    continuation: braceIndentation.continuation,
  },
  rules: [
    { match: /\/\/(?:!|\/(?!\/)).*/, kind: 'docComment' },
    { match: /\/\/.*|^#!\/.*/, kind: 'comment' },
    ...nestedComments(/\/\*(?:!|\*(?![*/]))/),
    { begin: /[bc]?r(#*)"/, end: (begin) => `"${begin[1]}`, kind: 'string' },
    { ...quoted('"'), begin: /[bc]?"/ },
    { match: /b?'(?:\\(?:x\w\w|u\{\w{1,8}\}|[^])|[\ud800-\udbff]?[^\\'])'/, kind: 'string' },
    { match: /'\w+/, kind: 'label' },
    { match: /(#!?)(\[)([\w:]*)/, kind: ['directive', 'plain', 'directive'] },
    { match: /r#\w+/ },
    { match: /\$\w+/, kind: 'variable' },
    { match: /(?!(?:if|while|return|match)!)[A-Za-z_]\w*!(?!=)/, kind: 'directive' },
    { match: /union(?= [A-Z])/, kind: 'keyword' },
    names(
      {
        keyword: `as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod move
        mut pub ref return self static struct super trait type unsafe use where while yield`,
        type: 'bool char f32 f64 i8 i16 i32 i64 i128 isize str u8 u16 u32 u64 u128 usize',
        constant: 'true false',
      },
      conventionalKind,
    ),
    number,
    operator,
  ],
});

export default rust;
