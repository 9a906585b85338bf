import type { FindSession, SessionState } from '../../search/find-session.js';
import { useFindMessages, type FindMessages } from './messages.js';

export function describeCount({ live, position, working }: SessionState, messages: FindMessages): string {
  if (working) return `${Math.floor(working.progress * 100)}%`;
  if (!live || live.error) return '';
  const { count, status } = live;
  if (count === 0)
    return status === 'running' ? messages.searching : messages[status === 'done' ? 'notFound' : 'cancelled'];
  return (position ? messages.position(position, count) : messages.matches(count)) + (status === 'done' ? '' : '…');
}

export function describeNotice({ error, notice, live }: SessionState, messages: FindMessages): string {
  if (error) return messages.error(error);
  if (!notice || (notice.kind === 'notFound' && live))
    return live && live.kept < live.count ? messages.truncated(live.kept) : '';
  if (notice.kind !== 'replaced') return messages[notice.kind];
  return messages.replaced(notice.count) + (notice.skipped.length > 0 ? `; ${messages.skipped(notice.skipped)}` : '');
}

/** The data attributes that tell a part's state. */
export function statusAttributes({ live, error, working }: SessionState) {
  const isBusy = working || live?.status === 'running';
  return {
    'data-status': error ? 'error' : isBusy ? 'busy' : live ? (live.count > 0 ? 'found' : 'not-found') : 'idle',
  };
}

/** While it is busy, screen readers wait for the final count. */
export function FindCount({ state }: { state: SessionState }) {
  const status = statusAttributes(state)['data-status'];
  return (
    <span
      role="status"
      className="rw-find-count rw-note"
      data-part="find-count"
      data-invalid={status === 'not-found' ? '' : undefined}
      aria-busy={status === 'busy'}
    >
      {describeCount(state, useFindMessages())}
    </span>
  );
}

interface FindNoticeProps {
  readonly id: string;
  readonly session: FindSession;
  readonly state: SessionState;
  readonly isDocked: boolean;
}

/** An error or a notice, and the way to end a search that takes long. */
export function FindNotice({ id, session, state, isDocked }: FindNoticeProps) {
  const messages = useFindMessages();
  const floats = isDocked && !state.error && (state.notice?.kind === 'wrapped' || state.notice?.kind === 'end');
  return (
    <div className="rw-find-notice" data-part="find-notice">
      <span
        id={id}
        aria-live="polite"
        className={floats ? 'rw-popup' : 'rw-note'}
        data-placement={floats ? '' : undefined}
        data-invalid={state.error && ''}
      >
        {describeNotice(state, messages)}
      </span>
      {state.error?.name === 'NetworkError' && (
        <button type="button" className="rw-button" onClick={() => session.retry()}>
          {messages.retry}
        </button>
      )}
      {(state.working || state.live?.status === 'running') && !state.stepping && (
        <button type="button" className="rw-button" onClick={() => session.cancel()}>
          {messages.cancel}
        </button>
      )}
    </div>
  );
}
