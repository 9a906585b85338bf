export type { BuiltInLanguageName, LanguageIdentity } from './catalog.js';
export { defineLanguage, type LanguageDefinition } from './define-language.js';
export { MAX_COLORED_LENGTH } from './line-tokens.js';
export {
  createLanguageRegistry,
  findLanguage,
  languageForFileName,
  listLanguages,
  loadLanguage,
  type LanguageEntry,
  type LanguageRegistry,
  type LazyLanguage,
  type ReadonlyLanguageRegistry,
} from './registry.js';
export type {
  IncludeRule,
  MatchRule,
  RegionRule,
  Rule,
  RuleKind,
  RuleStates,
  RuleTable,
  WordKinds,
} from './rules/rule.js';
export type { Delimiters, FoldingStrategy, IndentationRules, LanguageSpec } from './spec.js';
export { tokenize } from './tokenize.js';
export { tokenKindFallbacks, type EmitToken, type Token, type Tokenizer, type TokenKind } from './tokenizer.js';
