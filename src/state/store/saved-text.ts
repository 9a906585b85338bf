import type { Rope } from '../../text/rope.js';
import type { EditorState } from './state.js';

/** A document's text as it was loaded or last saved. The document is modified if it differs from this. */
export interface SavedText {
  /** Absent where a snapshot could not hold it. */
  readonly doc: Rope | undefined;
  readonly documentId: number;
  /** The file was still being indexed and had no edits. Its rope will grow, so `canUndo` tells if it is modified. */
  readonly isUnedited: boolean;
  /** `doc` holds the whole file: indexing had finished. */
  readonly isWhole: boolean;
  readonly lineBreak: EditorState['lineBreak'];
}

/** Undo gives back the very rope that was there before, unless a file's document has grown since. */
export function savedTextOf({ doc, documentId, canUndo, growing, lineBreak }: EditorState): SavedText {
  return { doc, documentId, isUnedited: !canUndo && !!growing, isWhole: !growing, lineBreak };
}

/** A store's companion. It is kept up to date while the store is in a document set, and a snapshot carries it. */
export const savedMarkOf = (): { saved?: SavedText } => ({});
