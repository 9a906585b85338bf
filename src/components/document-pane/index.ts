export { DocumentPane, type DocumentEditorProps, type DocumentPaneProps } from './document-pane.js';
export { createDocuments, useCreateDocuments, type DocumentInput, type Documents } from './documents.js';
export type { DocumentPaneMessages } from './messages.js';
export type { DocumentsSnapshot } from './pane-snapshot.js';
