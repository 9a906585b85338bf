import { useEffect, useState } from 'react';
import { saveErrorField } from '../../state/files/file-state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { TooLargeError } from '../../text/page.js';

/**
 * Why the last command was too large to carry out, or a save that was reported failed, until the user goes on. A refused
 * copy or save looks like any other.
 */
export function useRefusal(store: EditorStore): { error: Error | undefined; dismiss: () => void } {
  const [error, setError] = useState<Error>();
  useEffect(
    () =>
      store.subscribe(({ state, previous, change }) => {
        const saveError = saveErrorField.read(state);
        const isRefusal =
          state.error instanceof TooLargeError || (state.error === saveError && saveError?.name !== 'AbortError');
        const isSavingAgain = !saveError && saveErrorField.read(previous);
        if (state.error !== previous.error) setError(isRefusal ? state.error : undefined);
        else if (change || isSavingAgain || state.selection !== previous.selection) setError(undefined);
      }),
    [store],
  );
  return { error, dismiss: () => setError(undefined) };
}
