import type { CommentSigns, LanguageSyntax } from './syntax.js';

/** Each token kind, and the coarser kind whose style it takes where a theme gives it none. */
export const tokenKindFallbacks = {
  plain: null,
  comment: 'plain',
  docComment: 'comment',
  string: 'plain',
  number: 'constant',
  constant: 'plain',
  label: 'plain',
  keyword: 'plain',
  directive: 'keyword',
  type: 'keyword',
  operator: 'plain',
  invalid: 'plain',
  function: 'plain',
  property: 'plain',
  variable: 'plain',
  tag: 'keyword',
  attribute: 'property',
  regex: 'string',
  escape: 'string',
  heading: 'keyword',
  strong: 'plain',
  emphasis: 'plain',
  link: 'string',
  inserted: 'string',
  deleted: 'invalid',
  warning: 'directive',
} as const;

export type TokenKind = keyof typeof tokenKindFallbacks;

/** A stretch of one line. Offsets count from the start of that line. */
export interface Token {
  readonly from: number;
  readonly to: number;
  readonly kind: TokenKind;
}

/** Declares that the text from the end of the previous token up to `end` is of `kind`. */
export type EmitToken = (end: number, kind: TokenKind) => void;

/**
 * Splits text into tokens one line at a time, carrying a state from each line to the next.
 * States are values: the editor keeps them, so a tokenizer must never change one that it was given.
 */
export interface Tokenizer<State = unknown> {
  /** The state at the start of a document. */
  startState(): State;
  /** Emits the tokens of `text`, a line without its break, in order. Returns the state of the next line. */
  tokenizeLine(text: string, state: State, emit: EmitToken): State;
  /** Gives the same state as `tokenizeLine`, where that is far quicker. It serves for lines that are not in view. */
  skipLine?(text: string, state: State): State;
  /** Whether two states colour all later text alike. Without it, states are compared by identity. */
  equalStates?(a: State, b: State): boolean;
  /** The embedded language that a state is inside. Its rules of indentation and its comment signs hold there. */
  embeddedLanguage?(state: State): LanguageSyntax | undefined;
  /** The comment signs at a state, where they are not the language's usual ones, as among the children of JSX. */
  commentSigns?(state: State): CommentSigns | undefined;
}
