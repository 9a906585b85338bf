import { useEffect, useState, type ComponentType } from 'react';
import { markerKind } from '../../state/markers.js';
import type { EditorState } from '../../state/state.js';
import { useStoreFor, useStoreState } from '../../view/context.js';

const hasAnyToTell = (state: EditorState) => markerKind.tree(state).size + state.hidden.size > 0;

/** The tooltips of markers and the previews of collapsed spans. Their code loads once there is one of either. */
export function TextTooltips() {
  const store = useStoreFor('TextTooltips');
  const isNeeded = useStoreState(store, hasAnyToTell);
  const [loaded, setLoaded] = useState<{ TextTooltip: ComponentType }>();
  useEffect(() => {
    if (isNeeded) import('../marker-area/text-tooltip.js').then(setLoaded, store.reportError);
  }, [store, isNeeded]);
  return loaded && isNeeded && <loaded.TextTooltip />;
}
