import { useSyncExternalStore, type RefObject } from 'react';
import { useOptionalStore } from '../../view/react/context.js';
import { subscribeToNothing } from '../../view/react/use-selected.js';
import { FieldWithMenus } from './field-with-menus.js';
import type { SessionProps } from './find-controls.js';
import { useFindMessages } from './messages.js';
import { replacementPieces } from './pieces.js';

interface ReplaceProps extends SessionProps {
  readonly field: RefObject<HTMLInputElement | null>;
}

export function ReplaceField({ session, state, field }: ReplaceProps) {
  const messages = useFindMessages();
  return (
    <FieldWithMenus
      field={field}
      label={messages.replaceWith}
      value={state.replacement}
      history={state.history.replacements}
      historyLabel={messages.recentReplacements}
      pieces={state.query.mode === 'regex' ? replacementPieces : undefined}
      piecesLabel={messages.insertGroup}
      onChange={(replacement) => session.search.configure({ replacement })}
      onEnter={(withShift, withAlt) => void (withAlt ? session.replaceAll() : session.decide(!withShift))}
    />
  );
}

export function ReplaceButtons({ session, state: { stepping, target }, field }: ReplaceProps) {
  const messages = useFindMessages();
  const isReadOnly = () => !!target?.isReadOnly?.();
  const readOnly = useSyncExternalStore(useOptionalStore()?.subscribe ?? subscribeToNothing, isReadOnly, isReadOnly);
  const button = (label: string, action: () => unknown, disabled = false) => (
    <button type="button" className="rw-button" disabled={disabled} onClick={action}>
      {label}
    </button>
  );
  // Skip and Cancel unmount when stepping ends, so move the focus to the field.
  const thenRefocus = (action: () => unknown) => async () => {
    await action();
    if (!session.getState().stepping) field.current?.focus();
  };
  const cancel = thenRefocus(() => session.cancel());
  const skip = thenRefocus(() => session.decide(false));
  return (
    <div className="rw-find-row rw-replace-row">
      {stepping && (
        <div className="rw-find-steps">
          {button(messages.cancel, cancel)}
          {button(messages.skip, skip)}
        </div>
      )}
      {button(messages.replace, () => session.decide(true), readOnly)}
      {button(stepping ? messages.all : messages.replaceAll, () => session.replaceAll(), readOnly)}
    </div>
  );
}
