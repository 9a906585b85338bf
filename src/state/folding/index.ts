export { automaticFolding } from './collapse.js';
export { restoreFolds, saveFolds, type SavedFolds } from './fold-json.js';
