import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import type { RangeEntry } from '../../text/range-tree.js';
import type { History, HistoryStep } from '../editing/history.js';
import type { EditorState } from '../store/state.js';
import { NOWHERE, type DisplacedRange, type DisplacedRanges } from './displaced-ranges.js';

/** Text that a change only moves, by a number of units. */
export type TextMove = TextRange & { readonly by: number };

/** Moves every kind through a change, putting ranges named in `restored` back where they once stood. @internal */
export function mapRanges(
  ranges: EditorState['ranges'],
  change: Change,
  restored?: DisplacedRanges,
): { ranges: EditorState['ranges']; displaced: DisplacedRanges } {
  const mapped = ranges.size > 0 ? new Map(ranges) : undefined;
  const displaced = new Map<object, Map<number, DisplacedRange>>();
  for (const [kind, { tree, relocate }] of ranges) {
    const earlier = restored?.get(kind);
    const touched = new Map<number, DisplacedRange>();
    const moved = tree.map(change, (entry) => {
      const place = earlier?.get(entry.id)?.entry ?? relocate(entry, change);
      const range = place?.from === NOWHERE ? undefined : place;
      touched.set(entry.id, { entry, dropped: !range });
      return range;
    });
    const revived = [...(earlier?.values() ?? [])].filter(({ dropped }) => dropped).map(({ entry }) => entry);
    for (const entry of revived) touched.set(entry.id, { entry: { ...entry, from: NOWHERE }, dropped: false });
    mapped!.set(kind, { tree: moved.add(revived), relocate });
    if (touched.size > 0) displaced.set(kind, touched);
  }
  return { ranges: mapped ?? ranges, displaced };
}

/** The places of the ranges that go with moved text. */
export function carryRanges(state: EditorState, moves: readonly TextMove[]): DisplacedRanges {
  const places = new Map<object, Map<number, DisplacedRange>>();
  for (const [kind, { tree }] of state.ranges) {
    const entries = new Map<number, DisplacedRange>();
    places.set(kind, entries);
    for (const { from, to, by } of moves) {
      for (const entry of tree.between(from, to)) {
        if (entry.from < from || entry.to > to) continue;
        entries.set(entry.id, { entry: { ...entry, from: entry.from + by, to: entry.to + by }, dropped: false });
      }
    }
  }
  return places;
}

/** Keeps undo from bringing back, or moving, ranges that the app has since removed or placed itself. */
export function forgetRanges(
  history: History,
  kind: object,
  isForgotten: (entry: RangeEntry<unknown>) => boolean,
): History {
  const forget = (step: HistoryStep): HistoryStep => {
    const ranges = step.displaced.get(kind);
    if (!ranges) return step;
    const kept: [number, DisplacedRange][] = [...ranges].filter(([, { entry }]) => !isForgotten(entry));
    return kept.length === ranges.size
      ? step
      : { ...step, displaced: new Map(step.displaced).set(kind, new Map(kept)) };
  };
  return { ...history, done: history.done.map(forget), undone: history.undone.map(forget) };
}
