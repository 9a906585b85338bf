import type { TextEdit } from 'vscode-languageserver-protocol';
import { Change, convertLineBreaks, editsBetween, type EditorState, type Rope } from '../../core.js';
import { recordOf } from '../connection/untrusted.js';
import { isInsidePair, readRange } from './positions.js';

export interface PlainEdit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** A server's edits as offsets of a text, with the document's own line breaks. One that is malformed fails them all. */
export function readEdits(doc: Rope, edits: unknown, lineBreak: EditorState['lineBreak']): PlainEdit[] {
  if (edits !== null && edits !== undefined && !Array.isArray(edits)) throw new TypeError('Its edits are no list.');
  return (edits ?? []).map((edit: unknown) => {
    const { range: given, newText } = recordOf<TextEdit>(edit);
    const range = readRange(doc, given);
    if (!range || typeof newText !== 'string' || isInsidePair(doc, range.from) || isInsidePair(doc, range.to)) {
      throw new TypeError('It sent an edit that does not fit the text.');
    }
    return { ...range, insert: lineBreak === 'mixed' ? newText : convertLineBreaks(newText, lineBreak) };
  });
}

/** A shorter edit, such as a new name, is kept whole. */
const MIN_NARROWED_LENGTH = 200;

/**
 * The same change with its long edits cut down to what differs. Many servers send the whole text anew, which would take
 * every caret, fold and bookmark with it.
 */
export function narrow(change: Change): Change {
  const edits = change.edits().flatMap(({ from, to, insert }) => {
    const old = change.before.slice(from, to);
    if (old === insert) return [];
    if (old.length < MIN_NARROWED_LENGTH && !/[\r\n]/.test(old)) return { from, to, insert };
    return editsBetween(old, insert).map((edit) => ({
      ...edit,
      from: from + edit.from,
      to: from + (edit.to ?? edit.from),
    }));
  });
  return Change.of(change.before, edits);
}
