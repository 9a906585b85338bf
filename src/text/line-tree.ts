import { clamp } from './positions.js';

/**
 * An immutable tree of runs of lines. A run has a mask, whose bits say who hides it, and the pixels of its blocks. Nodes
 * sum lines, shown lines and the pixels of shown lines, so every question costs O(log n) and none reads text.
 *
 * The tree has more lines than any document, so a document can grow at its end without it.
 */
export interface LineTree {
  readonly lines: number;
  /** The lines whose mask is 0. */
  readonly rows: number;
  readonly pixels: number;
  readonly runCount: number;
  /** A leaf packs the lines, mask and pixels of each run, so that a million runs take 12 MB. */
  readonly runs?: Uint32Array;
  readonly children?: readonly LineTree[];
}

/** A run with pixels has one line. */
export type AddRun = (lines: number, mask: number, pixels: number) => void;

/** Calls `add` with the runs that replace the lines `from` to `to` of one run. */
export type RunEdit = (from: number, to: number, mask: number, pixels: number, add: AddRun) => void;

const LEAF_RUNS = 128;
const BRANCH_CHILDREN = 32;

export const ALL_LINES_SHOWN: LineTree = /* @__PURE__ */ leafOf([3e9, 0, 0]);

/** A line with its mask, and the shown lines and the pixels before it. */
export interface LinePlace {
  readonly line: number;
  readonly row: number;
  readonly pixels: number;
  readonly mask: number;
}

/** Finds a line by its number, or by its number among the shown lines. */
export function seekLine(tree: LineTree, unit: 'lines' | 'rows', target: number): LinePlace {
  const isByLine = unit === 'lines';
  let line = 0;
  let row = 0;
  let pixels = 0;
  for (let children; (children = tree.children);) {
    for (let at = 0; ; at++) {
      tree = children[at]!;
      if (target < (isByLine ? line + tree.lines : row + tree.rows) || at === children.length - 1) break;
      line += tree.lines;
      row += tree.rows;
      pixels += tree.pixels;
    }
  }
  const runs = tree.runs!;
  for (let at = 0; at < runs.length; at += 3) {
    const lines = runs[at]!;
    const mask = runs[at + 1]!;
    const within = target - (isByLine ? line : row);
    if (within < lines && (isByLine || !mask)) {
      return { line: line + within, row: row + (mask ? 0 : within), pixels, mask };
    }
    line += lines;
    row += mask ? 0 : lines;
    pixels += mask ? 0 : runs[at + 2]!;
  }
  return { line, row, pixels, mask: 0 };
}

/** Calls `visit` with the part of each run that lies within some lines, until it returns `true`. */
export function someRun(
  tree: LineTree,
  from: number,
  to: number,
  visit: (from: number, to: number, mask: number) => boolean | void,
  start = 0,
): boolean {
  if (start >= to || start + tree.lines <= from) return false;
  const { children, runs } = tree;
  if (children) return children.some((child) => someRun(child, from, to, visit, (start += child.lines) - child.lines));
  for (let at = 0; at < runs!.length && start < to; at += 3) {
    const [first, end] = [Math.max(from, start), Math.min(to, (start += runs![at]!))];
    if (first < end && visit(first, end, runs![at + 1]!)) return true;
  }
  return false;
}

/** Replaces the runs within some lines, in order. O(log n) plus the runs that come and go. */
export function editRuns(tree: LineTree, from: number, to: number, edit: RunEdit): LineTree {
  function visit(node: LineTree, start: number): LineTree[] {
    if (start >= to || start + node.lines <= from) return [node];
    if (node.children) {
      const children = node.children.flatMap((child) => visit(child, (start += child.lines) - child.lines));
      return areSame(children, node.children) ? [node] : branchesOf(children);
    }
    const [runs, add] = collectRuns();
    forEachRun(node, (lines, mask, pixels) => {
      const end = start + lines;
      const [first, last] = [clamp(from, start, end), clamp(to, start, end)];
      add(first - start, mask, pixels);
      if (first < last) edit(first, last, mask, pixels, add);
      add(end - last, mask, pixels);
      start = end;
    });
    if (areSame(runs, node.runs!)) return [node];
    return cutEvenly(runs.length / 3, LEAF_RUNS, (first, end) => leafOf(runs.slice(first * 3, end * 3)));
  }
  let nodes = visit(tree, 0);
  while (nodes.length > 1) nodes = branchesOf(nodes);
  return nodes[0]!;
}

function areSame<Item>(a: readonly Item[], b: ArrayLike<Item>): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}

function forEachRun({ runs, children }: LineTree, add: AddRun): void {
  for (const child of children ?? []) forEachRun(child, add);
  for (let at = 0; runs && at < runs.length; at += 3) add(runs[at]!, runs[at + 1]!, runs[at + 2]!);
}

function collectRuns(): [number[], AddRun] {
  const runs: number[] = [];
  const add: AddRun = (lines, mask, pixels) => {
    const last = runs.length - 3;
    if (last >= 0 && runs[last + 1] === mask && !pixels && !runs[last + 2]) runs[last]! += lines;
    else if (lines > 0) runs.push(lines, mask, pixels);
  };
  return [runs, add];
}

function cutEvenly(count: number, most: number, make: (from: number, to: number) => LineTree): LineTree[] {
  const parts = Math.ceil(count / most);
  const cut = (part: number) => Math.floor((part * count) / parts);
  return Array.from({ length: parts }, (_, part) => make(cut(part), cut(part + 1)));
}

function leafOf(runs: readonly number[]): LineTree {
  let [lines, rows, pixels] = [0, 0, 0];
  for (let at = 0; at < runs.length; at += 3) {
    lines += runs[at]!;
    rows += runs[at + 1] ? 0 : runs[at]!;
    pixels += runs[at + 1] ? 0 : runs[at + 2]!;
  }
  return { lines, rows, pixels, runCount: runs.length / 3, runs: Uint32Array.from(runs) };
}

/** Groups nodes into branches. A group with few runs becomes one leaf, so the tree shrinks as lines are shown again. */
function branchesOf(nodes: readonly LineTree[]): LineTree[] {
  return cutEvenly(nodes.length, BRANCH_CHILDREN, (from, to) => {
    const children = nodes.slice(from, to);
    const sum = (name: 'lines' | 'rows' | 'pixels' | 'runCount') =>
      children.reduce((all, child) => all + child[name], 0);
    const branch = {
      lines: sum('lines'),
      rows: sum('rows'),
      pixels: sum('pixels'),
      runCount: sum('runCount'),
      children,
    };
    if (branch.runCount > LEAF_RUNS / 2) return branch;
    const [runs, add] = collectRuns();
    forEachRun(branch, add);
    return leafOf(runs);
  });
}
