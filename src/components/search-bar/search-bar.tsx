import { useId, useRef, useState, type HTMLAttributes } from 'react';
import { useEditorView } from '../../view/react/context.js';
import { takeEscape } from '../controls/field-keys.js';
import { Icon } from '../controls/icon.js';
import {
  CLOSE_ICON,
  FindField,
  IconButton,
  queryFieldProps,
  QueryToggles,
  StepButtons,
  Toggle,
} from '../find-replace-panel/find-controls.js';
import { FindCount, FindNotice, statusAttributes } from '../find-replace-panel/find-status.js';
import { useFindMessages } from '../find-replace-panel/messages.js';
import { useFindCommands } from '../find-replace-panel/use-find-commands.js';
import { useFindSession, useIsDocked, type SearchProps } from '../find-replace-panel/use-find-session.js';
import { useLiveMatches } from '../find-replace-panel/use-live-matches.js';
import { withAppearance } from '../find-replace-panel/with-appearance.js';
import { usePart } from '../part.js';

export interface SearchBarProps extends HTMLAttributes<HTMLDivElement>, SearchProps {
  /** Where it stands in an editor or a document pane. @default 'bottom' */
  readonly placement?: 'top' | 'bottom';
  /** Whether "Highlight all" is on at first. @default true */
  readonly defaultHighlightAll?: boolean;
  /** Adds a close button, which Escape in the bar presses too. Stop rendering the bar. */
  readonly onClose?: () => void;
}

const COMMANDS = ['find'];
const NO_COMMANDS: string[] = [];

/** A bar of one line that always shows. The find key goes to it where there is no `<FindReplacePanel>`. */
export const SearchBar = /* @__PURE__ */ withAppearance<SearchBarProps>(function SearchBar(
  { search, placement = 'bottom', defaultHighlightAll = true, onClose, children, ...props },
  ref,
) {
  const [session, state] = useFindSession('SearchBar', 'bar', search);
  const [highlightsAll, setHighlightsAll] = useState(defaultHighlightAll);
  const messages = useFindMessages();
  const view = useEditorView();
  const field = useRef<HTMLInputElement>(null);
  const noticeId = useId();
  const isDocked = useIsDocked();

  function leave() {
    view?.focus();
    onClose?.();
  }

  useLiveMatches(session, state, true, highlightsAll);
  const ids = state.parts.includes('panel') ? NO_COMMANDS : COMMANDS;
  const onKeyDown = useFindCommands(session, { part: 'bar', field, ids, show: () => session.set({}) });
  return (
    <div
      role="search"
      aria-label={messages.searchBar}
      data-dock={isDocked ? placement : undefined}
      {...statusAttributes(state)}
      {...usePart('search-bar', props)}
      ref={ref}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        if ((view || onClose) && takeEscape(event)) leave();
        onKeyDown(event);
      }}
    >
      <div className="rw-find-row">
        <FindField {...queryFieldProps({ session, state }, noticeId)} ref={field} label={messages.find} />
        <StepButtons session={session} />
        <Toggle label={messages.highlightAll} checked={highlightsAll} onChange={setHighlightsAll}>
          <Icon path="m5 8 6-6 3 3-6 6H5zm-2 6h10" />
        </Toggle>
        <QueryToggles query={state.query} onChange={(changes) => session.type(changes)} />
        <FindCount state={state} />
        {children}
        {onClose && <IconButton label={messages.close} path={CLOSE_ICON} onClick={leave} />}
      </div>
      <FindNotice isDocked={isDocked} id={noticeId} session={session} state={state} />
    </div>
  );
});
