import { hasWideUnits } from './cells.js';
import type { RopeNode } from './rope-node.js';
import type { Rope } from './rope.js';

const known = /* @__PURE__ */ new WeakMap<RopeNode, boolean>();

/** As `hasWideUnits`, for a range of a rope. O(log n) once each part has been looked at. Pages count as narrow. */
export function hasWideUnitsIn(doc: Rope, from: number, to: number): boolean {
  function visit(node: RopeNode, start: number): boolean {
    if (node.kind === 'page' || start >= to || start + node.length <= from) return false;
    const isWhole = from <= start && start + node.length <= to;
    const isWide =
      (isWhole ? known.get(node) : undefined) ??
      (node.kind === 'text'
        ? hasWideUnits(node.text.slice(Math.max(0, from - start), to - start))
        : visit(node.left, start) || visit(node.right, start + node.left.length));
    if (isWhole) known.set(node, isWide);
    return isWide;
  }
  return visit(doc.root, 0);
}
