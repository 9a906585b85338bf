import { useEffect, useMemo, useState } from 'react';
import { ifLoaded, useStripeSource, type EditorState, type EditorStore, type StripeSource } from '../../index.js';
import { endOn, firstWhere, offsetOfLine, startOn, type Hunk, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';

export type ChangeType = 'added' | 'removed' | 'changed';

export function typeOfHunk({ fromA, toA, fromB, toB }: Hunk): ChangeType {
  return fromA === toA ? 'added' : fromB === toB ? 'removed' : 'changed';
}

/** After an edit, a marker area draws anew by itself. Hunks that change in other ways are shown at most this often. */
const REDRAW_MILLISECONDS = 300;

/** Shows the hunks in the store's marker areas. */
export function useChangeStripes(
  store: EditorStore,
  read: (state: EditorState) => Comparison | undefined,
  side: Side,
): void {
  const [version, setVersion] = useState<object>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let seen: readonly Hunk[] | undefined;
    function show(): void {
      timer = undefined;
      setVersion((seen = read(store.getState())?.hunks));
    }
    show();
    const unsubscribe = store.subscribe(({ state, change }) => {
      const [earlier, hunks] = [seen, read(state)?.hunks];
      seen = hunks;
      if (!earlier !== !hunks) show();
      else if (earlier !== hunks && !change) timer ??= setTimeout(show, REDRAW_MILLISECONDS);
    });
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, [store, read]);

  const source = useMemo((): StripeSource | undefined => {
    if (!version) return undefined;
    return (from, to, state) =>
      ifLoaded(() => {
        const [{ doc }, hunks] = [state, read(state)?.hunks ?? []];
        if (from > doc.length) return undefined;
        const line = doc.lineAt(from);
        // A hunk with no lines on this side counts as standing on the line after it.
        const hunk = hunks[firstWhere(hunks, (one) => Math.max(endOn(one, side), startOn(one, side) + 1) > line)];
        const start = hunk ? Math.max(from, offsetOfLine(doc, startOn(hunk, side))) : to;
        return hunk && start < to ? { from: start, to: start, type: typeOfHunk(hunk) } : undefined;
      });
  }, [read, side, version]);
  useStripeSource(store, source);
}
