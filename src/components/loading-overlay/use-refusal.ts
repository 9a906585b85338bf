import { useEffect, useState } from 'react';
import { failedSaveField } from '../../state/files/file-state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { TooLargeError } from '../../text/page.js';

/**
 * The error of a command that was too large, or of a failed save that was reported, until the user edits or moves the
 * caret. Without a message, a refused copy or save would look like a successful one.
 */
export function useRefusal(store: EditorStore): { error: Error | undefined; dismiss: () => void } {
  const [error, setError] = useState<Error>();
  useEffect(
    () =>
      store.subscribe(({ state, previous, transactions }) => {
        // Outside edits, such as those of a followed log, do not clear the error.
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
