import type { Change, Edit } from '../text/change.js';
import type { Rope } from '../text/rope.js';
import type { Structure } from './structure/structure.js';
import type { LanguageSyntax } from './syntax.js';
import type { Token, Tokenizer, TokenKind } from './tokenizer.js';

/** A caret at which a language may decide what a key does. */
export interface KeyPlace {
  readonly doc: Rope;
  readonly offset: number;
  /** The break to insert. */
  readonly lineBreak: string;
  /** Whether a line begins inside a string, a comment or an embedded language. */
  isEnclosed(line: number): boolean;
}

/** What a key does at a caret. The caret goes to the end of the inserted text. */
export interface KeyEdit extends Edit {
  /** Edits further down, such as new numbers for a list. They are left out where there are several carets. */
  readonly further?: readonly Edit[];
}

/** All that the editor knows of a language. */
export interface LanguageSpec extends LanguageSyntax {
  readonly name: string;
  /** The name as people write it, such as `C++`. */
  readonly label: string;
  readonly aliases: readonly string[];
  /** Endings of file names with their dot (`.java`), or whole file names (`Makefile`). */
  readonly suffixes: readonly string[];
  readonly tokenizer: Tokenizer;
  /** Characters that belong to words, besides the letters, marks and digits of every script and `_`. */
  readonly wordCharacters: string;
  /** The characters that open and close a string, for closing quotes as one types. */
  readonly quotes: string;
  /** What Enter does at a caret. `undefined` leaves it to the rules of indentation. */
  readonly onEnter?: (place: KeyPlace) => KeyEdit | undefined;
  readonly keywords: readonly string[];
  /** Control sequences that the language hides, and that `filterLines` therefore leaves out. It has the `g` flag. */
  readonly hiddenText?: RegExp;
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
  /** The tokenizer's state at the start of a line. It is a guess where the tokens are. */
  stateAt(line: number): unknown;
  /** @internal What is open at each place. */
  readonly structure: Structure;
  /** Whether some answer was a guess. */
  readonly pending: boolean;
  /** Works for one time slice. Returns whether any earlier answer has changed. */
  work(budgetMilliseconds: number): boolean;
  /** The tokens of the document after a change. */
  after(change: Change): Highlighting;
  /** The tokens of this document with more text at its end. */
  extend(doc: Rope): Highlighting;
}
