import { useEffect, useState } from 'react';
import { loadOnDemand } from '../../state/store/load-on-demand.js';
import type { EditorStore } from '../../state/store/store-types.js';

/**
 * What `load` gives, once `isWanted` has been true and the code has come. Unlike with `React.lazy`, a failure does not
 * unmount the app: the editor shows a notice with a retry. Keep `load` the same between renders.
 */
export function useOnDemand<Loaded extends object>(
  store: EditorStore,
  load: () => Promise<Loaded>,
  isWanted = true,
): Loaded | undefined {
  const [loaded, setLoaded] = useState<Loaded>();
  const isDue = isWanted && !loaded;
  useEffect(
    () => (isDue ? loadOnDemand(store, load, (code) => setLoaded(() => code)) : undefined),
    [store, load, isDue],
  );
  return loaded;
}
