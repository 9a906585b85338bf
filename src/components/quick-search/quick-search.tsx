import { useId, useRef, type HTMLAttributes } from 'react';
import { useEditorView } from '../../view/react/context.js';
import { isComposing } from '../controls/field-keys.js';
import { FindField, queryFieldProps } from '../find-replace-panel/find-controls.js';
import { FindCount, FindNotice, statusAttributes } from '../find-replace-panel/find-status.js';
import { useFindMessages } from '../find-replace-panel/messages.js';
import { useFindCommands } from '../find-replace-panel/use-find-commands.js';
import { useFindSession, type SearchProps } from '../find-replace-panel/use-find-session.js';
import { useLiveMatches } from '../find-replace-panel/use-live-matches.js';
import { withAppearance } from '../find-replace-panel/with-appearance.js';
import { usePart } from '../part.js';

export interface QuickSearchProps extends HTMLAttributes<HTMLDivElement>, SearchProps {}

const COMMANDS = ['quickSearch'];

/** A small field over the text that selects a match as one types. It goes when it loses the focus. */
export const QuickSearch = /* @__PURE__ */ withAppearance<QuickSearchProps>(function QuickSearch(
  { search, ...props },
  ref,
) {
  const [session, state] = useFindSession('QuickSearch', 'quick', search);
  const messages = useFindMessages();
  const view = useEditorView();
  const field = useRef<HTMLInputElement>(null);
  const noticeId = useId();
  const isOpen = !!state.quickOpen;

  function close() {
    session.set({ quickOpen: false });
    view?.focus();
  }

  useLiveMatches(session, state, isOpen);
  const onKeyDown = useFindCommands(session, {
    part: 'quick',
    field,
    ids: COMMANDS,
    close: isOpen ? close : undefined,
    show: () => session.set({ quickOpen: true }),
  });
  const root = usePart('quick-search', { ...props, className: `rw-popup ${props.className ?? ''}`.trim() });
  if (!isOpen) return null;
  return (
    <div
      role="search"
      aria-label={messages.quickSearch}
      data-dock="overlay"
      data-placement="top-end"
      {...statusAttributes(state)}
      {...root}
      ref={ref}
      onBlur={(event) => {
        props.onBlur?.(event);
        if (!event.currentTarget.contains(event.relatedTarget)) session.set({ quickOpen: false });
      }}
      onMouseDown={(event) => {
        props.onMouseDown?.(event);
        if (event.target !== field.current) event.preventDefault();
      }}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        if (/^Arrow(Up|Down)$/.test(event.key) && !event.defaultPrevented && !isComposing(event)) {
          event.preventDefault();
          void session.step(event.key === 'ArrowUp');
        }
        onKeyDown(event);
      }}
    >
      <div className="rw-find-row">
        <FindField
          {...queryFieldProps({ session, state }, noticeId)}
          ref={field}
          label={messages.find}
          history={undefined}
        />
        <FindCount state={state} />
      </div>
      <FindNotice isDocked={false} id={noticeId} session={session} state={state} />
    </div>
  );
});
