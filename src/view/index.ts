export { announce } from './announce.js';
export { useCreateEditorStore, useEditorStore, useEditorView } from './app-hooks.js';
export { EditorProvider, type EditorProviderProps } from './context.js';
export { useDecorations, type DecorationSource, type TextDecoration } from './decorations.js';
export type { EditorView, Frame, FrameRow, Hit } from './editor-view.js';
export { useMessages, type MessageOverrides, type Messages } from './messages.js';
export { useFrame } from './use-frame.js';
