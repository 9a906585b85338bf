import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Change } from '../../src/text/change.js';
import { unsharedEntries } from '../../src/text/range-tree-diff.js';
import type { Tree } from '../../src/text/range-tree-node.js';
import { createTally } from '../../src/text/range-tree-tally.js';
import { RangeTree, type RangeEntry } from '../../src/text/range-tree.js';
import { Rope } from '../../src/text/rope.js';

type Entry = RangeEntry<string>;

/** Checks balance and every summary, and gives the entries below a node. */
function check(node: Tree<string>): Entry[] {
  if (!node) return [];
  const entries = [...check(node.left), node.entry, ...check(node.right)];
  const [left, right] = [node.left?.height ?? 0, node.right?.height ?? 0];
  const found = [node.height, node.size, node.totalWeight, node.minFrom, node.maxTo, node.minId, node.maxId];
  const wanted = [
    Math.max(left, right) + 1,
    entries.length,
    entries.reduce((sum, { weight = 0 }) => sum + weight, 0),
    Math.min(...entries.map(({ from }) => from)),
    Math.max(...entries.map(({ to }) => to)),
    Math.min(...entries.map(({ id }) => id)),
    Math.max(...entries.map(({ id }) => id)),
  ];
  if (Math.abs(left - right) > 1 || `${found}` !== `${wanted}`) throw new Error(`A node has ${found}, not ${wanted}.`);
  return entries.map((entry) => ({ ...entry, from: entry.from + node.shift, to: entry.to + node.shift }));
}

const place = fc.tuple(fc.nat(400), fc.oneof(fc.nat(3), fc.nat(200)));
const step = fc.oneof(
  fc.record({ add: fc.array(fc.tuple(place, fc.constantFrom('a', 'b', 'c')), { maxLength: 60, size: 'max' }) }),
  fc.record({ add: fc.array(fc.tuple(place, fc.constant('a')), { maxLength: 2 }) }),
  fc.record({ remove: place, every: fc.integer({ min: 1, max: 4 }) }),
  fc.record({ edits: fc.array(fc.tuple(fc.nat(80), fc.nat(12), fc.nat(12)), { maxLength: 4 }) }),
);

describe('RangeTree', () => {
  it('agrees with a plain list through any run of additions, removals and edits', () => {
    const tally = createTally<string>((value) => value);
    const property = fc.property(fc.array(fc.tuple(step, place), { maxLength: 20, size: 'max' }), (steps) => {
      let doc = Rope.from('x'.repeat(300));
      let tree = new RangeTree<string>();
      let list: Entry[] = [];
      let nextId = 1;
      const rangeOf = ([start, length]: [number, number]) => {
        const from = start % (doc.length + 1);
        return { from, to: Math.min(doc.length, from + length) };
      };
      for (const [action, probe] of steps) {
        const [oldTree, oldList] = [tree, list];
        if ('add' in action) {
          const added = action.add.map(([at, value]) => ({ id: nextId++, ...rangeOf(at), value, weight: nextId % 3 }));
          [tree, list] = [tree.add(added), [...list, ...added]];
        } else if ('remove' in action) {
          const within = rangeOf(action.remove);
          const isRemoved = ({ id }: Entry) => id % action.every === 0;
          tree = tree.remove(isRemoved, within);
          list = list.filter((entry) => !(isRemoved(entry) && entry.from <= within.to && entry.to >= within.from));
        } else {
          let end = 0;
          const edits = action.edits.map(([gap, removed, inserted]) => {
            const from = Math.min(doc.length, end + gap);
            end = Math.min(doc.length, from + removed);
            return { from, to: end, insert: 'y'.repeat(inserted) };
          });
          const change = Change.of(doc, edits);
          const relocate = ({ from, to }: Entry) => {
            const range = { from: change.mapOffset(from, 'after'), to: change.mapOffset(to, 'before') };
            return range.from <= range.to ? range : undefined;
          };
          tree = tree.map(change, relocate);
          list = list.flatMap((entry) => (relocate(entry) ? { ...entry, ...relocate(entry) } : []));
          doc = change.after;
        }
        list = list.toSorted((a, b) => a.from - b.from || a.id - b.id);
        const same = (a: unknown, b: unknown) => expect(JSON.stringify(a)).toBe(JSON.stringify(b));
        same(check(tree.root), list);
        same(oldTree.all(), oldList);

        const { from, to } = rangeOf(probe);
        const touching = list.filter((entry) => entry.from <= to && entry.to >= from);
        same(tree.between(from, to), touching);
        same(tree.between(from, to, 3), touching.slice(0, 3));
        same(
          tree.get(probe[1]),
          list.find(({ id }) => id === probe[1]),
        );
        const before = list.filter((entry) => entry.from < from);
        same(
          tree.seek((entry) => entry.from < from),
          {
            entry: before.at(-1),
            next: list[before.length],
            count: before.length,
            weight: before.reduce((sum, { weight }) => sum + weight!, 0),
          },
        );
        const starting = list.filter((entry) => entry.from >= from && entry.from < to);
        for (const key of 'abc') {
          expect(tally(tree, from, to).get(key) ?? 0).toBe(starting.filter(({ value }) => value === key).length);
          expect(tally(tree).get(key) ?? 0).toBe(list.filter(({ value }) => value === key).length);
        }
        const [gone, come] = unsharedEntries(oldTree, tree);
        const only = (entries: Iterable<Entry>, others: Iterable<Entry>) => {
          const ids = new Set([...others].map(({ id }) => id));
          return [...entries].filter(({ id }) => !ids.has(id)).sort((a, b) => a.id - b.id);
        };
        same(only(gone.values(), come.values()), only(oldList, list));
        same(only(come.values(), gone.values()), only(list, oldList));
      }
    });
    fc.assert(property, { seed: 5, numRuns: 150 });
  });

  it('looks at few of 100,000 ranges to move them through a key press and count them again', () => {
    const entries = Array.from({ length: 100_000 }, (_, id) => ({ id, from: id * 10, to: id * 10 + 4, value: 'a' }));
    const tree = new RangeTree<string>().add(entries);
    let looks = 0;
    const tally = createTally<string>((value) => (looks++, value));
    tally(tree);
    looks = 0;
    const moved = tree.map(Change.of(Rope.from('x'.repeat(1_000_000)), { from: 123_452, insert: 'y' }), (at) => at);
    expect(tally(moved).get('a')).toBe(100_000);
    expect(tally(moved, 200_001, 700_001).get('a')).toBe(50_000);
    expect(looks).toBeLessThan(300);
    expect(unsharedEntries(tree, moved)[1].size).toBeLessThan(100);
  });
});
