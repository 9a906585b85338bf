import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';

/** Says which element shows a row. */
export interface RowElement {
  readonly key: number;
  /** The key of the element that holds it and some rows beside it. */
  readonly group: number;
}

interface Row {
  /** Absent while its text has yet to load. */
  readonly layout: { readonly span: TextRange } | undefined;
}

/**
 * A browser lays out and paints a group apart from the others, so a key press redraws only one. A group for each row would
 * cost more at every frame than it saves.
 */
const GROUP_ROWS = 12;

/**
 * The earlier row whose element each row takes over. That is the one with the same text, so an edit that moves lines
 * draws none of them anew. Any other row takes an element that has become free in its place, if there is one.
 */
export function findPredecessors<Earlier extends Row>(
  rows: readonly Row[],
  earlier: readonly Earlier[],
  change?: Change,
) {
  const byStart = new Map<number | undefined, number>();
  earlier.forEach(({ layout }, index) => {
    if (layout) byStart.set(change ? change.mapOffset(layout.span.from) : layout.span.from, index);
  });
  const matches = rows.map(({ layout }) => byStart.get(layout?.span.from));
  const matched = new Set(matches);
  let next = 0;
  return matches.map((match) => {
    if (match === undefined && matched.has(next)) return undefined;
    next = (match ?? next) + 1;
    return earlier[next - 1];
  });
}

/** Gives a new element to each row that has none. `lastKey` is the highest key so far. */
export function completeElements(kept: readonly (RowElement | undefined)[], lastKey: number): RowElement[] {
  let group = 0;
  let size = GROUP_ROWS;
  return kept.map((element, index) => {
    const key = element?.key ?? ++lastKey;
    // A group that goes on below a new row must take it in, however large that makes it.
    const isFull = !element && size >= GROUP_ROWS && kept.find((other, at) => other && at > index)?.group !== group;
    const own = element?.group ?? (isFull ? key : group);
    size = own === group ? size + 1 : 1;
    group = own;
    return element ?? { key, group };
  });
}
