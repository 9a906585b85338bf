import type { Change } from '../../text/change.js';
import { firstIndexWhere } from '../../text/positions.js';
import type { RangeEntry } from '../../text/range-tree.js';
import { evictSelection, mapHidden, openFolds } from '../folding/folds.js';
import { hiddenWithin } from '../rows/hidden.js';
import type {
  DisplacedRange,
  DisplacedRanges,
  EditorState,
  History,
  HistoryStep,
  RangeUpkeep,
  TextMove,
} from '../store/state.js';

export const rangeUpkeep: RangeUpkeep = {
  follow(state, change, restored) {
    const { ranges, displaced } = mapRanges(state.ranges, change, restored);
    return { state: mapHidden({ ...state, ranges }, change), displaced };
  },
  carry,
  open: openFolds,
  uncover,
  evict: evictSelection,
};

/** Where a range stood before undo brought it back, so that redo takes it away again. */
const NOWHERE = -1;

/** Moves every kind through a change, putting ranges named in `restored` back where they once stood. */
function mapRanges(
  ranges: EditorState['ranges'],
  change: Change,
  restored?: DisplacedRanges,
): { ranges: EditorState['ranges']; displaced: DisplacedRanges } {
  const mapped = new Map(ranges);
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
    mapped.set(kind, { tree: moved.add(revived), relocate });
    if (touched.size > 0) displaced.set(kind, touched);
  }
  return { ranges: mapped, displaced };
}

function carry(state: EditorState, moves: readonly TextMove[]): DisplacedRanges {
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

function uncover(state: EditorState, change: Change): EditorState {
  if (state.hidden.size === 0) return state;
  const { ranges } = state.selection;
  let next = state;
  for (const section of change.sections()) {
    for (const hidden of section.from < section.to ? hiddenWithin(state, section.from, section.to) : []) {
      const around = ranges[firstIndexWhere(ranges.length, (index) => ranges[index]!.to >= hidden.to)];
      if (around && around.from <= hidden.from) continue;
      next = openFolds(next, Math.max(section.from, hidden.from), Math.min(section.to, hidden.to));
    }
  }
  return next;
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
