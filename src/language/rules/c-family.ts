import { conventionalKind, lineString, operator } from './common-rules.js';
import type { Rule } from './rule.js';
import type { TokenKind } from '../tokenizer.js';

const comments: Rule[] = [
  { begin: /\/\/[/!]/, kind: 'docComment', continuation: /\\$/ },
  { begin: /\/\//, kind: 'comment', continuation: /\\$/ },
  { begin: /\/\*(?:!|\*(?![*/]))/, end: '*/', kind: 'docComment' },
  { begin: /\/\*/, end: '*/', kind: 'comment' },
];

/** The comments, preprocessor lines and literals that C, C++ and CORBA IDL share. */
export const cFamilyRules: readonly Rule[] = [
  ...comments,
  {
    match: /^(\s*)(#\s*(?:include(?:_next)?|import|embed))(\s*)(<[^>]*>|"[^"]*")/,
    kind: ['plain', 'directive', 'plain', 'string'],
  },
  // The message is prose, in which an apostrophe opens nothing.
  {
    begin: /^\s*#\s*(?:error|warning)\b/,
    beginKind: 'directive',
    continuation: /\\$/,
    inside: [...comments, { match: /"[^"]*"/, kind: 'string' }],
  },
  { match: /^(\s*)(#\s*\w*)/, kind: ['plain', 'directive'] },
  { begin: /(?:u8|[uUL])?R"([^\s()\\]{0,16})\(/, end: (begin) => `)${begin[1]}"`, kind: 'string' },
  { ...lineString('"'), begin: /(?:u8|[uUL])?"/, continuation: /\\$/ },
  { match: /(?:u8|[uUL])?'(?:[^'\\]|\\[^]){1,12}'/, kind: 'string' },
  { match: /\.?\d(?:[eEpP][+-]|'?[\w.])*/, kind: 'number' },
  operator,
];

export const cWords = {
  keyword: `alignas alignof asm auto break case const constexpr continue default do else enum extern for goto if inline
    register return sizeof static static_assert struct switch thread_local typedef union volatile while`,
  type: `bool char double float int long short signed unsigned void FILE`,
  constant: 'true false NULL nullptr',
};

/** Besides calls: `size_t` and its like are types, and names in capitals are constants. */
export function cNameKind(name: string, line: string, end: number): TokenKind {
  if (line[end] === '(') return 'function';
  return name.endsWith('_t') ? 'type' : conventionalKind(name, line, end);
}
