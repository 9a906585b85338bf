/** An opening and a closing piece of text. */
export type Delimiters = readonly [open: string, close: string];

/**
 * How statements are indented. Brackets and tags need no rule. A pattern sees code: comments are blanks, and what a
 * string holds is `_`. One for a statement sees all its lines joined, without what lies in brackets that span lines.
 */
export interface IndentationRules {
  /** Matches a statement after which the lines go one level deeper. */
  readonly increase?: RegExp;
  /** Matches a line that ends such a block, and goes back under its header. */
  readonly decrease?: RegExp;
  /** Matches a statement, seen with empty parentheses, after which only one statement goes deeper: `if ()`. */
  readonly increaseOnce?: RegExp;
  /** Matches a statement after which the next goes one level back: `return`. */
  readonly decreaseAfter?: RegExp;
  /** A line that matches `line` goes under the nearest statement around it that matches `under`. */
  readonly branches?: readonly { readonly line: RegExp; readonly under: RegExp }[];
  /** Matches a statement that goes on in the next line: `a +`. */
  readonly unfinished?: RegExp;
  /** Matches a line that continues the statement above it: `.then()`. */
  readonly continuation?: RegExp;
  /** Matches a line that stands at the left edge and leaves the indentation around it alone: `#if`. */
  readonly leftEdge?: RegExp;
  /** Matches the signs that start an item of a list, from the line's first character: `- `. */
  readonly item?: RegExp;
  /** Whether lines in brackets go under the text that follows the opener, if there is any. */
  readonly align?: boolean;
  /** Whether the language takes only tabs, whatever the editor's setting. */
  readonly tabs?: boolean;
  /**
   * `free`: indentation means nothing. `offside`: it makes the blocks, so reindenting moves no line to another block.
   * `fixed`: it is content, so brackets do not indent and nothing is reindented.
   * By default `offside` for a language that folds by indentation and has no `decrease`, and else `free`.
   */
  readonly layout?: 'free' | 'offside' | 'fixed';
}

/** What automatic folds are found by. */
export type FoldingStrategy = 'brackets' | 'indentation' | 'tags' | 'comments' | 'strings';

/** What the comment commands insert. */
export interface CommentSigns {
  readonly lineComment?: string;
  readonly blockComment?: Delimiters;
}

/** How the text of a language nests. */
export interface LanguageSyntax extends CommentSigns {
  /** Pairs of single characters. */
  readonly brackets: readonly Delimiters[];
  readonly indentation: IndentationRules;
  readonly folding: readonly FoldingStrategy[];
  /**
   * How tokens of the kind `tag` nest. In `html` case is ignored, and some elements need no end tag.
   * By default `html` for a language that folds by tags.
   */
  readonly tags?: 'html' | 'xml';
  /** Matches a line, coloured as a `heading`, that starts a section. The length of its first group is the level. */
  readonly sections?: RegExp;
}
