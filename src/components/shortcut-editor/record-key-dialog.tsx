import { useId, useRef, useState, type KeyboardEvent } from 'react';
import { keyOfEvent } from '../../commands/keys.js';
import { Dialog } from '../dialog/dialog.js';
import { areInConflict, warningFor, type Bindings } from './edit-keymap.js';
import { useShortcutMessages } from './shortcut-messages.js';

interface Props {
  readonly id: string;
  readonly bindings: Bindings;
  readonly apple: boolean;
  labelOf(id: string): string;
  textOf(key: string): string;
  onAssign(key: string): void;
  onClose(): void;
}

/** Records one key for a command, and says what it would conflict with. */
export function RecordKeyDialog({ id, bindings, apple, labelOf, textOf, onAssign, onClose }: Props) {
  const messages = useShortcutMessages();
  const [key, setKey] = useState<string>();
  /** The first key of a chord, while the second is being recorded. */
  const [prefix, setPrefix] = useState<string>();
  const field = useRef<HTMLInputElement>(null);
  const noteId = useId();
  const taken = key && [...bindings.keys()].find((other) => areInConflict(other, key));
  const owner = taken && bindings.get(taken);
  const isBound = taken === key && owner === id;
  const warning = key && warningFor(key, apple);
  const faults = key && [
    owner && (isBound ? messages.alreadyBound(textOf(key)) : messages.conflict(textOf(taken), labelOf(owner))),
    warning && messages[warning](textOf(key)),
  ];
  const fault = faults && faults.filter(Boolean).join(' ');
  const canAssign = !!key && !isBound;

  function record(event: KeyboardEvent) {
    const pressed = keyOfEvent(event.nativeEvent, apple);
    // Tab and Enter can be recorded too, as the first key. After that they do their usual work.
    if (!pressed || pressed === 'Escape' || (key && /^(Shift\+)?Tab$/.test(pressed))) return;
    event.preventDefault();
    if (event.repeat) return;
    if (!key || pressed !== 'Enter') setKey(prefix ? `${prefix} ${pressed}` : pressed);
    else if (canAssign) onAssign(key);
  }

  function toggleChord() {
    setKey(prefix);
    setPrefix(prefix ? undefined : key);
    field.current?.focus();
  }

  return (
    <Dialog title={messages.recordTitle(labelOf(id))} data-part="record-key-dialog" onClose={onClose}>
      <input
        ref={field}
        readOnly
        className="rw-field"
        style={{ height: 36, textAlign: 'center', fontWeight: key ? 600 : undefined }}
        aria-label={messages.recordField}
        placeholder={messages.recordField}
        aria-describedby={noteId}
        value={key ? textOf(key) : prefix ? `${textOf(prefix)} …` : ''}
        onKeyDown={record}
      />
      <p id={noteId} role="status" className="rw-note" data-invalid={fault ? '' : undefined}>
        {fault || messages.recordHelp}
      </p>
      <footer>
        <button type="button" className="rw-button" onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary disabled={!canAssign} onClick={() => onAssign(key!)}>
          {owner && canAssign ? messages.reassign : messages.assign}
        </button>
        <button
          type="button"
          className="rw-button"
          aria-pressed={!!prefix}
          disabled={!key && !prefix}
          onClick={toggleChord}
        >
          {messages.secondKey}
        </button>
      </footer>
    </Dialog>
  );
}
