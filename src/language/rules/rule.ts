import type { LanguageSpec } from '../spec.js';
import type { CommentSigns } from '../syntax.js';
import type { TokenKind } from '../tokenizer.js';

/**
 * The kind of matched text: one kind; a kind for each group of the pattern, where the groups follow one another from
 * the match's start; or a function of the text, its line and the offset of its end.
 */
export type RuleKind = TokenKind | readonly TokenKind[] | ((text: string, line: string, end: number) => TokenKind);

/** Words by their kind, as a list or separated by white space. */
export type WordKinds = { readonly [Kind in TokenKind]?: string | readonly string[] };

/** Colours what a pattern matches within one line. */
export interface MatchRule {
  readonly match: RegExp;
  /** By default, the kind of the region around. */
  readonly kind?: RuleKind;
  /** Looked up before `kind` applies. Case is ignored if `match` ignores it. */
  readonly words?: WordKinds;
}

/** Colours a stretch that may span lines and has rules of its own, such as a comment or a string. */
export interface RegionRule {
  readonly begin: RegExp;
  /** A pattern, or literal text, or a function of the `begin` match giving either. Without it, the line's end. */
  readonly end?: RegExp | string | ((begin: RegExpExecArray) => RegExp | string);
  /** How often `end` must come before the region closes: twice for `s/a/b/`. By default once. */
  readonly endCount?: number;
  /** The kind of all that no rule inside matches. By default `plain`. */
  readonly kind?: TokenKind;
  /** The kind of the text that `begin` matches. By default `kind`. */
  readonly beginKind?: RuleKind;
  /** The kind of the text that `end` matches. By default `beginKind` if that is one kind, or else `kind`. */
  readonly endKind?: RuleKind;
  /** The rules that hold inside, or the name of a state of the table. */
  readonly inside?: string | readonly Rule[];
  /** Whether the region can begin again inside itself, as nested comments do. */
  readonly nested?: boolean;
  /** Whether the line's end closes the region even if `end` has not come. */
  readonly singleLine?: boolean;
  /** A line that matches this keeps the region open where its end would have closed it. */
  readonly continuation?: RegExp;
  /** For here-documents: the rest of the line is coloured as before, and the region starts below it. */
  readonly startsOnNextLine?: boolean;
  /** The language that colours the inside, up to `end`. */
  readonly embed?: LanguageSpec | ((begin: RegExpExecArray) => LanguageSpec | undefined);
  /** What the comment commands insert inside, where that is not the language's usual. */
  readonly commentSigns?: CommentSigns;
}

/** Stands for all the rules of another state. */
export interface IncludeRule {
  readonly include: string;
}

/** The rule that matches first in the line applies. Of those that match at the same place, the one listed first. */
export type Rule = MatchRule | RegionRule | IncludeRule;

/** Lists of rules by name. A document begins in `start`. */
export interface RuleStates {
  readonly start: readonly Rule[];
  readonly [state: string]: readonly Rule[];
}

/** One list of rules, or several named ones. */
export type RuleTable = readonly Rule[] | RuleStates;

export function statesOf(table: RuleTable): RuleStates {
  return Array.isArray(table) ? { start: table } : (table as RuleStates);
}

/** Each word with its kind. */
export function wordEntries(words: WordKinds): [word: string, kind: TokenKind][] {
  return Object.entries(words).flatMap(([kind, list = []]) =>
    (typeof list === 'string' ? (list.match(/\S+/g) ?? []) : list).map((word): [string, TokenKind] => [
      word,
      kind as TokenKind,
    ]),
  );
}
