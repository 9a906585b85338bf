import { defineField } from '../store/field.js';
import type { EditorSelection } from '../selection/selection.js';
import type { EditorState } from '../store/state.js';

export interface MarkerRequest {
  readonly offset: number;
  readonly selection: EditorSelection;
}

/** The place whose markers a command has asked to be shown. */
export const markerRequest = /* @__PURE__ */ defineField<MarkerRequest | undefined>(undefined, {
  map: () => undefined,
  resetOnLoad: true,
});

/** The request, as long as the caret has not moved since. */
export function currentMarkerRequest(state: EditorState): MarkerRequest | undefined {
  const request = markerRequest.read(state);
  return request?.selection === state.selection ? request : undefined;
}
