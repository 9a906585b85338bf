import { areInseparable, CARRIAGE_RETURN, countLineFeeds, LINE_FEED } from './line-breaks.js';
import {
  edgeLeaf,
  emptyLeaf,
  firstUnit,
  fromLeaves,
  join,
  lastUnit,
  pageContent,
  pageLeaf,
  textLeaf,
  type RopeNode,
  type TextLeaf,
} from './rope-node.js';

export function buildTree(text: string, leafSize: number): RopeNode {
  if (text.length <= leafSize) return textLeaf(text);
  const hasCarriageReturn = text.includes('\r');
  // Equal leaves, a unit short of full so that each can take the second half of a pair.
  const step = Math.ceil(text.length / Math.ceil(text.length / (leafSize - 1)));
  const leaves: RopeNode[] = [];
  for (let from = 0, to; from < text.length; from = to) {
    to = Math.min(from + step, text.length);
    if (areInseparable(text.charCodeAt(to - 1), text.charCodeAt(to))) to++;
    const chunk = text.slice(from, to);
    leaves.push(hasCarriageReturn ? textLeaf(chunk) : lineFeedLeaf(chunk, countLineFeeds(chunk)));
  }
  return fromLeaves(leaves);
}

function lineFeedLeaf(text: string, breaks: number): TextLeaf {
  return textLeaf(text, { breaks, crBreaks: 0, crlfBreaks: 0 });
}

export function sliceTree(node: RopeNode, from: number, to: number): RopeNode {
  if (from >= to || to <= 0 || from >= node.length) return emptyLeaf;
  if (from <= 0 && to >= node.length) return node;
  if (node.kind === 'branch') {
    const middle = node.left.length;
    return join(sliceTree(node.left, from, to), sliceTree(node.right, from - middle, to - middle));
  }
  from = Math.max(from, 0);
  if (node.kind === 'text') return textLeaf(node.text.slice(from, to));
  // The part stays a reference to its page: an edit pins no memory, and a save can still copy the page's bytes.
  const part = sliceTree(pageContent(node), node.start + from, node.start + Math.min(to, node.length));
  return pageLeaf(node.page, node.start + from, { ...part, firstUnit: firstUnit(part), lastUnit: lastUnit(part) });
}

/** Joins two trees, keeping pairs whole and merging small leaves at the seam. */
export function concatTrees(left: RopeNode, right: RopeNode, leafSize: number): RopeNode {
  if (left.length === 0 || right.length === 0) return join(left, right);
  const before = edgeLeaf(left, 'right');
  const after = edgeLeaf(right, 'left');
  const around = (seam: string, leftUnits: number) =>
    join(
      join(sliceTree(left, 0, left.length - leftUnits), textLeaf(seam)),
      sliceTree(right, seam.length - leftUnits, right.length),
    );
  if (before.kind === 'text' && after.kind === 'text' && before.length + after.length <= leafSize) {
    return around(before.text + after.text, before.length);
  }
  const [last, first] = [lastUnit(before), firstUnit(after)];
  return areInseparable(last, first) ? around(String.fromCharCode(last, first), 1) : join(left, right);
}

/**
 * Replaces a range that lies within one text leaf by copying the path to it, as nearly every key press can.
 * Returns `undefined` where the edit concerns a neighbouring leaf too.
 */
export function replaceInLeaf(
  node: RopeNode,
  from: number,
  to: number,
  insert: string,
  leafSize: number,
): RopeNode | undefined {
  if (node.kind === 'branch') {
    const { left, right } = node;
    if (to <= left.length) {
      const changed = replaceInLeaf(left, from, to, insert, leafSize);
      return changed && join(changed, right);
    }
    if (from < left.length) return undefined;
    const changed = replaceInLeaf(right, from - left.length, to - left.length, insert, leafSize);
    return changed && join(left, changed);
  }
  if (node.kind === 'page') return undefined;

  const text = node.text.slice(0, from) + insert + node.text.slice(to);
  if (text.length < node.length && text.length <= leafSize / 4) return undefined;
  if (from === 0 && mayEndPair(text.charCodeAt(0))) return undefined;
  if (to === node.length && mayStartPair(text.charCodeAt(text.length - 1))) return undefined;
  if (text.length > leafSize) return buildTree(text, leafSize);
  if (node.crBreaks + node.crlfBreaks > 0 || insert.includes('\r')) return textLeaf(text);
  return lineFeedLeaf(text, node.breaks + countLineFeeds(insert) - countLineFeeds(node.text.slice(from, to)));
}

function mayStartPair(unit: number): boolean {
  return areInseparable(unit, unit === CARRIAGE_RETURN ? LINE_FEED : 0xdc00);
}

function mayEndPair(unit: number): boolean {
  return areInseparable(unit === LINE_FEED ? CARRIAGE_RETURN : 0xd800, unit);
}
