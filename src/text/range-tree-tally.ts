import type { Tree } from './range-tree-node.js';
import type { RangeTree, ReadonlyRangeTree } from './range-tree.js';

/** Smaller subtrees are counted afresh, which costs less than remembering them. */
const MIN_REMEMBERED_SIZE = 16;

/**
 * Makes a function that counts, by key, the ranges that start at or after `from` and before `to`. It remembers the
 * counts of subtrees, which an edit leaves shared, so after its first call it costs O(log n) for each key.
 */
export function createTally<Value>(keyOf: (value: Value) => string) {
  const remembered = new WeakMap<object, Map<string, number>>();

  function count(node: Tree<Value>, from: number, to: number, counts: Map<string, number>): Map<string, number> {
    if (!node) return counts;
    const add = (key: string, amount: number) => counts.set(key, (counts.get(key) ?? 0) + amount);
    from -= node.shift;
    to -= node.shift;
    if (node.minFrom >= to || node.maxTo < from) return counts;
    if (node.size >= MIN_REMEMBERED_SIZE && from <= node.minFrom && to === Infinity) {
      let own = remembered.get(node);
      if (!own) {
        own = new Map([[keyOf(node.entry.value), 1]]);
        count(node.right, -Infinity, to, count(node.left, -Infinity, to, own));
        remembered.set(node, own);
      }
      for (const [key, amount] of own) add(key, amount);
      return counts;
    }
    const start = node.entry.from;
    if (start >= from) count(node.left, from, start < to ? Infinity : to, counts);
    if (start >= from && start < to) add(keyOf(node.entry.value), 1);
    return count(node.right, from, to, counts);
  }

  return (tree: ReadonlyRangeTree<Value>, from = 0, to = Infinity) =>
    count((tree as RangeTree<Value>).root, from, to, new Map());
}
