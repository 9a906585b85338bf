import type { Mapping } from '../../text/mapping.js';
import type { RangeEntry } from '../../text/range-tree.js';

/** Where ranges stood before a change moved one of their ends or dropped them, by kind and id. Undo puts them back. */
export type DisplacedRanges = ReadonlyMap<object, ReadonlyMap<number, DisplacedRange>>;

export interface DisplacedRange {
  readonly entry: RangeEntry<unknown>;
  readonly dropped: boolean;
}

/** Where a range stood before undo brought it back, so that redo takes it away again. */
export const NOWHERE = -1;

/** What two changes in a row displaced, in offsets of the document before `firstChange`. */
export function joinDisplaced(first: DisplacedRanges, firstChange: Mapping, second: DisplacedRanges): DisplacedRanges {
  const displaced = new Map(first);
  for (const [kind, ranges] of second) {
    const back = firstChange.invert();
    const merged = new Map(displaced.get(kind));
    for (const [id, { entry, dropped }] of ranges) {
      const [from, to] = [back.mapOffset(entry.from, 'before'), back.mapOffset(entry.to, 'after')];
      // A range on text that the first change made has no earlier place.
      if (from >= to && entry.from < entry.to && !merged.has(id)) continue;
      merged.set(id, { entry: merged.get(id)?.entry ?? { ...entry, from, to }, dropped });
    }
    displaced.set(kind, merged);
  }
  return displaced;
}

/** The same places after an outside edit. A range whose text that edit deleted is not put back. */
export function mapDisplaced(displaced: DisplacedRanges, outside: Mapping): DisplacedRanges {
  const mapped = new Map<object, Map<number, DisplacedRange>>();
  for (const [kind, ranges] of displaced) {
    const kept = new Map<number, DisplacedRange>();
    for (const [id, { entry, dropped }] of ranges) {
      const to = outside.mapOffset(entry.to, 'before');
      const from = Math.min(to, outside.mapOffset(entry.from, 'after'));
      if (entry.from === NOWHERE) kept.set(id, { entry, dropped });
      else if (from < to || entry.from === entry.to) kept.set(id, { entry: { ...entry, from, to }, dropped });
    }
    mapped.set(kind, kept);
  }
  return mapped;
}
