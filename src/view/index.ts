export { announce } from './announce.js';
export { EditorProvider, useEditorStore, useEditorView, type EditorProviderProps } from './context.js';
export { useDecorations, type DecorationSource, type TextDecoration } from './decorations.js';
export type { EditorView, Frame, FrameRow, Hit } from './editor-view.js';
export { useMessages, type MessageOverrides, type Messages } from './messages.js';
export { useFrame } from './use-frame.js';
export { useCreateEditorStore } from './use-settings.js';
