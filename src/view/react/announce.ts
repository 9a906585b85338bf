import type { EditorStore } from '../../state/store/store-types.js';
import { viewsOf } from './context.js';

/** Has screen readers say a text, through the live region of the store's active editor. */
export function announce(store: EditorStore, text: string): void {
  const region = store.companion(viewsOf).get().at(-1)?.elements?.body.querySelector(':scope > [aria-live]');
  // A new node, so that the same text is said again.
  region?.replaceChildren(text);
}
