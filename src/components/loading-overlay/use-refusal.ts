import { useEffect, useState } from 'react';
import { failedSaveField } from '../../state/files/file-state.js';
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
      store.subscribe(({ state, previous, transactions }) => {
        // A log that is being followed changes all the time, and that is not the user going on.
        const isOutside = transactions.length > 0 && transactions.every(({ history }) => !history);
        const saveError = failedSaveField.read(state)?.error;
        const isRefusal =
          state.error instanceof TooLargeError || (state.error === saveError && saveError?.name !== 'AbortError');
        const isSavingAgain = !saveError && failedSaveField.read(previous);
        if (state.error !== previous.error) setError(isRefusal ? state.error : undefined);
        else if (isSavingAgain || (!isOutside && (transactions.length > 0 || state.selection !== previous.selection)))
          setError(undefined);
      }),
    [store],
  );
  return { error, dismiss: () => setError(undefined) };
}
