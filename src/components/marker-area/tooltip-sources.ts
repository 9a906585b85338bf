import type { ReactNode } from 'react';
import { markerRequest } from '../../state/inspection/shown-markers.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { addTo, createSignal } from '../../view/signal.js';

export interface TooltipRequest {
  readonly state: EditorState;
  /** The start of the character under the pointer, or the caret. */
  readonly offset: number;
  /** Aborted once the answer is of no more use. */
  readonly signal: AbortSignal;
}

/** Gives what the editor's tooltip says of a place, below the messages of its markers, or nothing. */
export type TooltipSource = (request: TooltipRequest) => ReactNode | PromiseLike<ReactNode>;

/** One entry for each use, since several parts may use one source. */
export const tooltipSourcesOf = () => createSignal<readonly { readonly source: TooltipSource }[]>([]);

/** Adds to the tooltips of all the editors of a store. Keep `source` the same from render to render. */
export function useTooltipSource(store: EditorStore | undefined, source: TooltipSource | undefined): void {
  useBrowserLayoutEffect(
    () => store && source && addTo(store.companion(tooltipSourcesOf), { source }),
    [store, source],
  );
}

/** Shows the tooltip of the main caret's place. Called again, it moves the focus into a tooltip that a source has filled. */
export function showTooltip(store: EditorStore): void {
  const { selection } = store.getState();
  store.set(markerRequest, { offset: selection.main.head, selection });
}
