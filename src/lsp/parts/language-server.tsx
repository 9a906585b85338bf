import { useEffect, useState } from 'react';
import {
  labelCommands,
  Picker,
  useBrowserLayoutEffect,
  useEditorStore,
  useEditorView,
  useLatest,
  useMessages,
  usePaneSearch,
  type EditorView,
} from '../../index.js';
import { connectionOf, type LanguageClient } from '../client.js';
import { endAll } from '../connection/listeners.js';
import type { AttachOptions } from '../features/attachments.js';
import { promptField } from '../features/prompt.js';
import { announceSessions, type Session, type SessionView } from '../features/session.js';
import { signaturesField } from '../features/signature-help.js';
import { defaultMessages } from '../messages.js';
import { followDefinitionClicks } from './definition-click.js';
import { RenameDialog } from './rename-dialog.js';
import { ServerHints, type ServerHintsProps } from './server-hints.js';
import { SignatureBox } from './signature-box.js';
import { useHover } from './use-hover.js';
import { useSessions } from './use-sessions.js';

export interface LanguageServerProps extends AttachOptions {
  /** Keep it the same from render to render. While it is `undefined`, nothing is attached. */
  readonly client: LanguageClient | undefined;
  /** Props for the `<CompletionHints>` that it renders. */
  readonly hints?: ServerHintsProps;
}

function linesOf(view: EditorView | undefined): [number, number] | undefined {
  const rows = view?.getFrame().rows;
  return rows?.[0] && [rows[0].line, rows.at(-1)!.line];
}

/** Gives a session this part's messages, search and visible lines. Returns whether its editor had the focus last. */
function useSessionView(session: Session | undefined, view: EditorView | undefined): boolean {
  const messages = useMessages('languageServer', defaultMessages);
  const search = usePaneSearch();
  const latest = useLatest({ messages, search, view });
  const [own] = useState<SessionView>(() => ({
    get messages() {
      return latest.current.messages;
    },
    get search() {
      return latest.current.search;
    },
    lines: () => linesOf(latest.current.view),
  }));
  useEffect(() => {
    if (!session) return;
    session.views = [...session.views, own];
    announceSessions(session.store);
    return () => {
      session.views = session.views.filter((other) => other !== own);
      announceSessions(session.store);
    };
  }, [session, own]);
  useEffect(() => {
    if (!session || !view) return;
    let { rows } = view.getFrame();
    function follow() {
      const frame = view!.getFrame();
      if (frame.rows !== rows) session!.scrolled.emit();
      rows = frame.rows;
      if (!frame.focused || session!.views[0] === own) return;
      session!.views = [own, ...session!.views.filter((other) => other !== own)];
      announceSessions(session!.store);
    }
    session.scrolled.emit();
    return endAll(view.subscribe(follow), followDefinitionClicks(session, view));
  }, [session, view, own]);
  useEffect(() => session && labelCommands(session.store, messages.commands), [session, messages.commands]);
  return session?.views[0] === own;
}

/** A session's dialogs and signature box. Only the editor that had the focus last shows them. */
function Popups({ session, view }: { readonly session: Session; readonly view: EditorView }) {
  const prompt = useEditorStore(promptField.read);
  const shown = useEditorStore(signaturesField.read);
  const close = () => session.store.set(promptField, undefined);
  if (prompt?.session !== session) return shown?.session === session && <SignatureBox view={view} shown={shown} />;
  if (prompt.kind === 'rename') return <RenameDialog {...prompt} refusal={prompt.refusal} onClose={close} />;
  return (
    <Picker
      data-part={prompt.part}
      title={prompt.title}
      items={prompt.choices ?? []}
      loading={!prompt.choices}
      onChoose={({ choose }) => choose()}
      onClose={close}
    />
  );
}

/** Attaches its editor's document to a client, and shows hints, hovers, signatures and the dialogs of its commands. */
export function LanguageServer({ client, uri, languageId, features, hints }: LanguageServerProps) {
  const store = useEditorStore();
  const view = useEditorView();
  const connection = client && connectionOf(client);
  if (client && !connection) throw new TypeError('<LanguageServer> needs a client, as createLanguageClient gives.');
  const featuresKey = JSON.stringify(features ?? {});
  // Attach in the same task as a new `value` or `documentKey`, so that no text is sent under the wrong URI.
  useBrowserLayoutEffect(
    () => client?.attach(store, { uri, languageId, features: JSON.parse(featuresKey) as typeof features }),
    [client, store, uri, languageId, featuresKey],
  );

  const sessions = useSessions(store);
  const session = sessions.find((each) => each.connection === connection && each.workspace.find(uri) === each.document);
  const isActive = useSessionView(session, view);
  useHover(isActive && session?.has('hover') ? session : undefined);
  const completing = sessions.filter((each) => each.has('completion') && each.views[0]);
  if (!session || !view) return null;
  return (
    <>
      {completing[0] === session && <ServerHints {...hints} sessions={completing} />}
      {isActive && <Popups session={session} view={view} />}
    </>
  );
}
