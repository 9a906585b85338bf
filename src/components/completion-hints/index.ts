export { CompletionHints, type CompletionHintsProps, type HintMessages } from './completion-hints.js';
export { documentHints } from './document-hints.js';
export type { Hint, HintDetails, HintDetailsRequest, HintList, HintProvider, HintRequest, HintResult } from './hint.js';
