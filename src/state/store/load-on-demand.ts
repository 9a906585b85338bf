import { retryAction, showNotice } from './notices.js';
import type { EditorStore } from './store-types.js';

/** The loads of a store that have failed. One notice stands for them all. */
function failuresOf(store: EditorStore) {
  const attempts = new Set<() => void>();
  let close: (() => void) | undefined;
  const retry = () => [...attempts].forEach((attempt) => attempt());
  return {
    add(attempt: () => void) {
      attempts.add(attempt);
      const message = 'A part of the editor could not be loaded. Check your connection.';
      close = showNotice(store, { id: 'loadFailed', message, actions: [retryAction(retry)] });
    },
    remove: (attempt: () => void) => attempts.delete(attempt) && attempts.size === 0 && close?.(),
  };
}

/**
 * Fetches code, such as with `import()`, and gives it to `onLoad`. A failure is reported, and shown as a notice with a
 * button that tries again. Calling the result gives up.
 */
export function loadOnDemand<Loaded>(
  store: EditorStore,
  load: () => Promise<Loaded>,
  onLoad: (loaded: Loaded) => void,
  onFailure?: () => void,
): () => void {
  const failures = store.companion(failuresOf);
  let isWanted = true;
  function attempt(): void {
    failures.remove(attempt);
    const fail = (error: unknown) => {
      if (!isWanted) return;
      onFailure?.();
      store.reportError(error);
      failures.add(attempt);
    };
    load()
      .then((loaded) => isWanted && onLoad(loaded), fail)
      .catch(store.reportError);
  }
  attempt();
  return () => {
    isWanted = false;
    failures.remove(attempt);
  };
}
