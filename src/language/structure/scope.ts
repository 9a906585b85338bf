import type { IndentationRules, LanguageSyntax } from '../syntax.js';
import type { Mark } from './structure.js';

/** A statement, an item of a list or a child of an element. It may take several lines. */
export interface Statement {
  readonly indent: string;
  readonly cells: number;
  /** Its lines so far, joined, without what lies in brackets that span lines. */
  readonly code: string;
}

/** The latest line of a statement that began outside its brackets. */
export interface StatementLine {
  readonly indent: string;
  /** Its code from the first character on. */
  readonly lead: string;
  /** Whether the statement began above it. */
  readonly isWrapped: boolean;
  /** The indentation of each `?` line that still lacks its `:` line. */
  readonly questions: readonly string[];
}

/** The inside of an open bracket or element or, without `opener`, all that lies outside them. */
export interface Scope {
  readonly opener?: Mark;
  readonly language: LanguageSyntax;
  /** The indentation of its closer. */
  readonly base: string;
  /** The statement that opened it, up to the opener. */
  readonly header: string;
  /** The indentation that puts a line under the text after the opener. */
  readonly aligned?: string;
  /** The last statement, after the last one at each smaller indentation. */
  readonly outline: readonly Statement[];
  readonly last?: StatementLine;
}

const NO_RULES: IndentationRules = {};

/** Whether a line of a language is the text or the attributes of an element, not code. */
export function isMarkup(scope: Scope, language: LanguageSyntax): boolean {
  return !!scope.opener?.closer.startsWith('</') && scope.language === language;
}

export function rulesIn(scope: Scope, language: LanguageSyntax): IndentationRules {
  return isMarkup(scope, language) ? NO_RULES : language.indentation;
}

/** By default, a language that folds by indentation and has no keyword to end a block is `offside`. */
export function layoutOf({ indentation, folding }: LanguageSyntax): NonNullable<IndentationRules['layout']> {
  return indentation.layout ?? (folding.includes('indentation') && !indentation.decrease ? 'offside' : 'free');
}
