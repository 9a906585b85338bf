export { announce } from './react/announce.js';
export { useCreateEditorStore, useEditorStore } from './react/app-hooks.js';
export { EditorProvider, useEditorView, type EditorProviderProps } from './react/context.js';
export { useDecorations, type DecorationSource, type TextDecoration } from './frame/decorations.js';
export type { EditorView, Frame, FrameRow, Hit } from './editor-view.js';
export { useMessages, type MessageOverrides, type Messages } from './react/messages.js';
export { useOnDemand } from './react/use-on-demand.js';
export { useFrame } from './react/use-frame.js';
