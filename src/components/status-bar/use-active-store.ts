import { useEffect, useState } from 'react';
import type { EditorStore } from '../../state/store/store-types.js';

/** Of several stores, the one whose editor last had the focus, and until then the first. The list may be inline. */
export function useActiveStore(stores: readonly EditorStore[]): EditorStore | undefined {
  const [active, setActive] = useState<EditorStore>();
  useEffect(() => {
    const stops = stores.map((store) => {
      const check = () => store.getState().focused && setActive(store);
      check();
      return store.subscribe(check);
    });
    return () => stops.forEach((stop) => stop());
  }, [stores]);
  return active && stores.includes(active) ? active : stores[0];
}
