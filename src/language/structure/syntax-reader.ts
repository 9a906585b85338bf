import { leadingSpace } from '../indentation.js';
import { MAX_COLORED_LENGTH, type GuardedTokenizer, type LineTokens } from '../line-tokens.js';
import type { LanguageSyntax } from '../syntax.js';
import { marksOf } from './marks.js';
import type { LineSyntax } from './structure.js';

/** A line's syntax, with the tokenizer's states at its two ends. */
export interface ReadLine extends LineSyntax {
  readonly start: unknown;
  readonly end: unknown;
}

const NO_MARKS = { closers: [], openers: [] };

/** Works out the syntax of lines from their tokens and states. One serves a document through all its changes. */
export class SyntaxReader {
  readonly tokenizer: GuardedTokenizer;
  private readonly language: LanguageSyntax;
  private readonly startState: unknown;
  private probed: { state: unknown; indent: string; within: LineSyntax['within'] } | undefined;

  constructor(language: LanguageSyntax, tokenizer: GuardedTokenizer) {
    this.language = language;
    this.tokenizer = tokenizer;
    this.startState = tokenizer.startState();
  }

  /**
   * Whether a line would start inside a string or a comment. It tokenizes two sample words, which works for any
   * tokenizer.
   */
  literalAt(state: unknown, indent: string): LineSyntax['within'] {
    if (this.tokenizer.equalStates(state, this.startState)) return undefined;
    if (!this.probed || this.probed.state !== state || this.probed.indent !== indent) {
      const text = `${indent}x x`;
      const { kind } = this.tokenizer.tokenizeLine(text, text.length, state).tokens.at(-1)!;
      const within = kind === 'string' || kind === 'regex' ? 'string' : kind.endsWith('omment') ? 'comment' : undefined;
      this.probed = { state, indent, within };
    }
    return this.probed.within;
  }

  /** The syntax of a text that need not be in the document. */
  read(text: string, start: unknown, length = text.length): ReadLine {
    return this.describe(text, length, { ...this.tokenizer.tokenizeLine(text, length, start), start });
  }

  describe(head: string, length: number, { tokens, start, end }: LineTokens & { start: unknown }): ReadLine {
    const { language } = this;
    const text = head.slice(0, MAX_COLORED_LENGTH);
    const first = text.search(/\S/);
    const embedded = this.tokenizer.embeddedLanguage(start);
    const { closers, openers } =
      first < 0 || length > text.length
        ? NO_MARKS
        : marksOf(text, tokens, embedded ?? language, embedded?.tags ?? language.tags);
    const isHeading = language.sections && !embedded && tokens.find(({ to }) => to > first)?.kind === 'heading';
    const heading = isHeading ? text.match(language.sections) : null;
    const section = heading ? (heading[1]?.length ?? 1) || 1 : undefined;
    const within = this.literalAt(start, leadingSpace(text));
    return { text, tokens, first, within, embedded, closers, openers, section, start, end };
  }
}
