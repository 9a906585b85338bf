import { useEffect } from 'react';
import type { Inspector } from '../../state/inspection/inspector.js';
import { loadOnDemand } from '../../state/store/load-on-demand.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useLatest } from '../../view/react/use-latest.js';

export interface InspectorProps {
  /** Functions that find markers in the text. Both the array and the functions may be written inline. */
  readonly inspectors?: readonly Inspector[];
  /** The pause in typing after which inspectors run, in milliseconds. @default 300 */
  readonly inspectionDelay?: number;
}

export function useInspectors(store: EditorStore, { inspectors = [], inspectionDelay: delay }: InspectorProps): void {
  const latest = useLatest(inspectors);
  // An inline function is a new one at each render, but has the same source text.
  const keys = inspectors.map((inspector) => inspector?.key ?? String(inspector)).join('\0');
  useEffect(() => {
    if (!keys) return undefined;
    const stops: (() => void)[] = [];
    const load = () => import('../../state/inspection/add-inspector.js');
    const giveUp = loadOnDemand(store, load, ({ addInspector }) =>
      latest.current.forEach((inspector, index) => {
        const current: Inspector = (snapshot, signal) => latest.current[index]?.(snapshot, signal);
        stops.push(addInspector(store, typeof inspector === 'function' ? current : inspector, { delay }));
      }),
    );
    return () => [giveUp, ...stops].forEach((stop) => stop());
  }, [store, latest, keys, delay]);
}
