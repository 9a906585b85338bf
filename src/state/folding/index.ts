export { blocksAround } from './blocks.js';
export { automaticFolding } from './collapse.js';
export { restoreFolds, saveFolds, type SavedFolds } from './fold-json.js';
export { foldSpanKind } from './given-spans.js';
