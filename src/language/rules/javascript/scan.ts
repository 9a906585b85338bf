import type { EmitToken, TokenKind } from '../../tokenizer.js';

/** What can be open at a place in a script. Each is one character, so that a stack of them is a string. */
export const Open = {
  comment: '*',
  docComment: 'd',
  /** A comment that stands for a child of an element, in braces of its own. */
  childComment: 'c',
  singleQuote: "'",
  doubleQuote: '"',
  template: '`',
  substitution: '$',
  /** A brace in JSX, or one within such a brace or a substitution. Others need no counting. */
  brace: '{',
  openingTag: '<',
  closingTag: '/',
  children: '>',
  singleQuotedAttribute: 'a',
  doubleQuotedAttribute: 'A',
} as const;

/** The progress through one line. */
export interface Scan {
  readonly text: string;
  readonly emit: EmitToken;
  position: number;
  /** The end of the last token. What lies between it and the next is plain. */
  emitted: number;
  /** What is open, innermost last. */
  stack: string;
  /** Whether a value has just ended, so that `/` divides and `<` compares. */
  afterValue: boolean;
}

/** Emits a token and moves past it. */
export function take(scan: Scan, from: number, to: number, kind: TokenKind): void {
  if (to > from) {
    if (from > scan.emitted) scan.emit(from, 'plain');
    scan.emit((scan.emitted = to), kind);
  }
  scan.position = to;
}

export function close(scan: Scan): void {
  scan.stack = scan.stack.slice(0, -1);
}

/** The end of what a sticky pattern matches at `from`, or `from` if it does not match. */
export function endOf(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : from;
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isNameStart(code: number): boolean {
  return (
    (code >= 97 && code <= 122) ||
    (code >= 65 && code <= 90) ||
    code === 95 ||
    code === 36 ||
    (code > 160 && code !== 0xfeff)
  );
}
