import type { TextRange } from '../text/positions.js';
import type { FindEvent, FindEventType } from './events.js';
import type { FindQuery } from './query.js';
import type { FindResult } from './results.js';
import type { FindTarget, FindText } from './target.js';

export interface SearchLimits {
  /** Matches past this many are counted but not kept. @default 1,000,000 */
  readonly maxResults: number;
  /** Milliseconds that a pattern may spend on one chunk of up to 8 million characters. @default 5000 */
  readonly timeLimit: number;
  /** Characters searched in one go. @default 262,144, and 8,388,608 for finding in a paged text */
  readonly chunkSize?: number;
  /** How far a pattern is sure to see to either side of a match in a paged text. @default 100,000 */
  readonly reach: number;
}

/** For each document, the ranges that a step-by-step replacement has already replaced or skipped. */
export type Decisions = Map<unknown, { readonly text: FindText['text']; readonly ranges: readonly TextRange[] }>;

/** One running operation, as the code that is loaded on first use sees it. */
export interface Job extends SearchLimits {
  readonly query: FindQuery;
  readonly target: FindTarget;
  readonly signal: AbortSignal;
  readonly decisions?: Decisions;
  /** State that is kept from one job to the next. */
  readonly memory: { lastMatch?: FindResult & { readonly text: FindText['text'] } };
  emit(event: FindEvent): void;
  /** Whether anyone listens to an event. If not, the events for single matches are not created. */
  hasListener(type: FindEventType): boolean;
}
