import type { Change } from '../text/change.js';
import type { Rope } from '../text/rope.js';
import type { CommentSigns, Token, Tokenizer, TokenKind } from './tokenizer.js';

/** An opening and a closing piece of text. */
export type Delimiters = readonly [open: string, close: string];

/** When a line is indented other than the line above it. Brackets need no rule. */
export interface IndentationRules {
  /** Matches the text of a line after which the next goes one level deeper. */
  readonly increase?: RegExp;
  /** Matches the text of a line that itself goes one level back. */
  readonly decrease?: RegExp;
}

/** What automatic folds are found by. */
export type FoldingStrategy = 'brackets' | 'indentation' | 'tags' | 'comments';

/** All that the editor knows of a language. */
export interface LanguageSpec {
  readonly name: string;
  /** The name as people write it, such as `C++`. */
  readonly label: string;
  readonly aliases: readonly string[];
  /** Endings of file names with their dot (`.java`), or whole file names (`Makefile`). */
  readonly suffixes: readonly string[];
  readonly tokenizer: Tokenizer;
  /** Characters that belong to words, besides the letters, marks and digits of every script and `_`. */
  readonly wordCharacters: string;
  readonly lineComment?: string;
  readonly blockComment?: Delimiters;
  /** Pairs of single characters. */
  readonly brackets: readonly Delimiters[];
  /** The characters that open and close a string, for closing quotes as one types. */
  readonly quotes: string;
  readonly indentation: IndentationRules;
  readonly folding: readonly FoldingStrategy[];
  readonly keywords: readonly string[];
  /** Set by `defineLanguage`. The code that colours comes with the first grammar, so plain text does without it. */
  readonly highlight: (doc: Rope, language: LanguageSpec, onError: (error: Error) => void) => Highlighting;
}

/** The tokens of one document. */
export interface Highlighting {
  readonly doc: Rope;
  readonly language: LanguageSpec;
  /** Tokens that cover a line, in order. Far from what was read before they are a guess, which `work` corrects. */
  tokens(line: number): readonly Token[];
  kindAt(offset: number): TokenKind;
  /** @internal The comment signs of the embedded language that a whole line is in. */
  embeddedSigns?(line: number): CommentSigns | undefined;
  /** Whether some answer was a guess. */
  readonly pending: boolean;
  /** Works for one time slice. Returns whether any earlier answer has changed. */
  work(budgetMilliseconds: number): boolean;
  /** The tokens of the document after a change. */
  after(change: Change): Highlighting;
  /** The tokens of this document with more text at its end. */
  extend(doc: Rope): Highlighting;
}
