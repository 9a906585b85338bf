import { defineField, ifLoaded, whenLoaded, type EditorStore, type Rope } from '../../core.js';
import {
  conflictsOf,
  markerLines,
  markerLinesAfter,
  type Conflict,
  type MarkerLine,
  type Resolution,
} from '../merge/conflicts.js';

/** How the conflicts of a document are written. */
export interface ConflictFormat {
  readonly markerSize: number;
  /** The sides whose text ends without a line break. */
  readonly lacksLastBreak: readonly Resolution[];
}

export interface MarkedConflicts {
  readonly doc: Rope;
  readonly format: ConflictFormat;
  readonly markers: readonly MarkerLine[];
  /** The same array until a marker comes, goes or moves. */
  readonly conflicts: readonly Conflict[];
}

/** Conflicts are read from the markers in the text, and kept nowhere else, so typing and undo can never contradict them. */
export const conflictField = /* @__PURE__ */ defineField<MarkedConflicts | undefined>(undefined, {
  resetOnLoad: true,
  map: (known, change) =>
    known?.doc !== change.before
      ? undefined
      : ifLoaded(() => {
          const markers = markerLinesAfter(known.markers, known.format.markerSize, change);
          const conflicts = markers === known.markers ? known.conflicts : conflictsOf(markers);
          return { ...known, doc: change.after, markers, conflicts };
        }),
});

/** Reads the whole document, unless its conflicts are known. That of a paged file is read once its pages have come. */
export function scanConflicts(store: EditorStore, format: ConflictFormat): void {
  const state = store.getState();
  const { doc } = state;
  const known = conflictField.read(state);
  if ((known?.doc === doc && known.format === format) || state.growing) return;
  const scan = () => markerLines(doc, format.markerSize);
  function keep(markers: readonly MarkerLine[]): void {
    if (store.getState().doc === doc)
      store.set(conflictField, { doc, format, markers, conflicts: conflictsOf(markers) });
  }
  if (doc.paged) whenLoaded(scan).then(keep, (error: unknown) => store.reportError(error));
  else keep(scan());
}
