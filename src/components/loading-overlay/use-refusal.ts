import { useEffect, useState } from 'react';
import type { EditorStore } from '../../state/store-types.js';
import { TooLargeError } from '../../text/page.js';

/** Why the last command was too large to carry out, until the user goes on. A refused copy looks like any other. */
export function useRefusal(store: EditorStore): { error: Error | undefined; dismiss: () => void } {
  const [error, setError] = useState<Error>();
  useEffect(
    () =>
      store.subscribe(({ state, previous, change }) => {
        if (state.error !== previous.error) setError(state.error instanceof TooLargeError ? state.error : undefined);
        else if (change || state.selection !== previous.selection) setError(undefined);
      }),
    [store],
  );
  return { error, dismiss: () => setError(undefined) };
}
