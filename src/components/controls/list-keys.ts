/** The index that a key moves to in a list, or `undefined` for any other key. The arrows wrap around. */
export function indexAfterKey(key: string, index: number, count: number, pageSize = 10): number | undefined {
  const targets: Record<string, number> = {
    ArrowDown: (index + 1) % count,
    ArrowUp: (index < 1 ? count : index) - 1,
    PageDown: Math.min(count - 1, index + pageSize),
    PageUp: Math.max(0, index - pageSize),
    Home: 0,
    End: count - 1,
  };
  return count > 0 ? targets[key] : undefined;
}

/** Scrolls a list to one of its options. Unlike `scrollIntoView`, it leaves the page alone. The list must be positioned. */
export function revealOption(list: HTMLElement | null, index: number): void {
  const option = list?.children[index] as HTMLElement | undefined;
  if (!list || !option) return;
  const lowest = option.offsetTop + option.offsetHeight + 4 - list.clientHeight;
  list.scrollTop = Math.min(option.offsetTop - 4, Math.max(list.scrollTop, lowest));
}
