import { Change } from '../text/change.js';
import { ifLoaded, NotLoadedError } from '../text/page.js';
import type { Rope } from '../text/rope.js';
import { LineCache, type CachedLine } from './highlighter-cache.js';
import { firstCheckpoint, link, mapCheckpoints, trustedBefore, type Checkpoints } from './highlighter-checkpoints.js';
import { LineReader } from './highlighter-lines.js';
import { GuardedTokenizer, headOf, MAX_COLORED_LENGTH, withLength } from './line-tokens.js';
import { plainText } from './plain-text.js';
import type { Highlighting, LanguageSpec } from './spec.js';
import { LanguageStructure } from './structure/language-structure.js';
import { carryDepths } from './structure/line-depths.js';
import type { Structure } from './structure/structure.js';
import { SyntaxReader } from './structure/syntax-reader.js';
import type { Token, TokenKind } from './tokenizer.js';

/** Lines from one checkpoint to the next: around lines that were asked for, and elsewhere. */
const NEAR_SPACING = 32;
const FAR_SPACING = 256;

/** How much `tokens` tokenizes to reach a line, before it settles for a guess. */
const CATCH_UP_LINES = 600;
const CATCH_UP_MILLISECONDS = 8;

/** How far above its line a guess starts. */
const RUN_UP_LINES = 16;
const RUN_UP_LENGTH = 2000;

/** The exact answers for the document before a change, and how they relate to the lines after it. */
interface Inheritance {
  readonly answers: ReadonlyMap<number, CachedLine>;
  /** The first and the last line that the change touched, and how many lines it added. */
  readonly first: number;
  readonly last: number;
  readonly added: number;
  /** A line below the change that starts in the state that it had before. All later lines then do too. */
  unchangedFrom?: number;
}

/** The tokens of one document, found as they are asked for. Its successors share all that they can with it. */
export class Highlighter implements Highlighting {
  readonly doc: Rope;
  readonly language: LanguageSpec;
  /** @internal */
  readonly structure: Structure;
  private readonly syntax: SyntaxReader;
  private readonly tokenizer: GuardedTokenizer;
  private readonly reader: LineReader;
  private checkpoints: Checkpoints;
  /** No untrusted checkpoint lies at or above this line. It may lag behind. */
  private trustedLine = -1;
  private inheritance: Inheritance | undefined;
  private cache = new LineCache();
  /** Answers by line number. Every checkpoint up to an exact line is trusted. */
  private readonly exact = new Map<number, CachedLine>();
  private readonly guesses = new Map<number, CachedLine>();
  /** The guessed lines that are not known to lie behind an absent page. */
  private readonly queue = new Set<number>();

  /** O(1). `onError` is called at most once for this highlighter and all its successors, possibly inside `tokens`. */
  constructor(doc: Rope, language: LanguageSpec, onError: (error: Error) => void);
  /** @internal */
  constructor(doc: Rope, language: LanguageSpec, predecessor: Highlighter);
  constructor(doc: Rope, language: LanguageSpec, source: Highlighter | ((error: Error) => void)) {
    const isFirst = typeof source === 'function';
    this.doc = doc;
    this.language = language;
    this.reader = new LineReader(doc, MAX_COLORED_LENGTH, this.isPlain ? undefined : headOf);
    this.tokenizer = isFirst ? new GuardedTokenizer(language, source) : source.tokenizer;
    this.checkpoints = isFirst ? firstCheckpoint(this.tokenizer.startState()) : source.checkpoints;
    this.syntax = isFirst ? new SyntaxReader(language, this.tokenizer) : source.syntax;
    this.structure = new LanguageStructure(doc, language, this.syntax, (line) => {
      const cached = this.cached(line);
      return (cached.syntax ??= this.syntax.describe(cached.head, cached.length, cached));
    });
  }

  /** The highlighter of `change.after`. Tokenizes nothing and loads no page. Nothing is pending until it is asked. */
  after(change: Change): Highlighter {
    const next = new Highlighter(change.after, this.language, this);
    next.checkpoints = mapCheckpoints(this.checkpoints, change);
    next.cache = this.cache.after(change);
    const { after, sectionCount } = change;
    if (sectionCount && this.exact.size) {
      next.inheritance = ifLoaded(() => ({
        answers: this.exact,
        first: after.lineAt(change.section(0).from),
        last: after.lineAt(change.section(sectionCount - 1).to + after.length - this.doc.length),
        added: after.lineCount - this.doc.lineCount,
      }));
    }
    return carryDepths(this, change, next);
  }

  /** The highlighter of `doc`, which is this one's document with more text at its end. */
  extend(doc: Rope): Highlighter {
    const end = this.doc.length;
    return this.after(new Change(this.doc, doc, [end, end, end, doc.length]));
  }

  /**
   * Tokens that cover a line in order: exact if a trusted state is near, else a guess. A recently used line keeps its
   * array while its text and tokens stay the same. The same array does not prove that the text is the same.
   */
  tokens(line: number): readonly Token[] {
    return this.cached(line).tokens;
  }

  /** The kind of the character at an offset. A line break and the end of the text are plain. */
  kindAt(offset: number): TokenKind {
    const line = this.doc.lineAt(offset);
    const column = offset - this.doc.lineStart(line);
    return this.tokens(line).find((token) => token.to > column)?.kind ?? 'plain';
  }

  stateAt(line: number): unknown {
    return this.cached(line).start;
  }

  /** Whether some answer was a guess that `work` can make exact. */
  get pending(): boolean {
    return this.queue.size > 0;
  }

  /** Works towards the guessed lines for one time slice. Returns whether any earlier answer has changed. */
  work(budgetMilliseconds: number): boolean {
    const deadline = performance.now() + budgetMilliseconds;
    let changed = false;
    for (const line of [...this.queue].sort((a, b) => a - b)) {
      const guess = this.guesses.get(line);
      const exact = this.exact.get(line) ?? ifLoaded(() => this.reach(line, deadline, Infinity));
      if (exact === null) break;
      this.queue.delete(line);
      if (exact) {
        this.guesses.delete(line);
        changed ||= exact.tokens !== guess?.tokens;
        // An extension may draw from the state, so a new state matters even if the tokens are the same.
        changed ||= !!this.language.extension && !this.tokenizer.equalStates(exact.start, guess?.start);
      }
      if (performance.now() > deadline) break;
    }
    return changed;
  }

  private cached(line: number): CachedLine {
    return this.cache.use(this.exact.get(line) ?? this.guesses.get(line) ?? this.inherit(line) ?? this.answer(line));
  }

  private get isPlain(): boolean {
    return this.language.tokenizer === plainText.tokenizer;
  }

  /**
   * Reuses the line's tokens from before the last change, if still valid, so that a key press does not reread the
   * screen.
   */
  private inherit(line: number): CachedLine | undefined {
    if (!this.inheritance) return;
    const { answers, first, last, added } = this.inheritance;
    const old = answers.get(line < first ? line : line > last ? line - added : -1);
    const above = this.exact.get(line - 1);
    if (!old) return;
    if (line > last && line < (this.inheritance.unchangedFrom ?? Infinity)) {
      if (!above || !this.tokenizer.equalStates(above.end, old.start)) return;
      this.inheritance.unchangedFrom = line;
    }
    if (line > this.trustedLine) {
      const { next } = trustedBefore(this.checkpoints, Infinity);
      this.trustedLine = next ? (ifLoaded(() => this.doc.lineAt(next.from)) ?? 0) - 1 : this.doc.lineCount;
      if (line > this.trustedLine) return;
    }
    this.exact.set(line, old);
    return old;
  }

  private answer(line: number): CachedLine {
    if (this.isPlain) return this.tokenize(line, undefined, this.exact);
    const above = this.guesses.get(line - 1);
    let canBeExact = this.queue.has(line - 1);
    if (!above || this.exact.has(line - 1)) {
      const deadline = performance.now() + CATCH_UP_MILLISECONDS;
      const exact = ifLoaded(() => this.reach(line, deadline, this.pending ? 0 : CATCH_UP_LINES));
      if (exact) return exact;
      canBeExact = exact === null;
    }
    let state = above?.end;
    if (!above) {
      const range = this.reader.read(line);
      // The state that the line had before an edit is the best guess, and keeps colours from flickering.
      const known = this.cache.find(range);
      state = known ? known.start : this.guessState(line, range.from);
    }
    const guess = this.tokenize(line, state, this.guesses);
    if (canBeExact) this.queue.add(line);
    return guess;
  }

  /**
   * Tokenizes from the nearest trusted state to a line, leaving checkpoints on the way. Gives `null` if the deadline
   * passes first, or if it would take more than `allowance` lines beyond what is trusted.
   */
  private reach(line: number, deadline: number, allowance: number): CachedLine | null {
    const { doc, reader, tokenizer } = this;
    const target = reader.start(line);
    for (;;) {
      const { entry: base, next } = trustedBefore(this.checkpoints, target);
      if (base.from === target) return this.tokenize(line, base.value, this.exact);
      const baseLine = doc.lineAt(base.from);
      const above = this.exact.get(line - 1);
      if (!above && doc.paged) requireLoaded(doc, base.from, Math.min(target, next?.from ?? target));
      let [at, from, state] = above ? [line, target, above.end] : [baseLine, base.from, base.value];
      try {
        while (from !== next?.from && at - baseLine < (line - at < NEAR_SPACING ? NEAR_SPACING : FAR_SPACING)) {
          if (at === line) {
            from = base.from;
            return this.tokenize(line, state, this.exact);
          }
          if (base.weight && allowance-- <= 0) return null;
          const keepsTokens = line - at < NEAR_SPACING && !this.language.tokenizer.skipLine;
          const end = keepsTokens ? this.tokenize(at, state, this.exact).end : this.skip(at, state);
          from = reader.start(++at);
          state = end;
          if (at < line && performance.now() > deadline) return null;
        }
      } finally {
        // Progress is kept however the walk ends, an absent page included.
        if (from === next?.from) {
          const hasConverged = tokenizer.equalStates(state, next.value);
          this.checkpoints = link(this.checkpoints, base, from, state, hasConverged ? next.weight : 1);
        } else if (from > base.from) {
          this.checkpoints = link(this.checkpoints, base, from, state, base.weight);
        }
      }
    }
  }

  /** A likely state for a line, from the few lines above it. */
  private guessState(line: number, offset: number): unknown {
    const { doc } = this;
    let state = this.tokenizer.startState();
    ifLoaded(() => {
      let at = Math.max(line - RUN_UP_LINES, doc.lineAt(Math.max(offset - RUN_UP_LENGTH, 0)));
      const checkpoint = this.checkpoints.between(doc.lineStart(at), offset).at(-1);
      if (checkpoint) [at, state] = [doc.lineAt(checkpoint.from), checkpoint.value];
      for (; at < line; at++) {
        const known = this.exact.get(at) ?? this.guesses.get(at);
        state =
          !known && this.language.tokenizer.skipLine ? this.skip(at, state) : (known ?? this.tokenize(at, state)).end;
      }
    });
    return state;
  }

  /** The state after a line whose tokens are not wanted. */
  private skip(line: number, start: unknown): unknown {
    const { head, from, to } = this.reader.read(line);
    return this.tokenizer.tokenizeLine(head, to - from, start, false).end;
  }

  /** Tokenizes a line unless the cache has it for this state, and notes it among `answers`. */
  private tokenize(line: number, start: unknown, answers?: Map<number, CachedLine>): CachedLine {
    const range = this.reader.read(line);
    const length = range.to - range.from;
    const { head } = range;
    const found = this.cache.find(range, head);
    const old = found?.head === head ? found : undefined;
    const fits = old && this.tokenizer.equalStates(old.start, start);
    let result = old!;
    if (!fits || old.length !== length) {
      const { tokens, end } =
        fits && Math.min(old.length, length) > head.length
          ? { tokens: withLength(old.tokens, length), end: old.end }
          : this.tokenizer.tokenizeLine(head, length, start);
      result = {
        // A copy, since a slice would keep its whole page in memory.
        head: ` ${head}`.slice(1),
        length,
        start,
        end,
        tokens: old && equalTokens(old.tokens, tokens) ? old.tokens : tokens,
        used: 0,
      };
      const oldestKept = this.cache.put(range, result, !!found, this.doc.paged);
      if (oldestKept) this.forgetBefore(oldestKept);
    }
    answers?.set(line, result);
    return this.cache.use(result);
  }

  private forgetBefore(time: number): void {
    for (const answers of [this.exact, this.guesses]) {
      for (const [line, { used }] of answers) if (used < time) answers.delete(line);
    }
    for (const line of this.queue) if (!this.guesses.has(line)) this.queue.delete(line);
  }
}

export const highlight: LanguageSpec['highlight'] = (doc, language, onError) => new Highlighter(doc, language, onError);

/** Throws early if a page in the range is absent, to avoid tokenizing that could not finish. */
function requireLoaded(doc: Rope, from: number, to: number): void {
  for (const piece of doc.pieces(from, to)) {
    if (typeof piece !== 'string' && !piece.page.peek()) throw new NotLoadedError([piece.page]);
  }
}

function equalTokens(a: readonly Token[], b: readonly Token[]): boolean {
  return a.length === b.length && a.every(({ to, kind }, index) => to === b[index]!.to && kind === b[index]!.kind);
}
