import { useRef, useState, useSyncExternalStore } from 'react';
import { requireWholeDocument } from '../state/document.js';
import type { RangeKind } from '../state/range-kind.js';
import type { EditorState } from '../state/state.js';
import type { EditorStore } from '../state/store-types.js';
import { whenLoaded } from '../text/page.js';
import type { TextRange } from '../text/positions.js';
import { shallowEqual } from './shallow-equal.js';
import { useStoreState } from './context.js';
import { createSignal } from './signal.js';
import { useLatest } from './use-latest.js';
import { useBrowserLayoutEffect } from './use-selected.js';

/**
 * Keeps one range in the store for as long as a component is mounted, and gives its id. It is placed by `locate`
 * whenever `place` changes or another document is loaded, and follows edits in between. A place that the document
 * lacks is reported, and gives no range.
 */
export function useTrackedRange<Data extends object>(
  store: EditorStore,
  kind: RangeKind<Data>,
  place: unknown,
  locate: (state: EditorState) => TextRange,
  data: Data,
): number | undefined {
  // A signal renders before the next paint, where state that is set in a microtask would wait.
  const [id] = useState(() => createSignal<number | undefined>(undefined));
  const documentId = useStoreState(store, (state) => state.documentId);
  const latest = useLatest({ locate, data });
  const added = useRef<{ id: number; key: string }>(undefined);
  /** Where the range was when the effect last ended, which it also does while Suspense or `<Activity>` hides it. */
  const left = useRef<{ facts: unknown[]; range: TextRange | undefined }>(undefined);

  useBrowserLayoutEffect(() => {
    const ranges = store.ranges(kind);
    let isCurrent = true;
    const facts = () => [store, place, documentId, store.getState().doc];
    function add(range?: TextRange): void {
      if (!isCurrent) return;
      const state = store.getState();
      const { locate, data } = latest.current;
      try {
        added.current = { id: ranges.add({ ...data, ...(range ?? locate(state)) }), key: JSON.stringify(data) };
      } catch (error) {
        if (error instanceof RangeError) requireWholeDocument(state);
        throw error;
      }
      id.set(added.current.id);
    }
    const kept = shallowEqual(left.current?.facts ?? [], facts()) ? left.current : undefined;
    left.current = kept;
    if (kept?.range) add(kept.range);
    // The editor applies a new `value` in an effect that runs after those of its children, and offsets refer to that.
    if (!kept)
      queueMicrotask(() => void whenLoaded(add).catch((error: unknown) => isCurrent && store.reportError(error)));
    return () => {
      isCurrent = false;
      if (!added.current) return;
      const range = ranges.get(added.current.id);
      left.current = { facts: facts(), range: range && { from: range.from, to: range.to } };
      ranges.remove(added.current.id);
      added.current = undefined;
    };
  }, [store, kind, place, documentId, latest, id]);

  const key = JSON.stringify(data);
  useBrowserLayoutEffect(() => {
    if (!added.current || added.current.key === key) return;
    added.current.key = key;
    store.ranges(kind).update(added.current.id, latest.current.data);
  }, [store, kind, key, latest]);
  return useSyncExternalStore(id.subscribe, id.get, id.get);
}
