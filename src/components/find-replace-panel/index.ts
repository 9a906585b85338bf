export { FindReplacePanel, type FindReplacePanelProps } from './find-replace-panel.js';
export type { FindMessages } from './messages.js';
export { usePaneSearch } from './use-find-session.js';
