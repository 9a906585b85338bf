import type { LineQuery } from '../../search/lines/line-query.js';
import { defineField } from '../store/field.js';
import type { EditorState } from '../store/state.js';

export interface FilterStatus {
  /** The object that `filterLines` was given, or `{ text }` for a string. */
  readonly query: LineQuery;
  readonly context: number;
  /** A filter that was cancelled or has failed keeps the lines that it had found, and takes in no new ones. */
  readonly status: 'running' | 'done' | 'cancelled' | 'failed';
  /** How many lines match, so far. Lines of context do not count. */
  readonly count: number;
  /** From 0 to 1. */
  readonly progress: number;
  readonly error?: Error;
}

export const filterField = /* @__PURE__ */ defineField<FilterStatus | undefined>(undefined);

/** How the store's filter stands, if it has one. */
export function filterStatus(state: EditorState): FilterStatus | undefined {
  return filterField.read(state);
}
