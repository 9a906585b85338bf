import type { IndentationRules } from '../syntax.js';

const CASE = /^\s*(?:case\b|default\s*(?::|->))/;
const ELSE = { line: /^\s*else\b/, under: /^\s*(?:else )?if\b/ };

/** An operator at the end of a line, after which the statement must go on. */
export const trailingOperator = /(?:[=\\]|[=-]>|&&|\|\||\?\?|[^+]\+|\s(?:[-*/%&|^?:]|<<)|[\w)\]]\.)$/;

/** The statements of C and the languages that took its braces. */
export const braceIndentation = {
  increase: /^\s*(?:case\b.*|default\s*):$/,
  increaseOnce: /(?:^\s*|\belse )(?:if|for|foreach|while) ?(?:await |constexpr )?\(\)$|\b(?:else|do)$/,
  branches: [{ line: CASE, under: CASE }, ELSE],
  unfinished: trailingOperator,
  continuation:
    /^\s*(?:\.(?![.\d])|\?(?!>)|:(?!:)|&&|\|\||[-+*/%&|^=] |[=-]>|<<|(?:extends|implements|throws|permits) )/,
} satisfies IndentationRules;

/** For languages whose `case` stands under its `switch`. */
export const flatCaseIndentation = {
  ...braceIndentation,
  branches: [{ line: CASE, under: /^\s*(?:case|default)\b|\b(?:switch|select)\b.*\{$/ }],
} satisfies IndentationRules;

const ACCESS = /^\s*(?:public|protected|private)(?: \w+)?:(?!:)/;

/** C, C++ and IDL add labels and the preprocessor, and align their arguments. */
export const cIndentation = {
  ...braceIndentation,
  increase: /^\s*(?:case\b.*|\w+(?: slots)?):$/,
  branches: [
    ...braceIndentation.branches,
    { line: ACCESS, under: /^\s*(?:public|protected|private)\b|\b(?:class|struct)\b.*\{$/ },
  ],
  // A star at the end of a line is that of a type, above the function's name.
  unfinished: new RegExp(`${trailingOperator.source}(?<![*])`),
  leftEdge: /^\s*#/,
  align: true,
} satisfies IndentationRules;
