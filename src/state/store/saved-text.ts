import type { Rope } from '../../text/rope.js';
import type { EditorState } from './state.js';

/** The text of a document as it was loaded or last saved, by which it is known to be modified. */
export interface SavedText {
  /** Absent where a snapshot could not hold it. */
  readonly doc: Rope | undefined;
  readonly documentId: number;
  readonly isUnedited: boolean;
  readonly isWhole: boolean;
  readonly lineBreak: EditorState['lineBreak'];
}

/** Undo gives back the very rope that was there before, unless a file's document has grown since. */
export function savedTextOf({ doc, documentId, canUndo, growing, lineBreak }: EditorState): SavedText {
  return { doc, documentId, isUnedited: !canUndo && !!growing, isWhole: !growing, lineBreak };
}

/** A store's companion. It is kept up while the store is in a document set, and a snapshot carries it. */
export const savedMarkOf = (): { saved?: SavedText } => ({});
