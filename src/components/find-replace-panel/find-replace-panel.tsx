import { useId, useRef, type HTMLAttributes } from 'react';
import { useEditorView } from '../../view/react/context.js';
import { usePart } from '../part.js';
import { FieldWithMenus } from './field-with-menus.js';
import { CHEVRON_ICON, CLOSE_ICON, IconButton, queryFieldProps, StepButtons } from './find-controls.js';
import { FindDialog } from './find-dialog.js';
import { FindOptions } from './find-options.js';
import { FindCount, FindNotice, statusAttributes } from './find-status.js';
import { useFindMessages } from './messages.js';
import { OwnResults } from './own-results.js';
import { regexPieces, wildcardPieces } from './pieces.js';
import { ReplaceButtons, ReplaceField } from './replace-row.js';
import { useFindCommands } from './use-find-commands.js';
import { useFindSession, useIsDocked, type SearchProps } from './use-find-session.js';
import { useLiveMatches } from './use-live-matches.js';
import { withAppearance } from './with-appearance.js';

export interface FindReplacePanelProps extends HTMLAttributes<HTMLDivElement>, SearchProps {
  /** Whether it shows. Without this, the find and replace keys open it and Escape closes it. */
  readonly open?: boolean;
  /** Whether it shows at first. @default false in an editor, a document pane or a dialog; elsewhere it always shows */
  readonly defaultOpen?: boolean;
  /** A key or a button asks for it to open or close. */
  readonly onOpenChange?: (open: boolean) => void;
  /** Show the replace field from the start. @default false where it is docked, else true */
  readonly defaultReplacing?: boolean;
  /** Where it stands in an editor or a document pane, or `dialog` for a modal dialog. @default 'top' */
  readonly placement?: 'top' | 'bottom' | 'dialog';
}

const COMMANDS = ['find', 'replace'];
const PIECES = { regex: regexPieces, wildcard: wildcardPieces, literal: undefined };

/** Finds and replaces in the nearest editor, or in the targets of the search that it is given. */
export const FindReplacePanel = /* @__PURE__ */ withAppearance<FindReplacePanelProps>(function FindReplacePanel(
  { search, open, defaultOpen, onOpenChange, defaultReplacing, placement = 'top', children, ...props },
  ref,
) {
  const [session, state] = useFindSession('FindReplacePanel', 'panel', search);
  const messages = useFindMessages();
  const view = useEditorView();
  const field = useRef<HTMLInputElement>(null);
  const replaceField = useRef<HTMLInputElement>(null);
  const noticeId = useId();
  const hasHost = useIsDocked();
  const inDialog = placement === 'dialog';
  const isDocked = hasHost && !inDialog;
  const canClose = open === undefined ? hasHost || inDialog || defaultOpen !== undefined : !!onOpenChange;
  const isOpen = open ?? (!canClose || (state.panelOpen ?? !!defaultOpen));
  const replacing = state.replacing ?? defaultReplacing ?? !isDocked;

  function close() {
    session.set({ panelOpen: false });
    onOpenChange?.(false);
    view?.focus();
  }

  useLiveMatches(session, state, isOpen);
  const onKeyDown = useFindCommands(session, {
    part: 'panel',
    field,
    ids: COMMANDS,
    close: isOpen && canClose ? close : undefined,
    show(id) {
      session.set({
        panelOpen: true,
        replacing: id === 'replace' || (isOpen || !isDocked ? replacing : !!defaultReplacing),
      });
      if (!isOpen) onOpenChange?.(true);
    },
  });
  const root = usePart('find-replace-panel', props);
  if (!isOpen) return null;

  const queryField = queryFieldProps({ session, state }, noticeId);
  const panel = (
    <div
      role="search"
      aria-label={messages.panel}
      data-dock={isDocked ? placement : undefined}
      data-replacing={replacing ? '' : undefined}
      {...statusAttributes(state)}
      {...root}
      ref={ref}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        onKeyDown(event);
      }}
    >
      {/* In columns, so that Tab goes from one field straight to the other. */}
      <div className="rw-find-columns">
        <IconButton
          label={messages.toggleReplace}
          path={CHEVRON_ICON}
          aria-expanded={replacing}
          onClick={() => session.set({ replacing: !replacing, stepping: undefined })}
        />
        <div>
          <FieldWithMenus
            {...queryField}
            field={field}
            data-autofocus
            label={messages.find}
            historyLabel={messages.recentQueries}
            pieces={PIECES[state.query.mode ?? 'literal']}
            piecesLabel={messages.insertPiece}
            onEnter={(withShift, withAlt) => (withAlt ? void session.findAll() : queryField.onEnter(withShift))}
          />
          {replacing && <ReplaceField session={session} state={state} field={replaceField} />}
        </div>
        <div>
          <div className="rw-find-row">
            <FindCount state={state} />
            <StepButtons session={session} />
            <IconButton label={messages.findAll} path="M3 4h10M3 8h10M3 12h6" onClick={() => void session.findAll()} />
            {canClose && <IconButton label={messages.close} path={CLOSE_ICON} onClick={close} />}
          </div>
          {replacing && <ReplaceButtons session={session} state={state} field={replaceField} />}
        </div>
      </div>
      <FindOptions session={session} state={state} />
      <FindNotice isDocked={isDocked} id={noticeId} session={session} state={state} />
      {state.searches.length > 0 && !state.parts.includes('tree') && <OwnResults session={session} state={state} />}
      {children}
    </div>
  );
  if (!inDialog) return panel;
  return (
    <FindDialog title={messages.panel} onClose={close}>
      {panel}
    </FindDialog>
  );
});
