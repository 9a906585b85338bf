import type { TextRange } from '../text/positions.js';
import type { FindEventOf, FindEventType } from './events.js';
import type { FindHistory } from './history.js';
import type { FindQuery } from './query.js';
import type { FindReport, FindResult, SkippedDocument } from './results.js';
import type { FindTarget } from './target.js';

export interface FindSettings {
  readonly targets: readonly FindTarget[];
  /** The one that is searched. @default the first */
  readonly target: FindTarget | undefined;
  /** What the fields of the parts show. */
  readonly query: FindQuery;
  readonly replacement: string;
  /** The way that `findNext` goes. @default 'forward' */
  readonly direction: 'forward' | 'backward';
  /** Go on at the other end. @default true */
  readonly wrap: boolean;
  readonly history: FindHistory;
  /** The results of the last ten calls of `findAll`, the latest first. */
  readonly searches: readonly FindReport[];
}

export interface SearchOptions {
  /** Aborting it ends the search, whose promise then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly target?: FindTarget;
  /** Fire no events, and leave `history` and `searches` alone. */
  readonly silent?: boolean;
}

export interface FindAllOptions extends SearchOptions {
  /** Find only the matches that start in this range. */
  readonly within?: TextRange;
  /** Called as the results grow, and when they are whole. */
  readonly onProgress?: (results: FindReport) => void;
}

export interface StepOptions extends SearchOptions, Partial<Pick<FindSettings, 'direction' | 'wrap'>> {
  /** Start at this offset of the current document rather than past its selection. */
  readonly from?: number;
}

/** The match that a step selected. */
export interface FindStep extends FindResult {
  /** Whether it lies past the end, on the way round. */
  readonly wrapped: boolean;
}

export interface ReplaceStep {
  /** Whether the selection was a match, and was replaced. */
  readonly replaced: boolean;
  /** Set where it was a match, and could not be. */
  readonly skipped?: SkippedDocument;
  /** The match that is selected now. */
  readonly next: FindStep | undefined;
}

/** A replacement that asks about each match once. It is over when a step gives no next match. */
export interface StepByStep {
  replace(replacement: string, options?: StepOptions): Promise<ReplaceStep>;
  skip(options?: StepOptions): Promise<FindStep | undefined>;
  /** Replaces the matches that were neither replaced nor skipped. */
  all(replacement: string, options?: FindAllOptions): Promise<FindReport>;
}

/** Searches and the state that the find parts share. A query that is left out is that of the state. */
export interface FindAndReplace {
  getState(): FindSettings;
  /** Calls `listener` when the state changes, and as the results in `searches` grow. */
  subscribe(listener: () => void): () => void;
  configure(settings: Partial<FindSettings>): void;
  /** Returns the function that stops listening. */
  on<Type extends FindEventType>(type: Type, listener: (event: FindEventOf<Type>) => void): () => void;
  findAll(query?: FindQuery, options?: FindAllOptions & { readonly maxResults?: number }): Promise<FindReport>;
  /** One undo step for each document. Cancelling leaves each document either done or untouched. */
  replaceAll(query: FindQuery, replacement: string, options?: FindAllOptions): Promise<FindReport>;
  /** Selects the next match. Steps are taken in the order they were asked for. */
  findNext(query?: FindQuery, options?: StepOptions): Promise<FindStep | undefined>;
  /** `findNext`, the other way. */
  findPrevious(query?: FindQuery, options?: StepOptions): Promise<FindStep | undefined>;
  /** Replaces the selection if it is a match, and selects the next. */
  replaceNext(query: FindQuery, replacement: string, options?: StepOptions): Promise<ReplaceStep>;
  stepByStep(query?: FindQuery): StepByStep;
  /** Ends all that runs. */
  cancel(): void;
}
