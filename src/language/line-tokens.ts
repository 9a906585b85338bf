import { isLiteral } from './brackets.js';
import type { LanguageSpec } from './spec.js';
import type { LanguageSyntax } from './syntax.js';
import { tokenKindFallbacks, type Token, type Tokenizer, type TokenKind } from './tokenizer.js';

/** A line is coloured up to this many UTF-16 units. The rest is plain. */
export const MAX_COLORED_LENGTH = 10_000;

/**
 * A line of up to so many units is tokenized whole, so that the lines after it are right. A delimiter from the line may
 * become a pattern, and V8 refuses a literal one of more than 32,767.
 */
const MAX_TOKENIZED_LENGTH = 30_000;
const TAIL_LENGTH = 1000;

/** What is tokenized of a line: all of it, or the start and the end of a very long one. */
export function headOf(length: number, slice: (from: number, to: number) => string): string {
  if (length <= MAX_TOKENIZED_LENGTH) return slice(0, length);
  return slice(0, MAX_COLORED_LENGTH) + slice(length - TAIL_LENGTH, length);
}

/** So many empty tokens in a row mean a loop that would never end. */
const MAX_EMPTY_TOKENS = 1000;

export interface LineTokens {
  /** They cover the line in order, and no two neighbours are of one kind. */
  readonly tokens: readonly Token[];
  /** The state of the next line. */
  readonly end: unknown;
}

/**
 * Runs a language's tokenizer and catches its errors. A failing line stays plain, and only the first error is reported.
 */
export class GuardedTokenizer {
  private readonly language: LanguageSpec;
  private readonly tokenizer: Tokenizer;
  private onError: ((error: Error) => void) | undefined;

  constructor(language: LanguageSpec, onError: (error: Error) => void) {
    this.language = language;
    this.tokenizer = language.tokenizer;
    this.onError = onError;
  }

  startState(): unknown {
    return this.guarded(() => this.tokenizer.startState());
  }

  equalStates(a: unknown, b: unknown): boolean {
    try {
      return a === b || !!this.tokenizer.equalStates?.(a, b);
    } catch (error) {
      this.report(error);
      return false;
    }
  }

  embeddedLanguage(state: unknown): LanguageSyntax | undefined {
    return this.guarded(() => this.tokenizer.embeddedLanguage?.(state));
  }

  commentSigns(state: unknown) {
    return this.guarded(() => this.tokenizer.commentSigns?.(state));
  }

  /**
   * `head` is the result of `headOf` for a line of `length` units. If it omits the middle of the line, the end state is
   * used only when one long string or comment runs into the omitted part. Without `collect`, only `end` is valid.
   */
  tokenizeLine(head: string, length: number, state: unknown, collect = true): LineTokens {
    const isCut = head.length < length;
    const splitsPair = length > MAX_COLORED_LENGTH && /[\ud800-\udbff]/.test(head.charAt(MAX_COLORED_LENGTH - 1));
    const colored = MAX_COLORED_LENGTH - (splitsPair ? 1 : 0);
    const tokens: Token[] = [];
    let position = 0;
    let emptyTokens = 0;
    let lastCode = 0;
    try {
      if (!collect && !isCut && this.tokenizer.skipLine) return { tokens, end: this.tokenizer.skipLine(head, state) };
      const end = this.tokenizer.tokenizeLine(head, state, (to, kind) => {
        to = Math.min(to, head.length);
        emptyTokens = to > position ? 0 : emptyTokens + 1;
        if (!(to >= position) || emptyTokens > MAX_EMPTY_TOKENS) throw new Error('It does not advance.');
        if (tokenKindFallbacks[kind] === undefined) throw new Error(`"${kind}" is not a token kind.`);
        if (isCut && position < colored && !isLiteral(kind)) lastCode = to;
        position = to;
        if (collect) append(tokens, Math.min(to, colored), kind);
      });
      return { tokens: append(tokens, length, 'plain'), end: isCut && lastCode > colored / 2 ? state : end };
    } catch (error) {
      this.report(error);
      return { tokens: append([], length, 'plain'), end: state };
    }
  }

  private guarded<Result>(ask: () => Result): Result | undefined {
    try {
      return ask();
    } catch (error) {
      return void this.report(error);
    }
  }

  private report(cause: unknown): void {
    const { onError } = this;
    this.onError = undefined;
    const reason = cause instanceof Error ? cause.message : cause;
    onError?.(
      new Error(`The tokenizer of "${this.language.name}" failed, so text is left plain. ${reason}`, { cause }),
    );
  }
}

/** The tokens of a line of which only the uncoloured rest has changed, so that it now has `length` units. */
export function withLength(tokens: readonly Token[], length: number): Token[] {
  return append(tokens.slice(0, -1), length, 'plain');
}

function append(tokens: Token[], to: number, kind: TokenKind): Token[] {
  const last = tokens.length > 0 ? tokens[tokens.length - 1] : undefined;
  const from = last?.to ?? 0;
  if (to <= from) return tokens;
  // `kind` comes first, or V8 gives tokens the shape of ranges, whose offsets in a large file each need a box.
  if (last?.kind === kind) tokens[tokens.length - 1] = { kind, from: last.from, to };
  else tokens.push({ kind, from, to });
  return tokens;
}
