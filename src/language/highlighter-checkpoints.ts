import type { Change } from '../text/change.js';
import { RangeTree, type RangeEntry, type Sought } from '../text/range-tree.js';

/**
 * The tokenizer's state at the start of some lines. A checkpoint of weight 0 is *closed*: tokenizing from it is known
 * to give the next checkpoint's state. One of weight 1 is *open*, and the last is always open. A checkpoint is trusted
 * if all before it are closed. So closing one makes all up to the next open one trusted at once.
 */
export type Checkpoints = RangeTree<unknown>;
export type Checkpoint = RangeEntry<unknown>;

export function firstCheckpoint(state: unknown): Checkpoints {
  return put(new RangeTree(), 0, state, 1);
}

/** The last trusted checkpoint at or before an offset, of which there is always one, and the one after it. */
export function trustedBefore(checkpoints: Checkpoints, offset: number) {
  return checkpoints.seek(({ from }, _, weight) => !weight && from <= offset) as Sought<unknown> & {
    entry: Checkpoint;
  };
}

/** Records that the text from `base` leads to `state` at `offset`. No checkpoint may lie between the two. */
export function link(checkpoints: Checkpoints, base: Checkpoint, offset: number, state: unknown, weight?: number) {
  return put(put(checkpoints, base.from, base.value, 0), offset, state, weight);
}

/** Drops the checkpoints that a change touches, and opens the one before each of its sections. */
export function mapCheckpoints(checkpoints: Checkpoints, change: Change): Checkpoints {
  for (let index = 0; index < change.sectionCount;) {
    const section = change.section(index);
    const { entry, next } = checkpoints.seek(({ from }) => !from || from < section.from);
    if (!entry!.weight) checkpoints = put(checkpoints, entry!.from, entry!.value, 1);
    index = Math.max(index + 1, change.sectionIndexAt(next?.from ?? Infinity));
  }
  return checkpoints.map(change, (entry) => (entry.from ? undefined : entry));
}

function put(checkpoints: Checkpoints, from: number, value: unknown, weight?: number): Checkpoints {
  // No two share an offset and none is looked up by id, so ids need not differ.
  const entry = { id: 0, from, to: from, value, weight };
  return checkpoints.remove(() => true, entry).add([entry]);
}
