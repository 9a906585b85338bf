import { loadOccasionalCommands } from '../commands/light-store.js';
import { endAll, listen } from './listen.js';
import type { Viewport } from './viewport.js';

/** Fetches the code that an editor which is only looked at never needs, at the first sign that it may be used. */
export function attachOnDemand(view: Viewport): () => void {
  let isAttached = true;
  const endings: (() => void)[] = [];
  function once(load: () => Promise<(view: Viewport) => () => void>) {
    let loading: Promise<unknown> | undefined;
    // A failure here harms nothing yet, and the next event tries again.
    return () =>
      (loading ??= load().then(
        (attach) => isAttached && endings.push(attach(view)),
        () => (loading = undefined),
      ));
  }
  const loadDragging = once(async () => (await import('./drag-and-drop.js')).attachDragAndDrop);
  const loadAnnouncing = once(async () => (await import('./announce-folding.js')).announceFolding);
  function onFocus(): void {
    void loadAnnouncing();
    loadOccasionalCommands(view.store).catch(() => {});
  }
  if (view.getFrame().focused) onFocus();
  endings.push(listen(view.elements!.root, { focusin: onFocus, pointerover: loadDragging, dragenter: loadDragging }));
  return () => {
    isAttached = false;
    endAll(...endings)();
  };
}
