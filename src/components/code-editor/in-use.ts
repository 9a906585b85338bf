import { useEffect } from 'react';
import { loadOccasionalCommands } from '../../commands/light-store.js';
import { announceFolding } from '../../view/react/announce-folding.js';
import { attachDragAndDrop } from '../../view/input/drag-and-drop.js';
import { endAll } from '../../view/listen.js';
import type { MountedView } from '../../view/mounted-view.js';

/** What an editor gains once it has been focused or pointed at. */
export function InUse({ view }: { view: MountedView }): null {
  useEffect(() => {
    // If this fails, the first of those commands to run tries again, and reports.
    loadOccasionalCommands(view.store).catch(() => {});
    return endAll(attachDragAndDrop(view), announceFolding(view));
  }, [view]);
  return null;
}
