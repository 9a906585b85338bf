import { useEffect, useState, type ComponentType } from 'react';
import { useEditorView } from '../../view/context.js';
import { listen } from '../../view/listen.js';
import type { Viewport } from '../../view/viewport.js';

/** Loads the handles and the menu for selecting by touch where there is a touch screen, or once a finger is seen. */
export function TouchLayer() {
  const view = useEditorView() as Viewport;
  const [Controls, setControls] = useState<ComponentType<{ view: Viewport }>>();
  useEffect(() => {
    const load = () =>
      import('./touch-controls.js').then((loaded) => setControls(() => loaded.TouchControls), view.store.reportError);
    if (navigator.maxTouchPoints > 0) void load();
    return (
      view.elements && listen(view.elements.body, { pointerdown: (event) => event.pointerType === 'touch' && load() })
    );
  }, [view]);
  return Controls && <Controls view={view} />;
}
