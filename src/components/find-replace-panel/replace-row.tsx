import { useRef } from 'react';
import { FieldWithMenus } from './field-with-menus.js';
import type { SessionProps } from './find-controls.js';
import { useFindMessages } from './messages.js';
import { replacementPieces } from './pieces.js';

export function ReplaceRow({ session, state }: SessionProps) {
  const messages = useFindMessages();
  const field = useRef<HTMLInputElement>(null);
  const { stepping } = state;
  const button = (label: string, action: () => unknown) => (
    <button type="button" className="rw-button" onClick={action}>
      {label}
    </button>
  );
  // Skip and Cancel go when the last match has been asked about, and the focus must not go with them.
  const thenLeave = (action: () => unknown) => async () => {
    await action();
    if (!session.getState().stepping) field.current?.focus();
  };
  const cancel = thenLeave(() => session.cancel());
  const skip = thenLeave(() => session.decide(false));
  return (
    <div className="rw-find-row rw-replace-row">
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
      {stepping && (
        <div className="rw-find-steps">
          {button(messages.cancel, cancel)}
          {button(messages.skip, skip)}
        </div>
      )}
      {button(messages.replace, () => session.decide(true))}
      {button(stepping ? messages.all : messages.replaceAll, () => session.replaceAll())}
    </div>
  );
}
