import type { CSSProperties } from 'react';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { TextRange } from '../../text/positions.js';
import { addTo, createSignal } from '../signal.js';
import { useBrowserLayoutEffect } from '../react/use-selected.js';

/** How a stretch of text is drawn. A row is drawn again when one of these is no longer the same value. */
export interface TextStyle {
  readonly className?: string;
  readonly style?: CSSProperties;
  /** Such as `title` or `data-*`. */
  readonly attributes?: Readonly<Record<string, string | undefined>>;
  /** Whether it changes the width of text, so that the row must be measured. @default true where there is a `style` */
  readonly resizes?: boolean;
}

/** An empty range is drawn as an empty element, with `data-empty`. */
export type TextDecoration = TextRange & TextStyle;

/** Gives the decorations that touch a stretch of text in view. It is asked at every frame, so it must be quick. */
export type DecorationSource = (state: EditorState, from: number, to: number) => readonly TextDecoration[];

export const decorationSourcesOf = () => createSignal<readonly DecorationSource[]>([]);

/** Styles text in all the editors of a store. Give a new `source` when it would answer differently for the same state. */
export function useDecorations(store: EditorStore | undefined, source: DecorationSource | undefined): void {
  useBrowserLayoutEffect(() => store && source && addTo(store.companion(decorationSourcesOf), source), [store, source]);
}
