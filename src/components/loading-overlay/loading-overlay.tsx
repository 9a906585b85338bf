import { forwardRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import type { FileError } from '../../file/errors.js';
import { retryFile } from '../../state/files/file-functions.js';
import { fileStatus, openingField } from '../../state/files/file-state.js';
import { useStoreFor, useStoreState } from '../../view/context.js';
import { useMessages } from '../../view/messages.js';
import { usePart } from '../part.js';

const defaults = {
  opening: 'Opening…',
  loading: 'Loading…',
  error: (error: Error) => error.message,
  retry: 'Retry',
  openAsText: 'Open as text',
  dismiss: 'Dismiss',
};

export type LoadingOverlayMessages = typeof defaults;

declare module '../../view/messages.js' {
  interface Messages {
    loadingOverlay: LoadingOverlayMessages;
  }
}

export interface LoadingOverlayProps extends HTMLAttributes<HTMLDivElement> {
  /** Shown during a wait. @default a spinner and a word */
  readonly children?: ReactNode;
}

/** Lies over the text. It shows that a file or a page is being waited for, or why it failed. */
export const LoadingOverlay = /* @__PURE__ */ forwardRef<HTMLDivElement, LoadingOverlayProps>(function LoadingOverlay(
  { children, ...props },
  ref,
) {
  const store = useStoreFor('LoadingOverlay');
  const messages = useMessages('loadingOverlay', defaults);
  const opening = useStoreState(store, openingField.read);
  const loading = useStoreState(store, (state) => fileStatus(state)?.loading);
  const fault = useStoreState(store, (state) => fileStatus(state)?.error);
  const [dismissed, setDismissed] = useState<Error>();
  const [retrying, setRetrying] = useState(false);
  const error = opening ? opening.error : retrying || fault === dismissed ? undefined : fault;
  const state = error ? 'error' : opening ? 'opening' : loading || (retrying && fault) ? 'loading' : 'idle';
  const isBinary = (error as FileError | undefined)?.code === 'binary';

  function retry() {
    setRetrying(true);
    store.focus();
    const attempt =
      opening && isBinary ? store.openFile(opening.input, { ...opening.options, encoding: 'utf-8' }) : retryFile(store);
    // A second failure shows here as the first did.
    void attempt.catch(() => {}).then(() => setRetrying(false));
  }

  function dismiss() {
    if (opening) store.set(openingField, undefined);
    else setDismissed(error);
    store.focus();
  }

  return (
    <div data-dock="overlay" data-state={state} {...usePart('loading-overlay', props)} ref={ref}>
      {error && (
        <div className="rw-loading-error">
          <div role="alert">{messages.error(error)}</div>
          <button type="button" className="rw-button" onClick={dismiss}>
            {messages.dismiss}
          </button>
          <button type="button" className="rw-button" data-primary onClick={retry}>
            {isBinary ? messages.openAsText : messages.retry}
          </button>
        </div>
      )}
      {(state === 'opening' || state === 'loading') && (
        <div className="rw-loading-wait" role="progressbar" aria-label={messages[state]}>
          {children ?? (
            <>
              <i className="rw-spinner" />
              {messages[state]}
            </>
          )}
        </div>
      )}
    </div>
  );
});
