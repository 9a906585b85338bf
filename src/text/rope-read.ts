import { CARRIAGE_RETURN, LINE_FEED } from './line-breaks.js';
import { pageContent, type NodePage, type PageLeaf, type RopeNode, type TextLeaf } from './rope-node.js';

export function unitAt(node: RopeNode, offset: number): number {
  for (;;) {
    if (node.kind === 'text') return node.text.charCodeAt(offset);
    if (node.kind === 'page') {
      offset += node.start;
      node = pageContent(node);
    } else if (offset < node.left.length) {
      node = node.left;
    } else {
      offset -= node.left.length;
      node = node.right;
    }
  }
}

/**
 * The text of a range, as a concatenation that the engine flattens only when someone reads it. Whole subtrees
 * cache theirs, but the result itself is never cached: flattened, it would be a copy that history keeps alive.
 */
export function readText(node: RopeNode, from: number, to: number): string {
  if (node.kind === 'text') return node.text.slice(from, to);
  if (node.kind === 'page') return readText(pageContent(node), node.start + from, node.start + to);
  const { left, right } = node;
  if (to <= left.length) return readText(left, from, to);
  if (from >= left.length) return readText(right, from - left.length, to - left.length);
  return readPart(left, from, left.length) + readPart(right, 0, to - left.length);
}

function readPart(node: RopeNode, from: number, to: number): string {
  if (node.kind !== 'branch' || node.paged) return readText(node, from, to);
  const { left, right } = node;
  if (from === 0 && to === node.length) return (node.joined ??= readText(node, from, to));
  if (to <= left.length) return readPart(left, from, to);
  return from >= left.length ? readPart(right, from - left.length, to - left.length) : readText(node, from, to);
}

/** The offset just after the first break that ends after `from`, or -1. */
function nextBreakEnd({ text, crBreaks }: TextLeaf, from: number): number {
  if (crBreaks === 0) return text.indexOf('\n', from) + 1 || -1;
  for (let index = from; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === LINE_FEED || (unit === CARRIAGE_RETURN && text.charCodeAt(index + 1) !== LINE_FEED)) return index + 1;
  }
  return -1;
}

/** How many breaks end at or before `offset`. */
export function breaksBefore(node: RopeNode, offset: number): number {
  if (offset <= 0) return 0;
  if (offset >= node.length) return node.breaks;
  if (node.breaks === 0) return 0;
  if (node.kind === 'branch') {
    const { left, right } = node;
    return offset <= left.length ? breaksBefore(left, offset) : left.breaks + breaksBefore(right, offset - left.length);
  }
  if (node.kind === 'page') {
    const content = pageContent(node);
    return breaksBefore(content, node.start + offset) - breaksBefore(content, node.start);
  }
  while (node.lastEnd > offset) stepBack(node);
  for (let end; (end = nextBreakEnd(node, node.lastEnd)) >= 0 && end <= offset; node.lastCount++) node.lastEnd = end;
  return node.lastCount;
}

/** Moves a leaf's last found break to the one before it or, where a CR may stand alone, to the leaf's start. */
function stepBack(leaf: TextLeaf): void {
  const isToStart = leaf.crBreaks > 0 || leaf.lastCount === 1;
  leaf.lastEnd = isToStart ? 0 : leaf.text.lastIndexOf('\n', leaf.lastEnd - 2) + 1;
  leaf.lastCount = isToStart ? 0 : leaf.lastCount - 1;
}

/** The offset at which break number `count` ends, counting from 1. */
export function breakEnd(node: RopeNode, count: number): number {
  if (node.kind === 'branch') {
    const { left, right } = node;
    return count <= left.breaks ? breakEnd(left, count) : left.length + breakEnd(right, count - left.breaks);
  }
  if (node.kind === 'page') {
    const content = pageContent(node);
    // A part may end between the CR and LF of its page, and then ends its own break one unit sooner.
    return Math.min(breakEnd(content, breaksBefore(content, node.start) + count) - node.start, node.length);
  }
  while (count < node.lastCount) stepBack(node);
  for (; node.lastCount < count; node.lastCount++) node.lastEnd = nextBreakEnd(node, node.lastEnd);
  return node.lastEnd;
}

/** The leaves that a range touches, each with the part of it that lies in the range. */
export function* leavesIn(
  root: RopeNode,
  from: number,
  to: number,
): Generator<[leaf: TextLeaf | PageLeaf, from: number, to: number]> {
  const stack: [RopeNode, number][] = [[root, 0]];
  for (let next; (next = stack.pop());) {
    const [node, start] = next;
    if (from >= to || start >= to || start + node.length <= from) continue;
    if (node.kind === 'branch') stack.push([node.right, start + node.left.length], [node.left, start]);
    else yield [node, Math.max(from - start, 0), Math.min(to - start, node.length)];
  }
}

export function pagesIn(root: RopeNode, from: number, to: number): NodePage[] {
  const pages = new Set<NodePage>();
  for (const [leaf] of leavesIn(root, from, to)) if (leaf.kind === 'page') pages.add(leaf.page);
  return [...pages];
}
