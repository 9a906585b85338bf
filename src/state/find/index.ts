export type { NamedDocument, OpenedDocument } from './document-set.js';
export { documentsTarget } from './documents-target.js';
export { searchOf } from './store-search.js';
export { editorTarget, selectionTarget } from './targets.js';
