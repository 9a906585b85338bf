import type { Change } from '../text/change.js';
import type { LineBreak } from '../text/line-breaks.js';
import type { TextRange } from '../text/positions.js';
import type { Rope } from '../text/rope.js';

/** Where to search: any number of documents under one name. */
export interface FindTarget {
  /** The label of its radio button. */
  readonly name: string;
  /** Asked at the start of every search. */
  documents(): readonly FindDocument[] | Promise<readonly FindDocument[]>;
  /** The `id` of the document in which finding the next match starts. Without it, that of the last match. */
  currentId?(): unknown;
  /** Whether none of its documents can be changed. A panel then disables its buttons for replacing. */
  isReadOnly?(): boolean;
  /**
   * Lets a panel keep its count up to date. Report `text` after an edit, `documents` when documents were replaced, and
   * `selection` when something other than `select` moved the selection.
   */
  subscribe?(listener: (changed: 'text' | 'documents' | 'selection') => void): () => void;
}

/** One text of a target. */
export interface FindDocument {
  /** What the document stands for, such as its store or its element. The same at every search. */
  readonly id: unknown;
  readonly name: string;
  /** The groups that its results go in, outermost first. */
  readonly folders?: readonly string[];
  readonly readOnly?: boolean;
  /** The text as it is now. If this throws, a search of several documents skips this one and names it. */
  read(): FindText | Promise<FindText>;
  /** Where finding the next match starts. Without it, at the last match or the edge of the text. */
  selection?(): TextRange | undefined;
  /** Shows a match. If `selection` gives it only later, return a promise of that moment. */
  select?(range: TextRange, options: { readonly focus: boolean }): unknown;
  /**
   * Makes a change as one undo step, or returns `false` to refuse it. It is called right after `read` has given the
   * text that the change was made for. A document without it is read-only.
   */
  apply?(change: Change): boolean | void | Promise<boolean | void>;
}

export interface FindText {
  /** Two readings are of the same text if these are `===`. */
  readonly text: string | Rope;
  /** Only matches within these count. In order, and not overlapping. */
  readonly ranges?: readonly TextRange[];
  /** The break for replacements. Without it, the one that the text uses. */
  readonly lineBreak?: LineBreak | 'mixed';
  /** The edits made since this reading, in order, or `undefined` once another text has taken its place. */
  changes?(): readonly Change[] | undefined;
  /** Offsets, in order, that must keep their exact place however many matches are replaced in a paged text. */
  anchors?(): readonly number[];
}
