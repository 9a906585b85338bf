import { useId, useLayoutEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { Dialog } from '../../index.js';
import type { Session } from '../features/session.js';

interface RenameDialogProps {
  readonly session: Session;
  /** The present name. The server may correct it while the dialog is open. */
  readonly name: string;
  readonly refusal: string | undefined;
  onClose(): void;
}

export function RenameDialog({ session: { store, messages }, name, refusal, onClose }: RenameDialogProps) {
  const [typed, setTyped] = useState<string>();
  const field = useRef<HTMLInputElement>(null);
  const noteId = useId();
  const newName = (typed ?? name).trim();
  const isValid = !!newName && !refusal;
  useLayoutEffect(() => void (typed === undefined && field.current!.select()), [typed, name]);

  function confirm() {
    if (!isValid) return;
    // At once, since nothing else can take the focus while the dialog is there.
    flushSync(onClose);
    if (newName !== name) store.run('renameSymbol', newName);
  }

  return (
    <Dialog title={messages.renameTitle} data-part="rename-dialog" onClose={onClose}>
      <input
        ref={field}
        className="rw-field"
        aria-label={messages.newName}
        aria-describedby={refusal && noteId}
        aria-invalid={!!refusal}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={typed ?? name}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.keyCode !== 229 && confirm()}
      />
      {refusal && (
        <p id={noteId} role="alert" className="rw-note" data-invalid="">
          {refusal}
        </p>
      )}
      <footer>
        <button type="button" className="rw-button" onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary disabled={!isValid} onClick={confirm}>
          {messages.rename}
        </button>
      </footer>
    </Dialog>
  );
}
