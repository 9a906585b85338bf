export { shikiLanguage, type ShikiGrammar, type ShikiLanguageOptions } from './language/shiki-language.js';
export { shikiTheme, type VSCodeTheme } from './theme/shiki-theme.js';
