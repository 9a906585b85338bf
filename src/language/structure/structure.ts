import type { Edit } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import type { IndentStyle } from '../indentation.js';
import type { CommentSigns, LanguageSyntax } from '../syntax.js';
import type { Token } from '../tokenizer.js';

/** A bracket or a tag whose partner is on another line. Offsets count from the start of the line. */
export interface Mark extends TextRange {
  /** The text that closes it: `)` or `</div`. The end of a start tag that began above is `>` or `/>`. */
  readonly closer: string;
  /** An opener whose start tag goes on below. */
  readonly inTag?: boolean;
  /** An opener that ends with its start tag, such as `<img`. */
  readonly isVoid?: boolean;
  /** A closer that is only the next start tag, as one `<li>` ends another. */
  readonly isImplied?: boolean;
}

/** What one line does to the structure of its document. */
export interface LineSyntax {
  /** The line, or the start of a very long one. */
  readonly text: string;
  readonly tokens: readonly Token[];
  /** The column of the first character that is not blank, or -1. */
  readonly first: number;
  /** What the line begins inside of. */
  readonly within?: 'string' | 'comment';
  /** The language that the line begins in, if that is not the document's. */
  readonly embedded?: LanguageSyntax;
  /** What it closes of the lines above, and then what it leaves open. */
  readonly closers: readonly Mark[];
  readonly openers: readonly Mark[];
  /** The level of a section's heading, from 1. */
  readonly section?: number;
}

/** How the text goes on after a break. */
export interface NewLine {
  readonly indent: string;
  /** What follows the indentation, such as the star of a comment. */
  readonly prefix?: string;
  /** The start of a further line, for a closer that stood right after the caret. */
  readonly closing?: string;
  /** What ends a comment that the broken line has opened, if nothing below does. */
  readonly missingEnd?: string;
  /** The break is in a string, where blanks are content. */
  readonly inString?: boolean;
}

/**
 * What is open at the places of one document. All but `fromTop` and `reindent` read a bounded number of lines, and
 * throw only if the page of the line in question is absent.
 */
export interface Structure {
  line(line: number): LineSyntax;
  /** Reads lines in order from the first, exactly, and keeps nothing of them. */
  fromTop(): (line: number) => LineSyntax;
  /** The new line, if a range is replaced by a break. */
  newLine(from: number, to: number, style: IndentStyle): NewLine;
  /**
   * The indentation that a line takes when a character is typed at an offset of it, if that is to change.
   * `earlier` is the indentation from which the last key moved the line.
   */
  indentOnTyping(offset: number, typed: string, style: IndentStyle, earlier?: string): string | undefined;
  /** The edits that indent some runs of lines, which are in order, as the language would. */
  reindent?(runs: readonly (readonly [first: number, last: number])[], style: IndentStyle): Edit[];
  /** What closes the element or the string that a typed character opens, where the character alone does not tell. */
  closerOnTyping?(offset: number, typed: string): string | undefined;
  /** The signs for a comment that starts at `from` and ends in the line of `to`. */
  commentSigns?(from: number, to: number): CommentSigns;
}
