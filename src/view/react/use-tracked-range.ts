import { useRef, useState, useSyncExternalStore } from 'react';
import { requireWholeDocument } from '../../state/store/document.js';
import { openingField } from '../../state/files/file-state.js';
import type { RangeKind } from '../../state/ranges/range-kind.js';
import { onLeaveDocument } from '../../state/store/stash.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { whenLoaded } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import { useStoreState } from './context.js';
import { shallowEqual } from '../shallow-equal.js';
import { createSignal } from '../signal.js';
import { useLatest } from './use-latest.js';
import { useBrowserLayoutEffect } from './use-selected.js';

/**
 * Does what the components of one render ask of a store in one microtask and one batch, which costs one frame. By then
 * the editor has applied a new `value`, to which their offsets refer, in an effect that runs after theirs.
 */
function queueOf(store: EditorStore): (job: () => unknown) => void {
  const jobs: (() => unknown)[] = [];
  const flush = () => store.batch(() => jobs.splice(0).forEach((job) => job()));
  return (job) => void (jobs.push(job) === 1 && queueMicrotask(flush));
}

/** The ranges that components have added, by id. They are placed anew in each document, so none leaves with one. */
function ownedRangesOf(store: EditorStore): Map<number, RangeKind<object>> {
  const owned = new Map<number, RangeKind<object>>();
  onLeaveDocument(store, () => owned.forEach((kind, id) => store.ranges(kind).remove(id)));
  return owned;
}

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
  const [shownId] = useState(() => createSignal<number | undefined>(undefined));
  const documentId = useStoreState(store, (state) => state.documentId);
  const latest = useLatest({ locate, data });
  const added = useRef<{ id: number; key: string }>(undefined);
  /** Where the range was when the effect last ended, which it also does while Suspense or `<Activity>` hides it. */
  const left = useRef<{ facts: unknown[]; range: TextRange | undefined }>(undefined);

  useBrowserLayoutEffect(() => {
    const ranges = store.ranges(kind);
    const later = store.companion(queueOf);
    const owned = store.companion(ownedRangesOf);
    let isCurrent = true;
    const facts = () => [store, place, documentId, store.getState().doc];
    function add(range?: TextRange): void {
      if (!isCurrent) return;
      const state = store.getState();
      const { locate, data } = latest.current;
      try {
        added.current = { id: ranges.add({ ...data, ...(range ?? locate(state)) }), key: JSON.stringify(data) };
      } catch (error) {
        // The place is meant for the file that is on its way, and is looked for again once that is loaded.
        if (openingField.read(state)) return;
        if (error instanceof RangeError) requireWholeDocument(state);
        throw error;
      }
      owned.set(added.current.id, kind as unknown as RangeKind<object>);
      shownId.set(added.current.id);
    }
    const kept = shallowEqual(left.current?.facts ?? [], facts()) ? left.current : undefined;
    left.current = kept;
    if (kept?.range) add(kept.range);
    if (!kept) later(() => whenLoaded(add).catch((error: unknown) => isCurrent && store.reportError(error)));
    return () => {
      isCurrent = false;
      if (!added.current) return;
      const { id } = added.current;
      const range = ranges.get(id);
      left.current = { facts: facts(), range: range && { from: range.from, to: range.to } };
      later(() => owned.delete(id) && ranges.remove(id));
      added.current = undefined;
    };
  }, [store, kind, place, documentId, latest, shownId]);

  const key = JSON.stringify(data);
  useBrowserLayoutEffect(() => {
    if (!added.current || added.current.key === key) return;
    added.current.key = key;
    const { id } = added.current;
    store.companion(queueOf)(() => store.ranges(kind).update(id, latest.current.data));
  }, [store, kind, key, latest]);
  return useSyncExternalStore(shownId.subscribe, shownId.get, shownId.get);
}
