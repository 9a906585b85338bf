import { closeNotice, noticesField, type Notice, type NoticeAction } from '../../state/store/notices.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorView } from '../../view/editor-view.js';
import { useMessages } from '../../view/react/messages.js';
import { useSelected } from '../../view/react/use-selected.js';
import { useMemo } from 'react';

/** The strings of notices and of their buttons, by id. An app's own notices can add theirs. */
export interface NoticeMessages {
  dismiss: string;
  retry?: string;
  discard?: string;
  /** Code that loads on demand could not be fetched. */
  loadFailed?: string;
  /** Input waits for a page that could not be read. */
  inputHeld?: string;
  /** Shown above typed text that will not be inserted. */
  inputDropped?: string;
  [id: string]: string | undefined;
}

declare module '../../view/react/messages.js' {
  interface Messages {
    notices: NoticeMessages;
  }
}

const defaults: NoticeMessages = { dismiss: 'Dismiss' };
const DISMISS: NoticeAction = { id: 'dismiss', label: defaults.dismiss, run() {} };

/** Shows the store's notices below the text, in the active one of its editors. */
export function Notices({ view }: { view: EditorView }) {
  const { store } = view;
  const messages = useMessages('notices', defaults);
  const select = useMemo(() => (state: EditorState) => state.activeView === view && noticesField.read(state), [view]);
  const notices = useSelected(store.subscribe, store.getState, store.getState, select);
  if (!notices) return null;

  function choose(notice: Notice, { run }: NoticeAction) {
    closeNotice(store, notice);
    view.focus();
    run();
  }
  return notices.map((notice, index) => (
    <div key={notice.id ?? index} className="rw-notice" data-part="notice" data-notice={notice.id} data-dock="bottom">
      <span role="alert">{messages[notice.id ?? ''] ?? notice.message}</span>
      {[...(notice.actions ?? []), ...(notice.until === 'action' ? [] : [DISMISS])].map((action) => (
        <button key={action.label} type="button" className="rw-button" onClick={() => choose(notice, action)}>
          {messages[action.id ?? ''] ?? action.label}
        </button>
      ))}
      {notice.text && <pre tabIndex={0}>{notice.text}</pre>}
    </div>
  ));
}
