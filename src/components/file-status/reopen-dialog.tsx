import { Dialog } from '../dialog/dialog.js';
import { useFileStatusMessages } from './file-status-messages.js';

interface ReopenDialogProps {
  readonly encoding: string;
  onReopen(): void;
  onClose(): void;
}

export default function ReopenDialog({ encoding, onReopen, onClose }: ReopenDialogProps) {
  const messages = useFileStatusMessages();
  return (
    <Dialog title={messages.reopenTitle(messages.encoding(encoding, false, false))} onClose={onClose}>
      <div>{messages.reopenWarning}</div>
      <footer>
        <button type="button" className="rw-button" data-autofocus onClick={onClose}>
          {messages.cancel}
        </button>
        <button type="button" className="rw-button" data-primary onClick={onReopen}>
          {messages.reopen}
        </button>
      </footer>
    </Dialog>
  );
}
