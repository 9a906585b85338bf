export { GoToLineDialog as promptGotoLine } from './go-to-line-dialog.js';
export { PasteHistoryDialog as pasteWithDialog } from './paste-history-dialog.js';
