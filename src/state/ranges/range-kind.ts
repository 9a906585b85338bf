import type { Change } from '../../text/change.js';
import type { TextRange } from '../../text/positions.js';
import { NO_RANGES, type RangeEntry, type ReadonlyRangeTree } from '../../text/range-tree.js';
import type { StoredBlocks } from '../rows/blocks.js';
import type { EditorState, Relocate } from '../store/state.js';

/** A range as it is read out: its data, its id and where it stands now. */
export type TrackedRange<Data> = Data & TextRange & { readonly id: number };

export interface RangeKindRules<Data, Input> {
  /** Checks a range that is added or updated, and gives its data with the defaults filled in. */
  readonly accept: (input: Input & TextRange) => Data;
  readonly relocate?: Relocate;
  /** Brings the rows up to date where ranges of this kind came or went. @internal */
  readonly project?: (state: EditorState, range: TextRange) => EditorState;
  /** Set if the ranges of this kind are blocks. @internal */
  readonly storedBlocks?: StoredBlocks;
}

/** A kind of range that follows edits and comes back on undo, as markers and folds do. Write with `store.ranges`. */
export interface RangeKind<Data, Input = Data> extends RangeKindRules<Data, Input> {
  readonly relocate: Relocate;
  /** The same object until one of the ranges changes or moves, so it suits a selector. */
  tree(state: EditorState): ReadonlyRangeTree<Data>;
  /** The ranges that overlap or border on `from`–`to`, in order. O(log n) plus the ranges found. */
  between(state: EditorState, from: number, to: number, limit?: number): TrackedRange<Data>[];
}

export function defineRangeKind<Data, Input = Data>(rules: RangeKindRules<Data, Input>): RangeKind<Data, Input> {
  const kind: RangeKind<Data, Input> = {
    relocate: relocateRange,
    ...rules,
    tree: (state) => (state.ranges.get(kind)?.tree as ReadonlyRangeTree<Data> | undefined) ?? NO_RANGES,
    between: (state, from, to, limit) => kind.tree(state).between(from, to, limit).map(flatten),
  };
  return kind;
}

/** The smallest range that holds all of these. There must be at least one. */
export function extentOf(ranges: readonly TextRange[]): TextRange {
  return ranges.reduce((a, b) => ({ from: Math.min(a.from, b.from), to: Math.max(a.to, b.to) }));
}

export function flatten<Data>({ id, from, to, value }: RangeEntry<Data>): TrackedRange<Data> {
  return { ...value, id, from, to };
}

/** Text inserted at either end stays outside. A range is dropped once all its text, or the text around it, is gone. */
export function relocateRange(range: TextRange, change: Change): TextRange | undefined {
  const from = change.mapOffset(range.from, 'after');
  const to = change.mapOffset(range.to, 'before');
  if (range.from < range.to) return from < to ? { from, to } : undefined;
  const around = change.section(change.sectionIndexAt(range.from));
  return around.from < range.from && range.from < around.to ? undefined : { from, to: from };
}
