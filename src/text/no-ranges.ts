import type { ReadonlyRangeTree } from './range-tree.js';

/** An empty tree that brings none of the tree's code into a bundle. */
export const NO_RANGES: ReadonlyRangeTree<never> = {
  size: 0,
  weight: 0,
  all: () => [],
  between: () => [],
  get: () => undefined,
  seek: () => ({ entry: undefined, next: undefined, count: 0, weight: 0 }),
};
