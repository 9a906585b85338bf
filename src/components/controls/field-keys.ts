import type { KeyboardEvent } from 'react';

/** Whether a key belongs to an input method. Its `keyCode` is then 229, even just after the composition has ended. */
export function isComposing({ nativeEvent }: KeyboardEvent): boolean {
  return nativeEvent.isComposing || nativeEvent.keyCode === 229;
}

/** Takes an Escape that nothing has handled yet, so that a dialog around the part stays open. Returns whether it did. */
export function takeEscape(event: KeyboardEvent): boolean {
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return false;
  event.preventDefault();
  event.stopPropagation();
  return true;
}
