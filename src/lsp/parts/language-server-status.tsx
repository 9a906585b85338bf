import { forwardRef, useSyncExternalStore } from 'react';
import { StatusItem, useEditorStore, useMessages, type StatusProps } from '../../index.js';
import { connectionOf, type LanguageClient } from '../client.js';
import { defaultMessages } from '../messages.js';
import { useSessions } from './use-sessions.js';

export interface LanguageServerStatusProps extends StatusProps {
  /** The client whose state it shows. @default the one that was last attached to the nearest store */
  readonly client?: LanguageClient;
  /** The server's name in the bar. @default what the server calls itself */
  readonly name?: string;
}

const subscribeToNothing = () => () => {};

/** A status bar's item for the state of a server. A click restarts one that is not ready. */
export const LanguageServerStatus = /* @__PURE__ */ forwardRef<HTMLSpanElement, LanguageServerStatusProps>(
  function LanguageServerStatus({ client, name, ...props }, ref) {
    const messages = useMessages('languageServer', defaultMessages);
    const sessions = useSessions(useEditorStore());
    const connection = client ? connectionOf(client) : sessions[0]?.connection;
    const { document } = sessions.find((session) => session.connection === connection) ?? {};
    const isTooLarge = useEditorStore(() => !!document?.isTooLarge);
    const subscribe = connection?.statusChanged.add ?? subscribeToNothing;
    const status = useSyncExternalStore(
      subscribe,
      () => connection?.status,
      () => undefined,
    );
    const state = isTooLarge ? 'tooLarge' : (status?.state ?? 'idle');
    const detail = state === 'ready' ? status?.progress : messages[state];
    const title = name ?? status?.name?.slice(0, 40) ?? messages.server;
    const canRestart = state !== 'ready' && state !== 'tooLarge';
    return (
      <StatusItem
        part="language-server-status"
        data-state={isTooLarge ? 'too-large' : state}
        hidden={!status}
        label={
          canRestart ? [status?.error?.message.slice(0, 300), messages.restart].filter(Boolean).join('\n') : undefined
        }
        onActivate={canRestart ? () => connection?.restart() : undefined}
        {...props}
        ref={ref}
      >
        {detail ? `${title}: ${detail}` : title}
      </StatusItem>
    );
  },
);
