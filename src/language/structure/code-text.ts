import { MAX_READ_LENGTH } from '../indentation.js';
import type { LineSyntax } from './structure.js';

/** A line as a language's rules see it: blanks for its comments and `_` for what its strings hold, in the same columns. */
export function codeOf({ text, tokens }: LineSyntax): string {
  let code = '';
  for (const { from, to, kind } of tokens) {
    const piece = text.slice(from, to);
    if (kind === 'comment' || kind === 'docComment') code += ' '.repeat(piece.length);
    else if (kind === 'string' || kind === 'regex' || kind === 'escape') code += piece.replace(/[^\s"'`]|(?!^) /g, '_');
    else code += piece;
  }
  // A backslash that joins two lines is often coloured as an escape.
  return tokens.at(-1)?.kind === 'escape' && text.endsWith('\\') ? `${code.slice(0, -1)}\\` : code.trimEnd();
}

/** The two ends of a long statement, which are what rules look at. */
export function clipped(code: string): string {
  return code.length > MAX_READ_LENGTH ? code.slice(0, MAX_READ_LENGTH / 2) + code.slice(-MAX_READ_LENGTH / 2) : code;
}

export function matches(rule: RegExp | undefined, code: string): boolean {
  // Unlike `test`, `search` keeps no position in a rule that has the `g` flag.
  return !!rule && clipped(code).search(rule) >= 0;
}

/** Code with nothing between its parentheses. */
export function withEmptyParentheses(code: string): string {
  let depth = 0;
  return code.replace(/[()]|[^()]+/g, (piece) => {
    if (piece === ')') depth = Math.max(0, depth - 1);
    const kept = depth === 0 ? piece : '';
    if (piece === '(') depth++;
    return kept;
  });
}
