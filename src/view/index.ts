export { announce } from './react/announce.js';
export { useCreateEditorStore, useEditorStore } from './react/app-hooks.js';
export { EditorProvider, useEditorView, useStoreFor, type EditorProviderProps } from './react/context.js';
export { useDecorations, type DecorationSource, type TextDecoration } from './frame/decorations.js';
export type { EditorView, Frame, FrameRow, Hit } from './editor-view.js';
export { useMessages, type MessageOverrides, type Messages } from './react/messages.js';
export { useLatest } from './react/use-latest.js';
export { useBrowserLayoutEffect } from './react/use-selected.js';
export { useOnDemand } from './react/use-on-demand.js';
export { useFrame } from './react/use-frame.js';
export { useTrackedRange } from './react/use-tracked-range.js';
export { headersAbove } from './frame/headers-above.js';
export {
  /** The pixels between the left edge of the text area and its first column. */
  PADDING_X as TEXT_INSET,
} from './measure/metrics.js';
