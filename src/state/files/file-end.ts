import type { OpenedFile } from '../../file/opened-file.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';

interface FileEnd {
  readonly offset: number;
  /** A save makes another source, which ends where the document did. */
  readonly source: object;
}

/** Where the text of the file ends in its document. What the user types there comes after it. */
export const fileEndField = /* @__PURE__ */ defineField<FileEnd | undefined>(undefined, {
  map: (end, change) => end && { ...end, offset: change.mapOffset(end.offset, 'before') },
  resetOnLoad: true,
});

export function markFileEnd(state: EditorState, { source }: OpenedFile): EditorState {
  return fileEndField.write(state, { offset: state.doc.length, source });
}
