import type { Change } from '../text/change.js';
import type { TextRange } from '../text/positions.js';
import { RangeTree, type RangeEntry } from '../text/range-tree.js';
import type { DisplacedRange, DisplacedRanges, EditorState, Relocate } from './state.js';

/** A range as it is read out: its data, its id and where it stands now. */
export type TrackedRange<Data> = Data & TextRange & { readonly id: number };

export interface RangeKindRules<Data, Input> {
  /** Checks a range that is added or updated, and gives its data with the defaults filled in. */
  readonly accept: (input: Input & TextRange) => Data;
  readonly relocate?: Relocate;
}

/** A kind of range that follows edits and comes back on undo, as markers and folds do. Write with `store.ranges`. */
export interface RangeKind<Data, Input = Data> extends Required<RangeKindRules<Data, Input>> {
  /** The same object until one of the ranges changes or moves, so it suits a selector. */
  tree(state: EditorState): RangeTree<Data>;
  /** The ranges that overlap or border on `from`–`to`, in order. O(log n) plus the ranges found. */
  between(state: EditorState, from: number, to: number, limit?: number): TrackedRange<Data>[];
}

export function defineRangeKind<Data, Input = Data>(rules: RangeKindRules<Data, Input>): RangeKind<Data, Input> {
  const empty = new RangeTree<Data>();
  const kind: RangeKind<Data, Input> = {
    relocate: relocateRange,
    ...rules,
    tree: (state) => (state.ranges.get(kind)?.tree as RangeTree<Data> | undefined) ?? empty,
    between: (state, from, to, limit) => kind.tree(state).between(from, to, limit).map(flatten),
  };
  return kind;
}

export function flatten<Data>({ id, from, to, value }: RangeEntry<Data>): TrackedRange<Data> {
  return { id, from, to, ...value };
}

/** Text inserted at either end stays outside. A range is dropped once all its text, or the text around it, is gone. */
export function relocateRange(range: TextRange, change: Change): TextRange | undefined {
  const from = change.mapOffset(range.from, 'after');
  const to = change.mapOffset(range.to, 'before');
  if (range.from < range.to) return from < to ? { from, to } : undefined;
  const around = change.section(change.sectionIndexAt(range.from));
  return around.from < range.from && range.from < around.to ? undefined : { from, to: from };
}

/** Where a range stood before undo brought it back, so that redo takes it away again. */
const NOWHERE = -1;

/** Moves every kind through a change, putting ranges named in `restored` back where they once stood. */
export function mapRanges(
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
