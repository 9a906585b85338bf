import { forwardRef, useRef, useState, type HTMLAttributes, type ReactNode } from 'react';
import { failedSaveField, fileStatus, indexWaitField, openingField } from '../../state/files/file-state.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { usePart } from '../part.js';
import { remediesFor, type Remedy } from './remedies.js';
import { useRefusal } from './use-refusal.js';

const defaults = {
  opening: 'Opening…',
  loading: 'Loading…',
  error: (error: Error) => error.message,
  retry: 'Retry',
  openAsText: 'Open as text',
  chooseAgain: 'Choose it again',
  chooseCopy: 'Choose a copy…',
  takeInAndSave: 'Take it in and save',
  overwrite: 'Overwrite',
  saveAs: 'Save as…',
  saveAsUtf8: 'Save as UTF-8',
  saveRest: 'Save what is left…',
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
  const saveError = useStoreState(store, (state) => failedSaveField.read(state)?.error);
  const failedSave = !opening && refusal.error === saveError ? saveError : undefined;
  const error = failedSave ?? failure ?? (opening ? undefined : refusal.error);
  const state = error ? 'error' : opening ? 'opening' : loading || (retrying && fault) ? 'loading' : 'idle';
  // Render again at the first edit, since `remediesFor` then adds ways to save it.
  useStoreState(store, ({ canUndo }) => canUndo);
  const remedies = error && (failedSave ?? failure) ? remediesFor(store, error) : [];
  const withFile = remedies.find(({ needsFile }) => needsFile);
  const picker = useRef<HTMLInputElement>(null);

  function attempt({ run }: Remedy, file?: File) {
    setRetrying(true);
    refusal.dismiss();
    store.focus();
    // A second failure shows here as the first did.
    void run(file)
      .catch(() => {})
      .then(() => setRetrying(false));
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
          {remedies
            .map((remedy, index) => (
              <button
                key={remedy.name}
                type="button"
                className="rw-button"
                data-primary={index === 0 ? '' : undefined}
                onClick={() => (remedy.needsFile ? picker.current!.click() : attempt(remedy))}
              >
                {messages[remedy.name]}
              </button>
            ))
            .reverse()}
          {withFile && (
            <input
              type="file"
              form="-"
              hidden
              ref={picker}
              onChange={({ target }) => attempt(withFile, target.files?.[0])}
            />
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
