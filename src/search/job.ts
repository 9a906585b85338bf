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

/** The stretches, by document, in which a step-by-step replacement has asked already. */
export type Decisions = Map<unknown, { readonly text: FindText['text']; readonly ranges: readonly TextRange[] }>;

/** One running operation, as the code that is loaded on first use sees it. */
export interface Job extends SearchLimits {
  readonly query: FindQuery;
  readonly target: FindTarget;
  readonly signal: AbortSignal;
  readonly decisions?: Decisions;
  /** What outlives the job. */
  readonly memory: { lastMatch?: FindResult & { readonly text: FindText['text'] } };
  emit(event: FindEvent): void;
  /** Events for single matches are made only if this holds. */
  hasListener(type: FindEventType): boolean;
}
