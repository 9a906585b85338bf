import type { Change } from './change.js';
import type { TextRange } from './positions.js';
import {
  build,
  collect,
  insert,
  join,
  joinTrees,
  moved,
  open,
  shifted,
  type Entry,
  type Tree,
} from './range-tree-node.js';

export type { Entry as RangeEntry };

/** Adding at least this fraction of the tree's size rebuilds the tree, instead of inserting ranges one by one. */
const BULK_SHARE = 1 / 8;

/**
 * An immutable set of ranges, which may nest and overlap, ordered by start and then by id. Offsets are relative,
 * so moving all of them through an edit costs O(log n) plus the ranges that the edit touches.
 */
export class RangeTree<Value> {
  /** The tree. Not part of the public API. */
  readonly root: Tree<Value>;

  constructor(root: Tree<Value> = null) {
    this.root = root;
  }

  get size(): number {
    return this.root?.size ?? 0;
  }

  /** The sum of all weights. */
  get weight(): number {
    return this.root?.totalWeight ?? 0;
  }

  /** O(log n) for each. Ids must be unique. */
  add(entries: readonly Entry<Value>[]): RangeTree<Value> {
    if (entries.length === 0) return this;
    if (entries.length < this.size * BULK_SHARE) return new RangeTree(entries.reduce(insert<Value>, this.root));
    return new RangeTree(build([...this.all(), ...entries].sort((a, b) => a.from - b.from || a.id - b.id)));
  }

  all(): Entry<Value>[] {
    return this.between(-Infinity, Infinity);
  }

  /** The ranges that overlap or border on `from`–`to`, in order, and at most `limit` of them. */
  between(from: number, to: number, limit = Infinity): Entry<Value>[] {
    const found: Entry<Value>[] = [];
    collect(this.root, 0, from, to, limit, found);
    return found;
  }

  /** The first range that ends after `from`, starts before `to` and passes a test. O(log n) plus those that fail it. */
  first(from: number, to: number, test: (entry: Entry<Value>) => boolean): Entry<Value> | undefined {
    const find = (node: Tree<Value>, base: number): Entry<Value> | undefined => {
      if (!node || (base += node.shift) + node.maxTo <= from || base + node.minFrom >= to) return undefined;
      const entry = moved(node.entry, base);
      return (
        find(node.left, base) ?? (entry.to > from && entry.from < to && test(entry) ? entry : find(node.right, base))
      );
    };
    return find(this.root, 0);
  }

  /** O(log n) where ids rise with offsets, as they do when ranges are added in order; O(n) at worst. */
  get(id: number): Entry<Value> | undefined {
    const find = (node: Tree<Value>, base: number): Entry<Value> | undefined => {
      if (!node || id < node.minId || id > node.maxId) return undefined;
      base += node.shift;
      if (node.entry.id === id) return moved(node.entry, base);
      return find(node.left, base) ?? find(node.right, base);
    };
    return find(this.root, 0);
  }

  /** Removes those of the ranges touching `within` for which `isRemoved` holds. */
  remove(isRemoved: (entry: Entry<Value>) => boolean, within: TextRange = EVERYWHERE): RangeTree<Value> {
    const visit = (node: Tree<Value>): Tree<Value> => {
      if (!node || node.shift + node.minFrom > within.to || node.shift + node.maxTo < within.from) return node;
      const [left, entry, right] = open(node);
      const [newLeft, newRight] = [visit(left), visit(right)];
      if (entry.from <= within.to && entry.to >= within.from && isRemoved(entry)) return joinTrees(newLeft, newRight);
      return newLeft === left && newRight === right ? node : join(newLeft, entry, newRight);
    };
    return this.withRoot(visit(this.root));
  }

  /**
   * Moves the ranges through a change. Each range with an end in or at a section is handed to `relocate`, in its old
   * offsets, which gives its new place or drops it.
   */
  map(change: Change, relocate: (entry: Entry<Value>) => TextRange | undefined): RangeTree<Value> {
    const displaced: Entry<Value>[] = [];
    const visit = (node: Tree<Value>): Tree<Value> => {
      if (!node) return node;
      const start = node.shift + node.minFrom;
      if (!change.touches(start, node.shift + node.maxTo)) return shifted(node, change.mapOffset(start) - start);
      const [left, entry, right] = open(node);
      const { from, to } = entry;
      if (!change.touches(from, from) && !change.touches(to, to)) {
        return join(visit(left), { ...entry, from: change.mapOffset(from), to: change.mapOffset(to) }, visit(right));
      }
      const newLeft = visit(left);
      const range = relocate(entry);
      if (range) displaced.push({ ...entry, from: range.from, to: range.to });
      return joinTrees(newLeft, visit(right));
    };
    return this.withRoot(visit(this.root)).add(displaced);
  }

  /**
   * Finds the last range for which `isBefore` holds, given the count and the weight of the ranges that precede it.
   * It must hold for a leading run of the ranges. The result's count and weight include the range found. O(log n).
   */
  seek(isBefore: (entry: Entry<Value>, count: number, weight: number) => boolean): Sought<Value> {
    const found: Sought<Value> = { entry: undefined, next: undefined, count: 0, weight: 0 };
    for (let node = this.root, base = 0; node;) {
      base += node.shift;
      const entry = moved(node.entry, base);
      const count = found.count + (node.left?.size ?? 0);
      const weight = found.weight + (node.left?.totalWeight ?? 0);
      if (isBefore(entry, count, weight)) {
        found.entry = entry;
        found.count = count + 1;
        found.weight = weight + (entry.weight ?? 0);
        node = node.right;
      } else {
        found.next = entry;
        node = node.left;
      }
    }
    return found;
  }

  private withRoot(root: Tree<Value>): RangeTree<Value> {
    return root === this.root ? this : new RangeTree(root);
  }
}

export interface Sought<Value> {
  entry: Entry<Value> | undefined;
  /** The range that follows `entry`. */
  next: Entry<Value> | undefined;
  count: number;
  weight: number;
}

/** The methods that an app may use. Each such value is a whole `RangeTree`, to which the kit's own code casts it. */
export type ReadonlyRangeTree<Value> = Pick<RangeTree<Value>, 'size' | 'weight' | 'all' | 'between' | 'get' | 'seek'>;

export const NO_RANGES: ReadonlyRangeTree<never> = /* @__PURE__ */ new RangeTree<never>();

const EVERYWHERE: TextRange = { from: -Infinity, to: Infinity };
