import { checkRange, type TextRange } from '../../text/positions.js';
import type { RangeEntry, RangeTree } from '../../text/range-tree.js';
import { extentOf, flatten, type RangeKind, type TrackedRange } from './range-kind.js';
import { forgetRanges } from './range-upkeep.js';
import type { EditorState } from '../store/state.js';

/** The ranges of one kind in one store. */
export interface RangeSet<Data, Input = Data> {
  /** Returns the id. O(log n). */
  add(range: Input & TextRange): number;
  add(ranges: readonly (Input & TextRange)[]): number[];
  /** Changes the given properties. Returns `false` if the range is gone, as it is once its text was deleted. */
  update(id: number, changes: Partial<Input & TextRange>): boolean;
  /** Returns whether any range was there to remove. */
  remove(ids: number | readonly number[]): boolean;
  /** Removes all the ranges, or those for which `where` holds. With `within`, only those that touch it are looked at. */
  clear(where?: (range: TrackedRange<Data>) => boolean, within?: TextRange): void;
  get(id: number): TrackedRange<Data> | undefined;
  /** In order of their starts. */
  all(): TrackedRange<Data>[];
  /** Those that overlap or border on a range. */
  between(from: number, to: number): TrackedRange<Data>[];
}

interface StateAccess {
  getState(): EditorState;
  update(next: (state: EditorState) => EditorState): void;
}

/** What `store.ranges(kind)` gives. */
export function rangesOf<Data, Input>(store: StateAccess, kind: RangeKind<Data, Input>): RangeSet<Data, Input> {
  const tree = () => kind.tree(store.getState()) as RangeTree<Data>;

  function toEntry(id: number, input: Input & TextRange): RangeEntry<Data> {
    const { from, to } = input;
    checkRange(from, to, store.getState().doc.length);
    return { id, from, to, value: kind.accept(input) };
  }

  /** `touched` are the ranges that came or went, and `forgotten` picks those that undo must not restore or move. */
  function write(
    next: RangeTree<Data>,
    touched: readonly TextRange[],
    forgotten?: (entry: RangeEntry<Data>) => boolean,
    newIds = 0,
  ) {
    store.update((state) => {
      const written: EditorState = {
        ...state,
        ranges: new Map(state.ranges).set(kind, { tree: next, relocate: kind.relocate }),
        nextRangeId: state.nextRangeId + newIds,
        history: forgotten
          ? forgetRanges(state.history, kind, (entry) => forgotten(entry as RangeEntry<Data>))
          : state.history,
      };
      return kind.project && touched.length > 0 ? kind.project(written, extentOf(touched)) : written;
    });
  }

  function removeWhere(where: (entry: RangeEntry<Data>) => boolean, within?: TextRange): boolean {
    const removed: TextRange[] = [];
    const next = tree().remove((entry) => where(entry) && removed.push(entry) > 0, within);
    write(next, removed, where);
    return removed.length > 0;
  }

  function add(range: Input & TextRange): number;
  function add(ranges: readonly (Input & TextRange)[]): number[];
  function add(input: (Input & TextRange) | readonly (Input & TextRange)[]) {
    const firstId = store.getState().nextRangeId;
    const many = Array.isArray(input);
    const inputs = (many ? input : [input]) as (Input & TextRange)[];
    const entries = inputs.map((range, index) => toEntry(firstId + index, range));
    write(tree().add(entries), entries, undefined, entries.length);
    return many ? entries.map(({ id }) => id) : firstId;
  }

  return {
    add,
    update(id, changes) {
      const old = tree().get(id);
      if (!old) return false;
      const entry = toEntry(id, { ...flatten(old), ...changes } as unknown as Input & TextRange);
      const isOld = (other: RangeEntry<Data>) => other.id === id;
      const placed = entry.from !== old.from || entry.to !== old.to;
      const start = { from: old.from, to: old.from };
      write(tree().remove(isOld, start).add([entry]), [old, entry], placed ? isOld : undefined);
      return true;
    },
    remove(ids) {
      if (typeof ids === 'number') return removeWhere(({ id }) => id === ids, tree().get(ids) ?? { from: -1, to: -1 });
      const set = new Set(ids);
      return removeWhere(({ id }) => set.has(id));
    },
    clear(where, within) {
      const isChosen = (entry: RangeEntry<Data>) => !where || where(flatten(entry));
      const ids =
        within &&
        new Set(
          tree()
            .between(within.from, within.to)
            .filter(isChosen)
            .map(({ id }) => id),
        );
      removeWhere(ids ? ({ id }) => ids.has(id) : isChosen, within);
    },
    get(id) {
      const entry = tree().get(id);
      return entry && flatten(entry);
    },
    all: () => tree().all().map(flatten),
    between: (from, to) => kind.between(store.getState(), from, to),
  };
}
