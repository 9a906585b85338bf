import type { EditorStore } from '../../state/store/store-types.js';
import { createSignal } from '../../view/signal.js';
import type { Hint, HintDetails } from './hint.js';
import { editsNow, type Version } from './versions.js';

interface Fetched {
  readonly details: HintDetails | undefined;
  readonly version: Version;
}

/** Fetches the details of one hint at a time, and remembers those that have come. */
export function createHintDetails(store: EditorStore, currentVersion: () => Version) {
  const fetched = new Map<Hint, Fetched>();
  /** Goes up with each answer, so that the list renders again. */
  const arrivals = createSignal(0);
  let pending: { hint: Hint; request: AbortController; done: Promise<Fetched | undefined> } | undefined;

  function select(hint: Hint | undefined): void {
    if (pending?.hint === hint) return;
    pending?.request.abort();
    pending = undefined;
    if (!hint?.resolve || fetched.has(hint)) return;
    const request = new AbortController();
    const { signal } = request;
    const version = currentVersion();
    const done = (async () => hint.resolve!({ state: store.getState(), signal }))().then(
      (details) => {
        if (signal.aborted) return undefined;
        fetched.set(hint, { details, version });
        arrivals.set(arrivals.get() + 1);
        return fetched.get(hint);
      },
      (error) => void (signal.aborted || store.reportError(error)),
    );
    pending = { hint, request, done };
  }

  return {
    arrivals,
    select,

    /** A hint with what has been fetched for it. Its own `edits` refer to `version`; those of the result, to now. */
    complete(hint: Hint, version: Version): Hint {
      const { details, version: later = version } = fetched.get(hint) ?? {};
      const { detail = hint.detail, documentation = hint.documentation, edits } = details ?? {};
      return { ...hint, detail, documentation, edits: edits ? editsNow(later, edits) : editsNow(version, hint.edits) };
    },

    /** Call this when a hint is accepted. It returns the pending request for its details, which is then never aborted. */
    keep(hint: Hint): Promise<Fetched | undefined> | undefined {
      select(hint);
      const done = fetched.has(hint) ? undefined : pending?.done;
      pending = undefined;
      return done;
    },

    /** The same hints may be offered again in another place, where the fetched edits would be wrong. */
    clear() {
      select(undefined);
      fetched.clear();
    },
  };
}
