export { CompletionHints, type CompletionHintsProps, type HintMessages } from './completion-hints.js';
export { documentHints } from './document-hints.js';
export type { Hint, HintList, HintProvider, HintRequest } from './hint.js';
