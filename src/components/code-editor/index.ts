export type { NoticeMessages } from './notices.js';
export type { CodeEditorProps } from './code-editor-props.js';
export { CodeEditor } from './code-editor.js';
export type { DialogMessages } from './dialog-messages.js';
export type { FollowMessages } from './follow-messages.js';
