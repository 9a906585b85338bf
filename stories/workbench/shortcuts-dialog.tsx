import { useEffect, useRef } from 'react';
import { ShortcutEditor, type ShortcutEditorProps } from 'ropewalk';
import { commandLabels, schemes } from './commands.js';

export function ShortcutsDialog({ onClose, ...props }: ShortcutEditorProps & { onClose(): void }) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current!.showModal(), []);
  return (
    <dialog
      ref={dialog}
      className="workbench-dialog"
      aria-label="Shortcuts"
      // React also brings the events of the shortcut editor's own dialogs here.
      onClose={(event) => event.target === event.currentTarget && onClose()}
    >
      <ShortcutEditor {...props} schemes={schemes} commands={commandLabels} />
      <form method="dialog">
        <button>Done</button>
      </form>
    </dialog>
  );
}
