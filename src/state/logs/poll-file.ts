import { fileStatus } from '../files/file-state.js';
import { refreshFile } from '../files/refresh.js';
import { showNotice } from '../store/notices.js';
import type { EditorStore } from '../store/store-types.js';

/** The delay after a poll that found new text, after one that found none, and the longest delay after failures. */
const BUSY_MILLISECONDS = 250;
const QUIET_MILLISECONDS = 1000;
const FAILING_MILLISECONDS = 8000;

/** A store's companion. It looks for new text in the store's file for as long as any editor follows it. */
export function filePollerOf(store: EditorStore): () => () => void {
  let followers = 0;
  let stop: (() => void) | undefined;
  return () => {
    if (followers++ === 0) stop = pollFile(store);
    return () => void (--followers === 0 && stop?.());
  };
}

function pollFile(store: EditorStore): () => void {
  const controller = new AbortController();
  const { signal } = controller;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;
  let closeNotice: (() => void) | undefined;

  async function poll(): Promise<void> {
    const { documentId } = store.getState();
    let wait = QUIET_MILLISECONDS;
    try {
      if ((await refreshFile(store, { signal })).change === 'grown') wait = BUSY_MILLISECONDS;
      forgetFailures();
    } catch (error) {
      if (signal.aborted || store.getState().documentId !== documentId) failures = 0;
      // A read that overlaps a write can fail once, so only the second failure is shown.
      else if (++failures === 2) {
        const message = `The file cannot be followed just now. ${(error as Error).message}`;
        closeNotice = showNotice(store, { id: 'followFailed', message });
      }
      wait = Math.min(QUIET_MILLISECONDS * Math.max(1, failures), FAILING_MILLISECONDS);
    }
    timer = undefined;
    if (!signal.aborted) schedule(wait);
  }

  function forgetFailures(): void {
    failures = 0;
    closeNotice?.();
  }

  function schedule(wait: number): void {
    if (fileStatus(store.getState())) timer ??= setTimeout(() => void poll(), wait);
  }

  schedule(0);
  const unsubscribe = store.subscribe(({ state, previous }) => {
    if (state.documentId !== previous.documentId) forgetFailures();
    schedule(BUSY_MILLISECONDS);
  });
  return () => {
    controller.abort();
    clearTimeout(timer);
    unsubscribe();
    forgetFailures();
  };
}
