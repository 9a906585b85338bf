import { forwardRef, useCallback, useEffect, useRef, useState, type HTMLAttributes } from 'react';
import {
  announce,
  useBrowserLayoutEffect,
  useEditorStore,
  useEditorView,
  useLatest,
  useMessages,
  usePart,
  type EditorState,
} from '../index.js';
import { CommandField } from './command-field.js';
import { defaultMessages } from './messages.js';
import { attach } from './session/attach.js';
import { Session } from './session/session.js';
import { initialStatus } from './session/status.js';
import type { VimMode, VimSettings } from './settings.js';

export interface VimProps extends Omit<VimSettings, 'messages'>, HTMLAttributes<HTMLDivElement> {
  /** Called when the mode has changed. */
  readonly onModeChange?: (mode: VimMode) => void;
}

/** Gives the editor around it Vim's keys, and shows the mode and the command line below the text. */
export const Vim = /* @__PURE__ */ forwardRef<HTMLDivElement, VimProps>(function Vim(
  { onWrite, onQuit, onModeChange, options, mappings, commands, children, ...props },
  ref,
) {
  const store = useEditorStore();
  const view = useEditorView();
  const messages = useMessages('vim', defaultMessages);
  const latest = useLatest({ onWrite, onQuit, onModeChange, options, mappings, commands, messages });
  const [session, setSession] = useState<Session>();

  useEffect(() => {
    if (!view) return;
    const started = new Session(view, () => latest.current);
    setSession(started);
    return attach(started);
  }, [view, latest]);

  const select = useCallback((state: EditorState) => session?.status.read(state) ?? initialStatus, [session]);
  const { mode, pending, recording, message, commandLine } = useEditorStore(select);

  const shownMode = useRef(mode);
  useBrowserLayoutEffect(() => {
    if (shownMode.current === mode) return;
    shownMode.current = mode;
    announce(store, latest.current.messages[mode]);
    latest.current.onModeChange?.(mode);
  }, [store, mode, latest]);

  return (
    <div data-dock="bottom" data-mode={mode} {...usePart('vim', props)} ref={ref}>
      <span className="rw-vim-mode" data-part="vim-mode">
        {messages[mode]}
      </span>
      {session && commandLine && <CommandField session={session} line={commandLine} label={messages.commandLine} />}
      <span
        role="status"
        className="rw-vim-message"
        data-part="vim-message"
        data-error={message?.isError ? '' : undefined}
        tabIndex={message?.text.includes('\n') ? 0 : undefined}
      >
        {message?.text ?? (recording && messages.recording(recording))}
      </span>
      <span data-part="vim-keys">{pending}</span>
      {children}
    </div>
  );
});
