import { moved, type Entry, type Tree } from './range-tree-node.js';
import type { RangeTree, ReadonlyRangeTree } from './range-tree.js';

type Entries<Value> = Map<number, Entry<Value>>;

/**
 * Walks a tree by height. `levels` holds the unvisited subtrees, keyed by their root's entry, and `entries` holds the
 * visited entries.
 */
function walkerOf<Value>(tree: ReadonlyRangeTree<Value>) {
  const levels: Map<object, { node: NonNullable<Tree<Value>>; base: number }>[] = [];
  const entries: Entries<Value> = new Map();
  function put(node: Tree<Value>, base: number) {
    if (node) (levels[node.height] ??= new Map()).set(node.entry, { node, base: base + node.shift });
  }
  function open(height: number) {
    for (const { node, base } of levels[height]?.values() ?? []) {
      entries.set(node.entry.id, moved(node.entry, base));
      put(node.left, base);
      put(node.right, base);
    }
  }
  put((tree as RangeTree<Value>).root, 0);
  return { levels, entries, open };
}

/**
 * The entries of two trees, by id. Subtrees that both trees share are left out, even if they have moved. Costs O(log n)
 * for each range that differs.
 */
export function unsharedEntries<Value>(
  a: ReadonlyRangeTree<Value>,
  b: ReadonlyRangeTree<Value>,
): [Entries<Value>, Entries<Value>] {
  const [first, second] = [walkerOf(a), walkerOf(b)];
  for (let height = Math.max(first.levels.length, second.levels.length); height > 0; height--) {
    const [own, other] = [first.levels[height], second.levels[height]];
    for (const [key, { node }] of own ?? []) {
      const twin = other?.get(key)?.node;
      if (twin?.left !== node.left || twin.right !== node.right) continue;
      own!.delete(key);
      other!.delete(key);
    }
    first.open(height);
    second.open(height);
  }
  return [first.entries, second.entries];
}
