export type { BuiltInLanguageName, LanguageIdentity } from './catalog.js';
export { defineLanguage, type LanguageDefinition } from './define-language.js';
export type { IndentStyle } from './indentation.js';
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
export type { KeyEdit, KeyPlace, LanguageSpec } from './spec.js';
export type { Block } from './structure/blocks.js';
export type { CommentSigns, Delimiters, FoldingStrategy, IndentationRules, LanguageSyntax } from './syntax.js';
export { tokenize } from './tokenize.js';
export { tokenKindFallbacks, type EmitToken, type Token, type Tokenizer, type TokenKind } from './tokenizer.js';
