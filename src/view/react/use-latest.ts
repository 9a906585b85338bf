import { useRef } from 'react';
import { useBrowserLayoutEffect } from './use-selected.js';

/** A ref to the value of the latest render, for listeners that should not be added anew at each. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const ref = useRef(value);
  useBrowserLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
}
