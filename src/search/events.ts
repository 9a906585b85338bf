import type { FindQuery } from './query.js';
import type { FindReport, FindResult, FindResults } from './results.js';

/** What a search tells its listeners. `results` is absent where it goes match by match. */
export type FindEvent =
  | { readonly type: 'searchStarted'; readonly query: FindQuery }
  | { readonly type: 'searchStartedText'; readonly name: string }
  | { readonly type: 'searchFound'; readonly result: FindResult }
  | { readonly type: 'searchReplaced'; readonly result: FindResult; readonly replacement: string }
  | { readonly type: 'searchFinishedText'; readonly name: string; readonly results?: FindResults }
  /** It comes after a cancelled or failed search too, with the `error`. */
  | { readonly type: 'searchFinished'; readonly results?: FindReport; readonly error?: unknown }
  | { readonly type: 'progress'; readonly results: FindReport; readonly progress: number };

export type FindEventType = FindEvent['type'];

export type FindEventOf<Type extends FindEventType> = Extract<FindEvent, { type: Type }>;
