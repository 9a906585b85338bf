import { matchHints } from '../completion-hints/match-hints.js';

export interface PickerItem {
  readonly label: string;
  /** Shown, muted, after the label. */
  readonly detail?: string;
  /** Picks an icon, as a hint's `kind` does. */
  readonly kind?: string;
  /** More words by which the item is found. They are not shown. */
  readonly keywords?: string;
}

/**
 * The items that fit a query: first as hints would, by their start and by initials, and then those that hold all its
 * words in any order. Equals keep their order.
 */
export function filterItems<Item extends PickerItem>(items: readonly Item[], query: string, limit: number): Item[] {
  const words = query.toLowerCase().match(/\S+/g) ?? [];
  const found = new Set(matchHints(items, words.join(' '), limit).map(({ hint }) => hint as Item));
  for (const item of items) {
    if (found.size >= limit) break;
    const text = `${item.label} ${item.detail ?? ''} ${item.keywords ?? ''}`.toLowerCase();
    if (words.every((word) => text.includes(word))) found.add(item);
  }
  return [...found];
}
