import { useEffect, useState } from 'react';
import { useStripeSource, type EditorStore, type StripeSource } from '../index.js';
import { peersOf } from './peers.js';

/** While people move, their stripes are drawn anew at most this often. */
const REDRAW_MILLISECONDS = 250;

const newSource = (): StripeSource => (from, to, state) => {
  for (const { name, color, ranges } of peersOf(state)) {
    const head = ranges[0]?.head ?? -1;
    if (from <= head && head < to) return { from: head, to: head, type: 'peer', color, message: name || undefined };
  }
  return undefined;
};

/** Shows each person's caret in the store's marker areas. */
export function usePeerStripes(store: EditorStore): void {
  const [source, setSource] = useState(newSource);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function redraw() {
      timer = undefined;
      setSource(newSource);
    }
    // After an edit the marker area redraws by itself.
    const unsubscribe = store.subscribe(({ state, previous, change }) => {
      if (!change && peersOf(state) !== peersOf(previous)) timer ??= setTimeout(redraw, REDRAW_MILLISECONDS);
    });
    return () => (unsubscribe(), clearTimeout(timer));
  }, [store]);
  useStripeSource(store, source);
}
