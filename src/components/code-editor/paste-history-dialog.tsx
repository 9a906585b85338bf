import { useMemo, useState } from 'react';
import { flushSync } from 'react-dom';
import { clipboardHistoryField } from '../../commands/clipboard-commands.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { summarize } from '../../text/line-breaks.js';
import { useStoreState } from '../../view/react/context.js';
import { ListBox } from '../controls/list-box.js';
import { Dialog } from '../dialog/dialog.js';
import { useDialogMessages } from './dialog-messages.js';

/** A copy may be of many megabytes. Only its start is shown. */
const PREVIEW_LENGTH = 5000;

export function PasteHistoryDialog({ store, onClose }: { readonly store: EditorStore; onClose(): void }) {
  const messages = useDialogMessages();
  const entries = useStoreState(store, clipboardHistoryField.read);
  const [active, setActive] = useState(0);
  const text = entries[active]?.text;
  const options = useMemo(
    () =>
      entries.map(({ text }) => {
        const lines = summarize(text).breaks + (/[\r\n]/.test(text.slice(-1)) ? 0 : 1);
        const start = text.slice(0, 200);
        return (
          <>
            <span>{start.trim() || start.replace(/[^]/g, '·')}</span>{' '}
            {lines > 1 && <small style={{ flex: 'none' }}>{messages.pasteLines(lines)}</small>}
          </>
        );
      }),
    [entries, messages],
  );

  function paste(index: number) {
    // At once, since nothing else can take the focus while the dialog is there.
    flushSync(onClose);
    store.run('clipboardPaste', entries[index]!.text);
    store.focus();
  }

  return (
    <Dialog
      title={messages.pasteTitle}
      data-part="paste-history-dialog"
      onClose={onClose}
      style={{ width: 'min(520px, 100vw - 24px)' }}
    >
      {text === undefined ? (
        <p className="rw-note">{messages.pasteEmpty}</p>
      ) : (
        <>
          <ListBox
            aria-label={messages.pasteList}
            options={options}
            active={active}
            onActivate={setActive}
            onChoose={paste}
            style={{ maxHeight: 178 }}
          />
          <textarea
            readOnly
            rows={7}
            wrap="off"
            dir="ltr"
            className="rw-field rw-code-field"
            aria-label={messages.pastePreview}
            value={text.length > PREVIEW_LENGTH ? `${text.slice(0, PREVIEW_LENGTH)}…` : text}
          />
        </>
      )}
      <footer>
        <button type="button" className="rw-button" onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary disabled={!text} onClick={() => paste(active)}>
          {messages.paste}
        </button>
      </footer>
    </Dialog>
  );
}
