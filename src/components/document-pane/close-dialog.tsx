import { useId, useState } from 'react';
import { Dialog } from '../dialog/dialog.js';
import { usePaneMessages } from './messages.js';

interface CloseDialogProps {
  readonly name: string;
  /** Saves, and closes if that went well. */
  readonly onSave?: () => Promise<void>;
  onDiscard(): void;
  onCancel(): void;
}

export function CloseDialog({ name, onSave, onDiscard, onCancel }: CloseDialogProps) {
  const messages = usePaneMessages();
  const [status, setStatus] = useState<'saving' | Error>();
  const textId = useId();
  const isSaving = status === 'saving';

  function save() {
    if (isSaving) return;
    setStatus('saving');
    onSave!().then(
      () => setStatus(undefined),
      (error: unknown) => setStatus(error instanceof Error ? error : new Error(String(error))),
    );
  }

  return (
    <Dialog role="alertdialog" aria-describedby={textId} title={messages.confirmClose(name)} onClose={onCancel}>
      <p id={textId}>{messages.unsaved}</p>
      {status && !isSaving && <p role="alert">{status.message}</p>}
      <footer>
        <button type="button" className="rw-button" onClick={onDiscard}>
          {messages.discard}
        </button>
        <button type="button" className="rw-button" data-autofocus={onSave ? undefined : ''} onClick={onCancel}>
          {messages.cancel}
        </button>
        {onSave && (
          <button type="button" className="rw-button" data-primary data-autofocus aria-busy={isSaving} onClick={save}>
            {messages.save}
          </button>
        )}
      </footer>
    </Dialog>
  );
}
