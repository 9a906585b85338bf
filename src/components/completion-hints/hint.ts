import type { EditorState } from '../../state/store/state.js';

export interface Hint {
  /** What is shown, and what the typed word is matched against. */
  readonly label: string;
  /** What replaces the typed word. @default the label */
  readonly insert?: string;
  /** Where the caret ends up within the inserted text. @default its end */
  readonly caret?: number;
  /** Shown, muted, after the label: a type or a signature. */
  readonly detail?: string;
  /** Becomes `data-kind`. The built-in source gives `keyword` and `word`. */
  readonly kind?: string;
}

export type HintList = readonly (string | Hint)[];

export interface HintRequest {
  readonly state: EditorState;
  /** The part of a word before the main caret, which a hint replaces. It may be empty. */
  readonly prefix: string;
  readonly from: number;
  readonly to: number;
  /** Whether the user asked for hints, rather than just typed. */
  readonly explicit: boolean;
  /** Aborted once the answer is of no more use. */
  readonly signal: AbortSignal;
}

export type HintProvider = (request: HintRequest) => HintList | undefined | PromiseLike<HintList | undefined>;

export interface MatchedHint {
  readonly hint: Hint;
  /** Which code points of the label the prefix matched. */
  readonly matched: readonly number[];
}
