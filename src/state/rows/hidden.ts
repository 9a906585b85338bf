import type { TextRange } from '../../text/positions.js';
import type { RangeEntry } from '../../text/range-tree.js';
import type { EditorState } from '../store/state.js';

export function overlaps(range: TextRange, from: number, to: number): boolean {
  return range.from < to && range.to > from;
}

/** The hidden ranges that hold any of a range's text or, for an empty one, have it strictly inside. */
export function hiddenWithin(state: EditorState, from: number, to = from): RangeEntry<string>[] {
  return state.hidden.between(from, to).filter((entry) => overlaps(entry, from, to));
}
