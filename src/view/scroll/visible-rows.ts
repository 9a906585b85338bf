import { Virtualizer, type VirtualItem } from '@tanstack/react-virtual';
import type { RowHeights, ScrollPosition } from './row-heights.js';

/**
 * Finds the rows in view. The virtualizer's cost grows with its count of items, so it is given only a window that
 * slides with the scroll position: as many rows from there on as could fill the view. An item's index counts from it.
 */
export function createRowWindow(): (heights: RowHeights, position: ScrollPosition, height: number) => VirtualItem[] {
  const ignore = () => {};
  const fixed = {
    getScrollElement: () => null,
    scrollToFn: ignore,
    observeElementRect: ignore,
    observeElementOffset: ignore,
  };
  const virtualizer = new Virtualizer<Element, Element>({ ...fixed, count: 0, estimateSize: () => 0 });
  let uniformHeight: number | undefined;

  return (heights, { row, pixels }, height) => {
    const count = Math.min(heights.count - row, Math.ceil(height / heights.lineHeight) + 1);
    virtualizer.setOptions({ ...fixed, count, overscan: 0, estimateSize: (index) => heights.heightOf(row + index) });
    if (!heights.uniform || uniformHeight !== heights.lineHeight) virtualizer.measure();
    uniformHeight = heights.uniform ? heights.lineHeight : undefined;
    virtualizer.scrollOffset = pixels;
    virtualizer.scrollRect = { width: 0, height };
    return virtualizer.getVirtualItems();
  };
}
