import { loadOccasionalCommands } from '../commands/light-store.js';
import { endAll, listen } from './listen.js';
import type { Viewport } from './viewport.js';

/** Fetches the code that an editor which is only looked at never needs, at the first sign that it may be used. */
export function attachOnDemand(view: Viewport): () => void {
  const { root } = view.elements!;
  let isAttached = true;
  let dragging: Promise<(() => void) | undefined> | undefined;
  // A failure here harms nothing yet, and the next event tries again.
  const ignore = () => (dragging = undefined);
  const loadDragging = () =>
    (dragging ??= import('./drag-and-drop.js').then(
      (loaded) => (isAttached ? loaded.attachDragAndDrop(view) : undefined),
      ignore,
    ));
  return endAll(
    listen(root, {
      focusin: () => loadOccasionalCommands(view.store).catch(() => {}),
      pointerover: loadDragging,
      dragenter: loadDragging,
    }),
    () => {
      isAttached = false;
      void dragging?.then((detach) => detach?.());
    },
  );
}
