import { useEffect, useLayoutEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { NotLoadedError } from '../../text/page.js';

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useBrowserLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;

export type IsEqual<Value> = (a: Value, b: Value) => boolean;

export const subscribeToNothing = () => () => {};

/** Follows one part of a source. Where the selector meets text that is not in memory, its last value stands. */
export function useSelected<Source, Value>(
  subscribe: (listener: () => void) => () => void,
  read: () => Source,
  readOnServer: () => Source,
  selector: (source: Source) => Value,
  isEqual: IsEqual<Value> = Object.is,
): Value {
  const rendered = useRef<{ value: Value }>(undefined);
  const [snapshot, serverSnapshot] = useMemo(() => {
    let last: { source: Source; value: Value } | undefined;
    function select(source: Source): Value {
      if (last && last.source === source) return last.value;
      const earlier = last ?? rendered.current;
      let value: Value;
      try {
        value = selector(source);
      } catch (error) {
        if (earlier && error instanceof NotLoadedError) return earlier.value;
        throw error;
      }
      last = { source, value: earlier && isEqual(earlier.value, value) ? earlier.value : value };
      return last.value;
    }
    return [() => select(read()), () => select(readOnServer())];
  }, [read, readOnServer, selector, isEqual]);
  const value = useSyncExternalStore(subscribe, snapshot, serverSnapshot);
  useEffect(() => {
    rendered.current = { value };
  }, [value]);
  return value;
}
