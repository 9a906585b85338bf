import { useEffect } from 'react';
import { defineField } from '../../state/store/field.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { TextRange } from '../../text/positions.js';

/** What a stripe stands for. A click on the stripe selects it. */
export interface StripeRange extends TextRange {
  /** The stripe's `data-marker-type`. It has the colour of markers of that type. */
  readonly type: string;
  /** A colour in place of that one. */
  readonly color?: string;
  /** Shown on hover. */
  readonly message?: string;
}

/**
 * Gives one of its ranges that starts at or after `from` and before `to`, if there is any.
 * It is asked once for every few pixels of the marker area's height, so it should take O(log n).
 */
export type StripeSource = (from: number, to: number, state: EditorState) => StripeRange | undefined;

/** The sources that `useStripeSource` has added, for a part that draws an overview of its own. */
export const stripeSourcesField = /* @__PURE__ */ defineField<readonly StripeSource[]>([]);

/** Several parts may use one source, which must stay until the last of them unmounts. */
const usesOf = () => new Set<{ readonly source: StripeSource }>();

/**
 * Shows ranges other than markers in the store's marker areas. They are drawn anew after edits and when `source` is
 * another function, so memoize it on its data.
 */
export function useStripeSource(store: EditorStore | undefined, source: StripeSource | undefined): void {
  useEffect(() => {
    if (!store || !source) return;
    const uses = store.companion(usesOf);
    const use = { source };
    const publish = () => store.set(stripeSourcesField, [...new Set(Array.from(uses, (other) => other.source))]);
    uses.add(use);
    publish();
    return () => {
      uses.delete(use);
      publish();
    };
  }, [store, source]);
}
