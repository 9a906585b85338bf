import type { KeyboardEvent } from 'react';

const PAGE_SIZE = 10;

/** The index that a key moves to in a list, or `undefined` for any other key. The arrows wrap around. */
export function indexAfterKey(key: string, index: number, count: number): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: (index + 1) % count,
    ArrowUp: (index < 1 ? count : index) - 1,
    PageDown: Math.min(count - 1, index + PAGE_SIZE),
    PageUp: Math.max(0, index - PAGE_SIZE),
    Home: 0,
    End: count - 1,
  };
  return count > 0 ? targets[key] : undefined;
}

/** Handles a key in a list: one that moves selects another option, and Enter chooses the active one. */
export function takeListKey(
  event: KeyboardEvent,
  active: number,
  count: number,
  onActivate: (index: number) => void,
  onChoose: (index: number) => void,
): void {
  const next = indexAfterKey(event.key, active, count);
  if (next === undefined && event.key !== 'Enter') return;
  event.preventDefault();
  if (next !== undefined) onActivate(next);
  else if (count > 0) onChoose(active);
}

/** Scrolls a list to one of its options. Unlike `scrollIntoView`, it leaves the page alone. The list must be positioned. */
export function revealOption(list: HTMLElement | null, index: number): void {
  const option = list?.children[index] as HTMLElement | undefined;
  if (!list || !option) return;
  const lowest = option.offsetTop + option.offsetHeight + 4 - list.clientHeight;
  list.scrollTop = Math.min(option.offsetTop - 4, Math.max(list.scrollTop, lowest));
}
