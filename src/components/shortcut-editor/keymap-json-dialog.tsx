import { useId, useState } from 'react';
import { parseKeymap, type Keymap } from '../../commands/keymap.js';
import { Dialog } from '../dialog/dialog.js';
import { useShortcutMessages } from './shortcut-messages.js';

interface Props {
  readonly keymap: Keymap;
  onApply(keymap: Keymap): void;
  onClose(): void;
}

/** Shows the keymap to copy, and takes another. */
export function KeymapJsonDialog({ keymap, onApply, onClose }: Props) {
  const messages = useShortcutMessages();
  const [text, setText] = useState(() => JSON.stringify(keymap, undefined, 2));
  const [fault, setFault] = useState<string>();
  const noteId = useId();

  function apply() {
    let parsed: Keymap;
    try {
      parsed = parseKeymap(JSON.parse(text));
    } catch (error) {
      return setFault(messages.jsonFault((error as Error).message));
    }
    onApply(parsed);
  }

  return (
    <Dialog title={messages.jsonTitle} data-part="keymap-json-dialog" onClose={onClose}>
      <textarea
        rows={12}
        dir="ltr"
        spellCheck={false}
        className="rw-field rw-code-field"
        aria-label={messages.jsonTitle}
        aria-describedby={noteId}
        aria-invalid={!!fault}
        value={text}
        onChange={(event) => {
          setText(event.target.value);
          setFault(undefined);
        }}
      />
      <p id={noteId} role="status" className="rw-note" data-invalid={fault ? '' : undefined}>
        {fault ?? messages.jsonHelp}
      </p>
      <footer>
        <button type="button" className="rw-button" onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary onClick={apply}>
          {messages.apply}
        </button>
      </footer>
    </Dialog>
  );
}
