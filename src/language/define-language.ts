import { highlight } from './highlighter.js';
import { plainText } from './plain-text.js';
import { checkRules } from './rules/check-rules.js';
import { createRuleTokenizer } from './rules/rule-tokenizer.js';
import type { RuleTable } from './rules/rule.js';
import type { LanguageSpec } from './spec.js';
import type { IndentationRules } from './syntax.js';

/** A language spec in which only the name is required, and whose colouring may be given as `rules`. */
export interface LanguageDefinition extends Partial<Omit<LanguageSpec, 'highlight'>> {
  readonly name: string;
  /** Give these or a `tokenizer`. With neither, the text stays plain. */
  readonly rules?: RuleTable;
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isTextList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isPair = (value: unknown): value is string[] => isTextList(value) && value.length === 2;
const isPattern = (value: unknown) => value === undefined || value instanceof RegExp;

const INDENTATION_PATTERNS = [
  'increaseOnce',
  'decreaseAfter',
  'unfinished',
  'continuation',
  'leftEdge',
  'item',
] as const;

function checkSpec(spec: LanguageSpec, fail: (fault: string) => never): void {
  const { tokenizer, brackets, folding, indentation, lineComment, blockComment } = spec;
  for (const field of ['aliases', 'suffixes', 'keywords'] as const) {
    if (!isTextList(spec[field])) fail(`${field} must be a list of strings, none of them empty`);
  }
  for (const field of ['label', 'wordCharacters', 'quotes'] as const) {
    if (typeof spec[field] !== 'string') fail(`${field} must be a string`);
  }
  if (typeof tokenizer.startState !== 'function' || typeof tokenizer.tokenizeLine !== 'function') {
    fail('tokenizer needs the functions startState and tokenizeLine');
  }
  if (lineComment !== undefined && !isText(lineComment)) fail('lineComment must be a string that is not empty');
  if (blockComment !== undefined && !isPair(blockComment)) fail('blockComment must be a pair of strings');
  if (!Array.isArray(brackets) || !brackets.every((pair) => isPair(pair) && pair.join('').length === 2)) {
    fail('brackets must be a list of pairs of single characters');
  }
  if (
    !isTextList(folding) ||
    !folding.every((strategy) => /^(brackets|indentation|tags|comments|strings)$/.test(strategy))
  ) {
    fail('folding must be a list of brackets, indentation, tags, comments or strings');
  }
  checkIndentation(indentation, fail);
  if (!/^(html|xml|undefined)$/.test(`${spec.tags}`)) fail('tags must be html or xml');
  if (!isPattern(spec.sections)) fail('sections must be a regular expression');
  if (!isPattern(spec.hiddenText) || spec.hiddenText?.global === false) {
    fail('hiddenText must be a regular expression with the g flag');
  }
  if (spec.onEnter !== undefined && typeof spec.onEnter !== 'function') fail('onEnter must be a function');
}

function checkIndentation(rules: IndentationRules, fail: (fault: string) => never): void {
  const { branches = [], layout = 'free', align, tabs, ...patterns } = rules;
  if (!isPattern(rules.increase) || !isPattern(rules.decrease)) {
    fail('indentation.increase and indentation.decrease must be regular expressions');
  }
  for (const name of INDENTATION_PATTERNS) {
    if (!isPattern(patterns[name])) fail(`indentation.${name} must be a regular expression`);
  }
  if (!Array.isArray(branches) || !branches.every((it) => it?.line instanceof RegExp && it.under instanceof RegExp)) {
    fail('indentation.branches must be a list of { line, under }, both regular expressions');
  }
  if (!/^(free|offside|fixed)$/.test(layout)) fail('indentation.layout must be free, offside or fixed');
  if (![align, tabs].every((flag) => flag === undefined || typeof flag === 'boolean')) {
    fail('indentation.align and indentation.tabs must be true or false');
  }
}

/** Completes a definition into a spec. Throws a `TypeError` that names the first fault of a bad one. */
export function defineLanguage(definition: LanguageDefinition): LanguageSpec {
  if (!isText(definition?.name)) throw new TypeError('defineLanguage needs a definition with a name.');
  const { name, rules } = definition;
  function fail(fault: string): never {
    throw new TypeError(`Language "${name}": ${fault}.`);
  }
  if (rules && definition.tokenizer) fail('give rules or a tokenizer, not both');
  const words = rules ? checkRules(rules, fail) : [];
  const spec: LanguageSpec = {
    name,
    label: definition.label ?? name,
    aliases: definition.aliases ?? [],
    suffixes: definition.suffixes ?? [],
    tokenizer: rules ? createRuleTokenizer(rules) : (definition.tokenizer ?? plainText.tokenizer),
    wordCharacters: definition.wordCharacters ?? '',
    lineComment: definition.lineComment,
    blockComment: definition.blockComment,
    brackets: definition.brackets ?? plainText.brackets,
    quotes: definition.quotes ?? `"'`,
    indentation: definition.indentation ?? {},
    folding: definition.folding ?? ['brackets', 'comments'],
    tags: definition.tags ?? (definition.folding?.includes?.('tags') ? 'html' : undefined),
    sections: definition.sections,
    onEnter: definition.onEnter,
    keywords: definition.keywords ?? words,
    hiddenText: definition.hiddenText,
    extension: definition.extension,
    highlight,
  };
  const stray = Object.keys(definition).find((field) => field !== 'rules' && !(field in spec));
  if (stray) fail(`there is no field "${stray}". Known are: rules, ${Object.keys(spec).join(', ')}`);
  checkSpec(spec, fail);
  return spec;
}
