import { forwardRef, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import type { FileError } from '../../file/errors.js';
import { retryFile } from '../../state/files/file-functions.js';
import { openFile } from '../../state/files/file-methods.js';
import { fileStatus, indexWaitField, openingField, sessionField } from '../../state/files/file-state.js';
import type { EditorState } from '../../state/store/state.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { usePart } from '../part.js';
import { useRefusal } from './use-refusal.js';

const defaults = {
  opening: 'Opening…',
  loading: 'Loading…',
  error: (error: Error) => error.message,
  retry: 'Retry',
  openAsText: 'Open as text',
  chooseAgain: 'Choose it again',
  dismiss: 'Dismiss',
  cancel: 'Cancel',
};

export type LoadingOverlayMessages = typeof defaults;

declare module '../../view/react/messages.js' {
  interface Messages {
    loadingOverlay: LoadingOverlayMessages;
  }
}

export interface LoadingOverlayProps extends HTMLAttributes<HTMLDivElement> {
  /** Shown during a wait. @default a spinner and a word */
  readonly children?: ReactNode;
}

function readsFromFile(state: EditorState): boolean {
  const opening = openingField.read(state);
  if (opening) return (opening.chosen?.input ?? opening.input) instanceof Blob;
  const session = sessionField.read(state);
  return !session?.file.source.handle && (session?.chosen?.input ?? session?.input) instanceof Blob;
}

/** Lies over the text. It shows that a file or a page is being waited for, why it failed, or what was too large. */
export const LoadingOverlay = /* @__PURE__ */ forwardRef<HTMLDivElement, LoadingOverlayProps>(function LoadingOverlay(
  { children, ...props },
  ref,
) {
  const store = useStoreFor('LoadingOverlay');
  const messages = useMessages('loadingOverlay', defaults);
  const opening = useStoreState(store, openingField.read);
  const loading = useStoreState(store, (state) => fileStatus(state)?.loading);
  const fault = useStoreState(store, (state) => fileStatus(state)?.error);
  const indexWait = useStoreState(store, indexWaitField.read);
  const refusal = useRefusal(store);
  const [dismissed, setDismissed] = useState<Error>();
  const [retrying, setRetrying] = useState(false);
  const failure = opening ? opening.error : retrying || fault === dismissed ? undefined : fault;
  const error = failure ?? (opening ? undefined : refusal.error);
  const state = error ? 'error' : opening ? 'opening' : loading || (retrying && fault) ? 'loading' : 'idle';
  const isBinary = (error as FileError | undefined)?.code === 'binary';
  const picker = useRef<HTMLInputElement>(null);
  // A `File` stands for one version of its file, and only the user can give the next.
  const isOutdated = useStoreState(store, readsFromFile) && (failure as FileError | undefined)?.code === 'changed';

  function retry(replacement?: File) {
    setRetrying(true);
    refusal.dismiss();
    store.focus();
    const attempt =
      opening && isBinary
        ? openFile(store, opening.input, opening.options, { ...opening.chosen, encoding: 'utf-8' })
        : retryFile(store, replacement);
    // A second failure shows here as the first did.
    void attempt.catch(() => {}).then(() => setRetrying(false));
  }

  function dismiss() {
    if (opening) store.set(openingField, undefined);
    else if (failure) setDismissed(failure);
    refusal.dismiss();
    store.focus();
  }

  function cancel() {
    indexWait?.abort();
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
          {failure && (
            <button
              type="button"
              className="rw-button"
              data-primary
              onClick={() => (isOutdated ? picker.current!.click() : retry())}
            >
              {isBinary ? messages.openAsText : isOutdated ? messages.chooseAgain : messages.retry}
            </button>
          )}
          {isOutdated && (
            <input type="file" form="-" hidden ref={picker} onChange={({ target }) => retry(target.files?.[0])} />
          )}
        </div>
      )}
      {(state === 'opening' || state === 'loading') && (
        <div className="rw-loading-wait">
          <div role="progressbar" aria-label={messages[state]}>
            {children ?? (
              <>
                <i className="rw-spinner" />
                {messages[state]}
              </>
            )}
          </div>
          {indexWait && (
            <button type="button" className="rw-button" onClick={cancel}>
              {messages.cancel}
            </button>
          )}
        </div>
      )}
    </div>
  );
});
