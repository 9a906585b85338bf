import { summarize, type TextSummary } from './line-breaks.js';
import { NotLoadedError, type Page } from './page.js';

/*
 * The nodes of a rope: a persistent AVL tree. Invariants:
 * - A node's summary is the sum of its children's, and their heights differ by at most one.
 * - No leaf is empty, unless it is the whole tree, and no text leaf is longer than the rope's leaf size.
 * - No two neighbouring leaves part a CRLF or a surrogate pair.
 */

export type RopeNode = Branch | TextLeaf | PageLeaf;

export interface Branch extends TextSummary {
  readonly kind: 'branch';
  readonly height: number;
  readonly paged: boolean;
  readonly left: RopeNode;
  readonly right: RopeNode;
  /** The concatenation of the children's texts, which engines keep as two pointers. It never leaves the rope. */
  joined: string | undefined;
}

export interface TextLeaf extends TextSummary {
  readonly kind: 'text';
  readonly height: 0;
  readonly paged: false;
  readonly text: string;
  /** The number and end offset of the last break that was looked up, so that reading nearby lines scans little. */
  lastCount: number;
  lastEnd: number;
}

export type NodePage = Page<{ readonly root: RopeNode }>;

/** A page, or the part of one that starts at its offset `start`. */
export interface PageLeaf extends TextSummary {
  readonly kind: 'page';
  readonly height: 0;
  readonly paged: true;
  readonly page: NodePage;
  readonly start: number;
  readonly firstUnit: number;
  readonly lastUnit: number;
}

export function textLeaf(text: string, summary: Omit<TextSummary, 'length'> = summarize(text)): TextLeaf {
  const { breaks, crBreaks, crlfBreaks } = summary;
  return {
    kind: 'text',
    length: text.length,
    breaks,
    crBreaks,
    crlfBreaks,
    height: 0,
    paged: false,
    text,
    lastCount: 0,
    lastEnd: 0,
  };
}

export const emptyLeaf = /* @__PURE__ */ textLeaf('');

export function pageLeaf(page: NodePage, start = 0, summary = page.summary): PageLeaf {
  const { length, breaks, crBreaks, crlfBreaks, firstUnit, lastUnit } = summary;
  return {
    kind: 'page',
    length,
    breaks,
    crBreaks,
    crlfBreaks,
    height: 0,
    paged: true,
    page,
    start,
    firstUnit,
    lastUnit,
  };
}

export function branch(left: RopeNode, right: RopeNode): Branch {
  return {
    kind: 'branch',
    length: left.length + right.length,
    breaks: left.breaks + right.breaks,
    crBreaks: left.crBreaks + right.crBreaks,
    crlfBreaks: left.crlfBreaks + right.crlfBreaks,
    height: Math.max(left.height, right.height) + 1,
    paged: left.paged || right.paged,
    left,
    right,
    joined: undefined,
  };
}

/** Joins two trees of any heights into a balanced one. It does not check for a split CRLF or surrogate pair. */
export function join(left: RopeNode, right: RopeNode): RopeNode {
  if (left.length === 0) return right;
  if (right.length === 0) return left;
  if (left.height > right.height + 1) return rotate((left as Branch).left, join((left as Branch).right, right));
  if (right.height > left.height + 1) return rotate(join(left, (right as Branch).left), (right as Branch).right);
  return branch(left, right);
}

function rotate(left: RopeNode, right: RopeNode): RopeNode {
  if (left.height > right.height + 1) {
    const { left: outer, right: inner } = left as Branch;
    if (outer.height >= inner.height) return branch(outer, branch(inner, right));
    return branch(branch(outer, (inner as Branch).left), branch((inner as Branch).right, right));
  }
  if (right.height > left.height + 1) {
    const { left: inner, right: outer } = right as Branch;
    if (outer.height >= inner.height) return branch(branch(left, inner), outer);
    return branch(branch(left, (inner as Branch).left), branch((inner as Branch).right, outer));
  }
  return branch(left, right);
}

export function fromLeaves(leaves: readonly RopeNode[], from = 0, to = leaves.length): RopeNode {
  if (to - from <= 1) return leaves[from] ?? emptyLeaf;
  const middle = (from + to) >> 1;
  return branch(fromLeaves(leaves, from, middle), fromLeaves(leaves, middle, to));
}

export function edgeLeaf(node: RopeNode, side: 'left' | 'right'): TextLeaf | PageLeaf {
  while (node.kind === 'branch') node = node[side];
  return node;
}

export function firstUnit(node: RopeNode): number {
  const leaf = edgeLeaf(node, 'left');
  return leaf.kind === 'text' ? leaf.text.charCodeAt(0) : leaf.firstUnit;
}

export function lastUnit(node: RopeNode): number {
  const leaf = edgeLeaf(node, 'right');
  return leaf.kind === 'text' ? leaf.text.charCodeAt(leaf.length - 1) : leaf.lastUnit;
}

/** The tree of the whole page behind a leaf. This is the one place that finds a page absent. */
export function pageContent({ page }: PageLeaf): RopeNode {
  const content = page.peek();
  if (!content) throw new NotLoadedError([page]);
  return content.root;
}
