import type { EditorStore, RangeKind, TextRange, TrackedRange } from '../../core.js';

export interface Replacement<Data, Input> {
  readonly wanted: readonly (Input & TextRange)[];
  /** Where the ranges that are replaced lie. @default everywhere */
  readonly within?: TextRange;
  /** Picks the ranges that are replaced. */
  isOwn(range: TrackedRange<Data>): boolean;
  /** Whether two ranges at one place are alike. */
  isSame(range: TrackedRange<Data>, wanted: Input): boolean;
}

/**
 * Replaces ranges, and returns the id of each wanted one. Unchanged ranges are kept, so an unchanged answer causes no
 * render and closes no tooltip.
 */
export function replaceRanges<Data, Input>(
  store: EditorStore,
  kind: RangeKind<Data, Input>,
  { wanted, within, isOwn, isSame }: Replacement<Data, Input>,
): number[] {
  const ranges = store.ranges(kind);
  const byStart = new Map<number, TrackedRange<Data>[]>();
  for (const range of (within ? ranges.between(within.from, within.to) : ranges.all()).filter(isOwn)) {
    if (byStart.has(range.from)) byStart.get(range.from)!.push(range);
    else byStart.set(range.from, [range]);
  }
  const ids = wanted.map((range) => {
    const others = byStart.get(range.from) ?? [];
    // Only the first few are looked at, since thousands may stand at one place.
    const index = others.slice(0, 16).findIndex((other) => other.to === range.to && isSame(other, range));
    return index < 0 ? undefined : others.splice(index, 1)[0]!.id;
  });
  const removed = [...byStart.values()].flat().map(({ id }) => id);
  const added = wanted.filter((_, index) => ids[index] === undefined);
  return store.batch(() => {
    if (removed.length > 0) ranges.remove(removed);
    const fresh = added.length > 0 ? ranges.add(added).reverse() : [];
    return ids.map((id) => id ?? fresh.pop()!);
  });
}
