import { useMemo } from 'react';
import { ifLoaded, useStripeSource, type EditorState, type EditorStore, type StripeSource } from '../../index.js';
import { endOn, firstWhere, offsetOfLine, startOn, type Hunk, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';

export type ChangeType = 'added' | 'removed' | 'changed';

export function typeOfHunk({ fromA, toA, fromB, toB }: Hunk): ChangeType {
  return fromA === toA ? 'added' : fromB === toB ? 'removed' : 'changed';
}

/** Shows the hunks in the store's marker areas. `version` changes when they do other than by an edit. */
export function useChangeStripes(
  store: EditorStore,
  read: (state: EditorState) => Comparison | undefined,
  side: Side,
  version: unknown,
): void {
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
