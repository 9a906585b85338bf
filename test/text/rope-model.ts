import fc from 'fast-check';
import { expect } from 'vitest';
import type { Edit } from '../../src/text/change.js';
import { areInseparable, summarize } from '../../src/text/line-breaks.js';
import { firstUnit, lastUnit, type RopeNode } from '../../src/text/rope-node.js';
import { Rope, type RopePage } from '../../src/text/rope.js';

/** Text thick with what must stay together, and with halves that an edit can bring together. */
export const awkwardText = (maxLength: number) =>
  fc.string({
    unit: fc.constantFrom('a', 'b', ' ', 'é', '\n', '\r', '\r\n', '😀', '\ud83d', '\ude00'),
    maxLength,
    size: 'max',
  });

export const leafSizes = fc.integer({ min: 2, max: 12 });

/** Edits before they are fitted to a length. */
export const editSeeds = fc.array(fc.tuple(fc.nat(), fc.nat(6), awkwardText(4)), { maxLength: 4 });

export function fitEdits(seeds: [number, number, string][], length: number) {
  const placed = seeds.map(([at, size, insert]) => ({ from: at % (length + 1), size, insert }));
  placed.sort((a, b) => a.from - b.from);
  return placed.map(({ from, size, insert }, index) => {
    return { from, to: Math.min(from + size, placed[index + 1]?.from ?? length), insert } satisfies Edit;
  });
}

export function editString(text: string, edits: ReturnType<typeof fitEdits>): string {
  return edits.reduceRight((result, { from, to, insert }) => result.slice(0, from) + insert + result.slice(to), text);
}

/** The same text as pages that are always in memory. */
export function pagedRope(text: string, size: number): Rope {
  const pages: RopePage[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = from + size + Number(areInseparable(text.charCodeAt(from + size - 1), text.charCodeAt(from + size)));
    const part = text.slice(from, to);
    const content = Rope.from(part, 3);
    const summary = { ...summarize(part), firstUnit: part.charCodeAt(0), lastUnit: part.charCodeAt(part.length - 1) };
    pages.push({ summary, peek: () => content, hold: async () => () => {} });
  }
  return Rope.fromPages(pages, size);
}

/** Throws unless the invariants of the tree hold. Gives the node's text. */
export function checkTree(node: RopeNode, leafSize: number): string {
  const demand = (holds: boolean, fault: string) => holds || expect.fail(fault);
  let text: string;
  if (node.kind === 'branch') {
    const { left, right } = node;
    demand(left.length > 0 && right.length > 0, 'a leaf is empty');
    demand(Math.abs(left.height - right.height) <= 1, 'a branch is out of balance');
    demand(node.height === Math.max(left.height, right.height) + 1, 'a height is wrong');
    demand(node.paged === (left.paged || right.paged), 'a branch is wrong about its pages');
    demand(!areInseparable(lastUnit(left), firstUnit(right)), 'two leaves part a pair');
    text = checkTree(left, leafSize) + checkTree(right, leafSize);
  } else if (node.kind === 'text') {
    demand(node.length <= leafSize, 'a leaf is too long');
    text = node.text;
  } else {
    text = (node.page.peek() as Rope).slice(node.start, node.start + node.length);
    demand(node.firstUnit === text.charCodeAt(0), 'a first unit is wrong');
    demand(node.lastUnit === text.charCodeAt(text.length - 1), 'a last unit is wrong');
  }
  for (const [key, value] of Object.entries(summarize(text))) {
    demand(node[key as 'length'] === value, `${key} is wrong for ${JSON.stringify(text)}`);
  }
  return text;
}

/** Compares all that a rope can be asked with the answers of a plain string. */
export function expectSameText(rope: Rope, text: string): void {
  expect(rope.toString()).toBe(text);
  const lines = [...text.matchAll(/(?<=^|\n|\r(?!\n))[^\r\n]*/g)].map(({ 0: line, index }) => {
    return { from: index, to: index + line.length, text: line };
  });
  expect(Array.from({ length: rope.lineCount }, (_, index) => rope.line(index))).toEqual(lines);
  const offsets = Array.from({ length: text.length + 1 }, (_, offset) => offset);
  const positions = offsets.map((offset) => {
    const line = lines.findLastIndex(({ from }) => from <= offset);
    return { line, column: Math.min(offset, lines[line]!.to) - lines[line]!.from };
  });
  expect(offsets.map((offset) => rope.positionAt(offset))).toEqual(positions);
  expect(positions.map((at) => rope.offsetAt(at))).toEqual(positions.map((at) => lines[at.line]!.from + at.column));
  expect(offsets.map((offset) => rope.charCodeAt(offset))).toEqual(offsets.map((offset) => text.charCodeAt(offset)));
}
