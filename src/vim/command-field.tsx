import { useRef, type KeyboardEvent } from 'react';
import { keyOfEvent, useBrowserLayoutEffect } from '../index.js';
import type { CommandLine } from './adapter/memory.js';
import { isNamed, toVimKey } from './commands/notation.js';
import type { Session } from './session/session.js';

const ACTING_KEYS = /^<(?:CR|Esc|Up|Down|C-[cruw[])>$/;

/** The field for `:`, `/` and `?`. It has the focus for as long as it is shown. */
export function CommandField({ session, line, label }: { session: Session; line: CommandLine; label: string }) {
  const ref = useRef<HTMLInputElement>(null);
  const { view, memory } = session.cm;

  useBrowserLayoutEffect(() => {
    const field = ref.current!;
    const focused = () => (field.getRootNode() as Document | ShadowRoot).activeElement;
    if (focused() === view.elements?.input) field.focus({ preventScroll: true });
    field.setSelectionRange(field.value.length, field.value.length);
    // A command that has put the focus elsewhere keeps it there.
    return () => void (focused() === field && !memory.commandLine && view.focus());
  }, [view, memory]);

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>) {
    const { nativeEvent, currentTarget: field } = event;
    const pressed = !nativeEvent.isComposing && nativeEvent.keyCode !== 229 && keyOfEvent(event);
    const key = pressed && toVimKey(pressed, nativeEvent);
    if (!key || (key === '<C-c>' && field.selectionStart !== field.selectionEnd)) return;
    const isArgument = memory.insertPrefix && !isNamed(key);
    // While the line waits for a page, what is typed belongs to the commands after it.
    if (!ACTING_KEYS.test(key) && !isArgument && !session.isWaiting && !(key === '<BS>' && !line.text)) return;
    event.preventDefault();
    event.stopPropagation();
    if (key === '<C-c>') session.cancel();
    session.pressKeys([key]);
  }

  return (
    <label className="rw-vim-line" data-part="vim-command-line">
      {line.prefix}
      <input
        ref={ref}
        aria-label={label}
        // It is no part of a form around the editor.
        form=""
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        value={line.text}
        onChange={(event) => {
          event.stopPropagation();
          session.setCommandLine(event.target.value);
        }}
        onKeyDown={onKeyDown}
        onBlur={({ target }) => memory.commandLine && target.ownerDocument.hasFocus() && session.pressKeys(['<Esc>'])}
      />
    </label>
  );
}
