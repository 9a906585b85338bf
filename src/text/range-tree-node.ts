import type { TextRange } from './positions.js';

export interface Entry<Value> extends TextRange {
  readonly id: number;
  readonly value: Value;
  /** Any amount that the tree should sum, such as hidden lines. */
  readonly weight?: number;
}

/** A node of a persistent AVL tree. Add `shift` to every offset in it and below it, `minFrom` and `maxTo` included. */
interface Node<Value> {
  readonly shift: number;
  readonly left: Tree<Value>;
  readonly entry: Entry<Value>;
  readonly right: Tree<Value>;
  readonly height: number;
  readonly size: number;
  readonly totalWeight: number;
  readonly minFrom: number;
  readonly maxTo: number;
  readonly minId: number;
  readonly maxId: number;
}

export type Tree<Value> = Node<Value> | null;

function heightOf(tree: Tree<unknown>): number {
  return tree?.height ?? 0;
}

function node<Value>(left: Tree<Value>, entry: Entry<Value>, right: Tree<Value>): Node<Value> {
  const { id, to } = entry;
  return {
    shift: 0,
    left,
    entry,
    right,
    height: Math.max(heightOf(left), heightOf(right)) + 1,
    size: (left?.size ?? 0) + 1 + (right?.size ?? 0),
    totalWeight: (left?.totalWeight ?? 0) + (entry.weight ?? 0) + (right?.totalWeight ?? 0),
    minFrom: left ? left.shift + left.minFrom : entry.from,
    maxTo: Math.max(left ? left.shift + left.maxTo : to, to, right ? right.shift + right.maxTo : to),
    minId: Math.min(left?.minId ?? id, id, right?.minId ?? id),
    maxId: Math.max(left?.maxId ?? id, id, right?.maxId ?? id),
  };
}

export function moved<Value>(entry: Entry<Value>, distance: number): Entry<Value> {
  return distance === 0 ? entry : { ...entry, from: entry.from + distance, to: entry.to + distance };
}

export function shifted<Value>(tree: Tree<Value>, distance: number): Tree<Value> {
  return tree && distance !== 0 ? { ...tree, shift: tree.shift + distance } : tree;
}

/** The parts of a node, with its shift handed down to them. */
export function open<Value>({ shift, left, entry, right }: Node<Value>): [Tree<Value>, Entry<Value>, Tree<Value>] {
  return [shifted(left, shift), moved(entry, shift), shifted(right, shift)];
}

/** Joins trees of any heights around an entry that lies between them. */
export function join<Value>(left: Tree<Value>, entry: Entry<Value>, right: Tree<Value>): Node<Value> {
  if (heightOf(left) > heightOf(right) + 1) {
    const [outer, pivot, inner] = open(left!);
    return rotate(outer, pivot, join(inner, entry, right));
  }
  if (heightOf(right) > heightOf(left) + 1) {
    const [inner, pivot, outer] = open(right!);
    return rotate(join(left, entry, inner), pivot, outer);
  }
  return node(left, entry, right);
}

function rotate<Value>(left: Tree<Value>, entry: Entry<Value>, right: Tree<Value>): Node<Value> {
  if (heightOf(left) > heightOf(right) + 1) {
    const [outer, pivot, inner] = open(left!);
    if (heightOf(outer) >= heightOf(inner)) return node(outer, pivot, node(inner, entry, right));
    const [innerLeft, middle, innerRight] = open(inner!);
    return node(node(outer, pivot, innerLeft), middle, node(innerRight, entry, right));
  }
  if (heightOf(right) > heightOf(left) + 1) {
    const [inner, pivot, outer] = open(right!);
    if (heightOf(outer) >= heightOf(inner)) return node(node(left, entry, inner), pivot, outer);
    const [innerLeft, middle, innerRight] = open(inner!);
    return node(node(left, entry, innerLeft), middle, node(innerRight, pivot, outer));
  }
  return node(left, entry, right);
}

export function joinTrees<Value>(left: Tree<Value>, right: Tree<Value>): Tree<Value> {
  return left && right ? join(left, ...takeFirst(right)) : (left ?? right);
}

function takeFirst<Value>(tree: Node<Value>): [Entry<Value>, Tree<Value>] {
  const [left, entry, right] = open(tree);
  if (!left) return [entry, right];
  const [first, rest] = takeFirst(left);
  return [first, join(rest, entry, right)];
}

export function insert<Value>(tree: Tree<Value>, added: Entry<Value>): Tree<Value> {
  if (!tree) return node(null, added, null);
  const [left, entry, right] = open(tree);
  const goesLeft = (added.from - entry.from || added.id - entry.id) < 0;
  return goesLeft ? join(insert(left, added), entry, right) : join(left, entry, insert(right, added));
}

export function build<Value>(sorted: readonly Entry<Value>[], from = 0, to = sorted.length): Tree<Value> {
  if (from === to) return null;
  const middle = (from + to) >> 1;
  return node(build(sorted, from, middle), sorted[middle]!, build(sorted, middle + 1, to));
}

export function collect<Value>(
  tree: Tree<Value>,
  base: number,
  from: number,
  to: number,
  limit: number,
  found: Entry<Value>[],
): void {
  if (!tree) return;
  base += tree.shift;
  if (base + tree.minFrom > to || base + tree.maxTo < from) return;
  collect(tree.left, base, from, to, limit, found);
  if (found.length >= limit) return;
  if (base + tree.entry.from <= to && base + tree.entry.to >= from) found.push(moved(tree.entry, base));
  collect(tree.right, base, from, to, limit, found);
}
