import type { CSSProperties } from 'react';
import type * as core from '../../state/rows/decorations.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { TextRange } from '../../text/positions.js';
import { useBrowserLayoutEffect } from '../react/use-selected.js';

export type TextStyle = core.TextStyle<CSSProperties>;

/** An empty range is drawn as an empty element, with `data-empty`. */
export type TextDecoration = TextRange & TextStyle;

/** Gives the decorations that touch a stretch of text in view. It is asked at every frame, so it must be quick. */
export type DecorationSource = core.DecorationSource<CSSProperties>;

/** Styles text in all the editors of a store. Give a new `source` when it would answer differently for the same state. */
export function useDecorations(store: EditorStore | undefined, source: DecorationSource | undefined): void {
  useBrowserLayoutEffect(() => source && store?.use({ decorations: source }), [store, source]);
}
