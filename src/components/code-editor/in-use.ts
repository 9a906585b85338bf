import { useEffect } from 'react';
import { loadOccasionalCommands } from '../../commands/light-store.js';
import { announceFolding } from '../../view/announce-folding.js';
import { attachDragAndDrop } from '../../view/drag-and-drop.js';
import { endAll } from '../../view/listen.js';
import type { Viewport } from '../../view/viewport.js';

/** What an editor gains once it has been focused or pointed at. */
export function InUse({ view }: { view: Viewport }): null {
  useEffect(() => {
    // If this fails, the first of those commands to run tries again, and reports.
    loadOccasionalCommands(view.store).catch(() => {});
    return endAll(attachDragAndDrop(view), announceFolding(view));
  }, [view]);
  return null;
}
