import {
  createHighlighterCore,
  type Grammar,
  type LanguageInput,
  type LanguageRegistration,
  type RegexEngine,
} from 'shiki/core';
import { createJavaScriptRegexEngine } from 'shiki/engine/javascript';
import { isLiteral } from './brackets.js';
import { defineLanguage } from './define-language.js';
import { braceIndentation } from './rules/brace-indentation.js';
import { createScopeReader } from './shiki-scopes.js';
import type { LanguageSpec } from './spec.js';
import type { Delimiters } from './syntax.js';
import type { Tokenizer, TokenKind } from './tokenizer.js';

/**
 * A TextMate grammar, or a list that ends with one after those it embeds; a module, promise or function that gives
 * either; or the result of a Shiki highlighter's `getLanguage`.
 */
export type ShikiGrammar = LanguageInput | Grammar;

/** Fields of the language spec, which win over what is read from the grammar. */
export interface ShikiLanguageOptions extends Partial<Omit<LanguageSpec, 'tokenizer'>> {
  /** By default Shiki's JavaScript engine, which needs no WebAssembly. */
  readonly engine?: RegexEngine | Promise<RegexEngine>;
  /**
   * A longer line stays plain, since TextMate grammars are slow on it.
   * @default 2000
   */
  readonly maxLineLength?: number;
}

type State = Parameters<Grammar['tokenizeLine']>[1];

/** Generous, since the first lines also pay for compiling patterns. */
const MAX_LINE_MILLISECONDS = 2000;

const LINE_COMMENTS = ['//', '#', '--', ';', '%', '!', "'", '"'];
const BLOCK_COMMENTS: readonly Delimiters[] = [
  ['--[[', ']]'],
  ['/*', '*/'],
  ['<!--', '-->'],
  ['(*', '*)'],
  ['{-', '-}'],
  ['<#', '#>'],
  ['#=', '=#'],
  ['#|', '|#'],
];

/** Makes a language of a Shiki grammar. Its comment marks are found by trying the usual ones on it. */
export async function shikiLanguage(source: ShikiGrammar, options: ShikiLanguageOptions = {}): Promise<LanguageSpec> {
  const { engine, maxLineLength = 2000, ...fields } = options;
  if (!(maxLineLength > 0)) throw new TypeError('maxLineLength must be a positive number.');
  const { grammar, registration } = await loadGrammar(source, engine);
  const tokenizer = createTokenizer(grammar, maxLineLength);
  const lastKind = (...lines: string[]) => {
    let last: TokenKind | undefined;
    lines.reduce((state, line) => tokenizer.tokenizeLine(line, state, (_, kind) => (last = kind)), null as State);
    return last;
  };
  const endsInComment = (...lines: string[]) => /omment$/.test(lastKind(...lines) ?? '');
  const lineComment = LINE_COMMENTS.find((mark) => endsInComment(`${mark} a`) && !endsInComment(`${mark} a`, 'b'));
  return defineLanguage({
    name: grammar.name,
    label: registration?.displayName,
    aliases: registration?.aliases,
    suffixes: registration?.fileTypes?.filter(Boolean).map((type) => (/^[.A-Z]/.test(type) ? type : `.${type}`)),
    lineComment,
    blockComment: BLOCK_COMMENTS.find(
      ([open, close]) => endsInComment(`${open} a`, 'b') && !endsInComment(`${open} a`, close, 'b'),
    ),
    // Of a language without C's comments little is known, and its indentation may well mean something.
    indentation: lineComment === '//' ? braceIndentation : { layout: 'offside', increase: /:$/ },
    folding: ['indentation', 'brackets', 'comments', 'strings'],
    ...fields,
    tokenizer,
  });
}

async function loadGrammar(source: ShikiGrammar, engine: ShikiLanguageOptions['engine']) {
  const given: unknown = await (typeof source === 'function' ? source() : source);
  if (typeof (given as Grammar | undefined)?.tokenizeLine === 'function') return { grammar: given as Grammar };
  const langs = [(given as { default?: unknown } | undefined)?.default ?? given].flat() as LanguageRegistration[];
  const registration = langs.at(-1);
  if (!registration || !langs.every((lang) => lang?.name && lang.scopeName)) {
    throw new TypeError(
      "shikiLanguage needs a grammar with a name and a scopeName, such as import('shiki/langs/zig.mjs').",
    );
  }
  const highlighter = await createHighlighterCore({
    langs,
    engine: engine ?? createJavaScriptRegexEngine(),
    // One for each language is meant here, and Shiki would warn at the tenth.
    warnings: false,
  });
  return { grammar: highlighter.getLanguage(registration.name), registration };
}

function createTokenizer(grammar: Grammar, maxLineLength: number): Tokenizer<State> {
  const kindOf = createScopeReader();
  /** If a string or a comment runs through the middle of a line, the line's two ends tell what it leaves open. */
  function stateAfterLongLine(text: string, state: State): State {
    const half = maxLineLength >> 1;
    const { tokens, ruleStack } = grammar.tokenizeLine(
      text.slice(0, half) + text.slice(text.length - half),
      state,
      MAX_LINE_MILLISECONDS,
    );
    const middle = tokens.filter(({ startIndex, endIndex }) => endIndex > half / 2 && startIndex <= half);
    return middle.every(({ scopes }) => isLiteral(kindOf(scopes))) ? ruleStack : state;
  }
  return {
    startState: () => null,
    equalStates: (a, b) => a === b || (!!a && !!b && a.equals(b)),
    tokenizeLine(text, state, emit) {
      if (text.length > maxLineLength) return stateAfterLongLine(text, state);
      const { tokens, ruleStack, stoppedEarly } = grammar.tokenizeLine(text, state, MAX_LINE_MILLISECONDS);
      if (stoppedEarly) throw new Error('A line took too long.');
      for (const { endIndex, scopes } of tokens) emit(Math.min(endIndex, text.length), kindOf(scopes));
      return ruleStack;
    },
  };
}
