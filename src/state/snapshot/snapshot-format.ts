import type { LineBreak } from '../../text/line-breaks.js';
import type { SavedFolds } from '../folding/fold-json.js';
import type { ScrollPosition } from '../rows/scroll-position.js';

/** A document as plain JSON, from `saveSnapshot`. */
export interface EditorSnapshot {
  readonly version: 1;
  readonly text: string;
  readonly selection: SavedSelection;
  readonly folds: SavedFolds['folds'];
  readonly scroll: ScrollPosition;
  /** In the order in which they would be taken, each in offsets of the text that the one before it gives. */
  readonly undo: readonly SavedStep[];
  readonly redo: readonly SavedStep[];
  /** Whether the text differs from the one that was loaded or last marked as saved. */
  readonly modified: boolean;
  /** How many undo steps, or redo steps if it is negative, lead back to that text. Absent if none do. */
  readonly savedAt?: number;
  /** That text itself, where no steps lead back to it. */
  readonly savedText?: string;
  /** The break that was chosen with `setLineBreak`. */
  readonly lineBreak?: LineBreak;
}

export interface SavedSelection {
  readonly ranges: readonly (readonly [anchor: number, head: number, anchorSpace?: number, headSpace?: number])[];
  readonly main: number;
}

export interface SavedStep {
  readonly edits: readonly (readonly [from: number, to: number, insert: string])[];
  /** The selections before and after these edits. */
  readonly before: SavedSelection;
  readonly after: SavedSelection;
}
