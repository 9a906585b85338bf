export { InlineSuggestion, type InlineSuggestionMessages, type InlineSuggestionProps } from './inline-suggestion.js';
export type { SuggestionAnswer, SuggestionRequest, SuggestionSource } from './suggestion-source.js';
