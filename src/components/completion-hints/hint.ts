import type { ReactNode } from 'react';
import type { EditorState } from '../../state/store/state.js';
import type { Edit } from '../../text/change.js';

/** What can be given late, once a hint is selected. */
export interface HintDetails {
  /** Shown, muted, after the label: a type or a signature. */
  readonly detail?: string;
  /** Shown beside the list while the hint is selected. A string is plain text. */
  readonly documentation?: ReactNode;
  /** Edits elsewhere that come with the hint, such as an import, in offsets of the request's `state`. */
  readonly edits?: readonly Edit[];
}

export interface Hint extends HintDetails {
  /** What is shown. */
  readonly label: string;
  /** What replaces the typed word. @default the label */
  readonly insert?: string;
  /** Where the caret ends up within the inserted text. @default its end */
  readonly caret?: number;
  /** What replaces the typed word, in the syntax of `insertSnippet`. It stands in for `insert` and `caret`. */
  readonly snippet?: string;
  /**
   * Picks the icon, and becomes `data-kind`. The kinds of the language server protocol have icons, spelled as in
   * `enumMember`. The built-in source gives `keyword` and `word`.
   */
  readonly kind?: string;
  /** What the typed text is matched against. @default the label */
  readonly filterText?: string;
  /** Orders the hints that fit equally well. Where some hints have it, the others go by their label. */
  readonly sortText?: string;
  /** Selected at first, if no other hint fits better. */
  readonly preselect?: boolean;
  /** Shown struck through. */
  readonly deprecated?: boolean;
  /**
   * The range that it replaces, in offsets of the request's `state`. It holds the caret, and takes in what is typed
   * later. Its text up to the caret is what the hint is matched with. @default the request's `from` and `to`
   */
  readonly from?: number;
  readonly to?: number;
  /** Fetches details when the hint is selected. If it is accepted first, the `edits` are made when they arrive. */
  readonly resolve?: (request: HintDetailsRequest) => HintDetails | undefined | PromiseLike<HintDetails | undefined>;
}

export interface HintDetailsRequest {
  readonly state: EditorState;
  /** Aborted when another hint is selected, or the list is dismissed. */
  readonly signal: AbortSignal;
}

export type HintList = readonly (string | Hint)[];

/** An answer that holds for the rest of the word, so that the source is not asked at every key. */
export interface HintResult {
  readonly hints: HintList;
  /** More typing may bring other hints, so ask again at the next key. */
  readonly incomplete?: boolean;
}

export interface HintRequest {
  readonly state: EditorState;
  /** The part of a word before the main caret, which a hint replaces. It may be empty. */
  readonly prefix: string;
  readonly from: number;
  readonly to: number;
  /** Whether the user asked for hints, rather than just typed. */
  readonly explicit: boolean;
  /** The one of the `triggerCharacters` that has opened the list. */
  readonly trigger?: string;
  /** Whether it asks again because the last answer was `incomplete`. */
  readonly incomplete?: boolean;
  /** Aborted once the answer is of no more use. */
  readonly signal: AbortSignal;
}

export type HintProvider = (
  request: HintRequest,
) => HintList | HintResult | undefined | PromiseLike<HintList | HintResult | undefined>;

export interface MatchedHint {
  readonly hint: Hint;
  /** Which code points of the label the prefix matched. */
  readonly matched: readonly number[];
}
