import type { ApplyWorkspaceEditResult, WorkspaceFolder } from 'vscode-languageserver-protocol';
import type { EditorStore } from '../core.js';
import { clientCapabilities, type LanguageFeatures } from './connection/capabilities.js';
import { Connection, type ServerStatus } from './connection/connection.js';
import { Listeners } from './connection/listeners.js';
import { followProgress, settingsFor } from './connection/server-requests.js';
import type { Transport } from './connection/transport.js';
import { recordOf, textOf } from './connection/untrusted.js';
import { applyWorkspaceEdit } from './documents/workspace-edit.js';
import { Workspace, type WorkspaceOptions } from './documents/workspace.js';
import { Attachments, type AttachOptions } from './features/attachments.js';
import { defaultMessages } from './messages.js';

export interface LanguageClientOptions extends WorkspaceOptions {
  readonly transport: Transport;
  /** @default the root alone */
  readonly workspaceFolders?: readonly WorkspaceFolder[];
  /** Passed to the server as it starts. */
  readonly initializationOptions?: unknown;
  /** The server's settings, by section, as in `{ yaml: { validate: true } }`. */
  readonly settings?: object;
  readonly features?: LanguageFeatures;
  /** The language of the server's messages, such as `de`. */
  readonly locale?: string;
  /** Milliseconds after which a request is given up. A server gets at least 60,000 to start. @default 60,000 */
  readonly timeout?: number;
  /** Hears of failed requests and unreadable messages. None of them harms the text. */
  onError?(error: unknown): void;
}

/** A connection to one server, for any number of documents. It connects when it is first used. */
export interface LanguageClient {
  /** Opens a store's text on the server and turns the features on, until the result is called. */
  attach(store: EditorStore, options: AttachOptions): () => void;
  /** The same object until the status changes. */
  getStatus(): ServerStatus;
  subscribe(listener: () => void): () => void;
  /** Any request of the protocol. The server is given all edits first. Its answer is not checked. */
  request<Result = unknown>(method: string, params?: unknown, signal?: AbortSignal): Promise<Result>;
  /** Sent once the server is ready, after all edits. It is dropped if there is no connection. */
  notify(method: string, params?: unknown): void;
  onNotification(method: string, listener: (params: unknown) => void): () => void;
  /** Answers a request of the server, in place of the client, until the result is called. */
  onRequest(method: string, handler: (params: unknown) => unknown): () => void;
  /** Replaces the settings. */
  configure(settings: object): void;
  /** Tells the server that the app has saved a store's document. */
  didSave(store: EditorStore): void;
  /** Connects anew, and opens the documents again. */
  restart(): void;
  /** Shuts the server down and closes the transport. The next `attach`, request or command connects again. */
  stop(): Promise<void>;
}

const REFRESHED = ['diagnostic', 'semanticTokens', 'inlayHint', 'foldingRange'];
const WARNING = 2;

export function createLanguageClient(options: LanguageClientOptions): LanguageClient {
  const { transport, rootUri = null, features = {}, timeout = 60_000 } = options ?? {};
  if (![transport?.send, transport?.subscribe, transport?.unsubscribe].every((each) => typeof each === 'function')) {
    throw new TypeError('createLanguageClient needs a transport with send, subscribe and unsubscribe.');
  }
  if (!(timeout > 0)) throw new RangeError(`The timeout must be more than 0 milliseconds, not ${timeout}.`);
  const capabilities = clientCapabilities(features, !!options.onEditFiles);
  let { settings } = options;

  const faults = new Listeners<unknown>();
  faults.add((error) => options.onError?.(error));
  const onFault = (error: unknown) => faults.emit(error);
  const root = rootUri && [{ uri: rootUri, name: rootUri.split('/').findLast(Boolean) ?? '' }];
  const workspaceFolders = options.workspaceFolders?.slice() ?? (root || null);
  const connection: Connection = new Connection({
    transport,
    timeout,
    onFault,
    isNeeded: () => attachments.sessions().length > 0,
    initializeParams: () => ({
      processId: null,
      clientInfo: { name: 'Ropewalk' },
      locale: options.locale,
      initializationOptions: options.initializationOptions,
      rootUri,
      workspaceFolders,
      capabilities,
    }),
  });
  const sendSettings = () => settings && connection.notify('workspace/didChangeConfiguration', { settings });
  // This listener is added first, so that the server has its settings before any document is opened.
  connection.readyChanged.add(sendSettings);
  const workspace = new Workspace(connection, options);
  const refreshed = new Listeners<string>();
  const attachments = new Attachments({ workspace, refreshed, onFault }, features);

  /** The session that shows the server's messages that concern no particular document. */
  function sessionForMessages() {
    const sessions = attachments.sessions();
    return (
      sessions.find(({ store }) => store.getState().focused) ??
      sessions.findLast(({ views }) => views[0]) ??
      sessions[0]
    );
  }

  function showMessage(params: unknown) {
    const { type, message } = recordOf(params);
    if (typeof type === 'number' && type <= WARNING && textOf(message))
      sessionForMessages()?.tell(textOf(message), 'dismiss');
    return null;
  }

  async function applyEdit(params: unknown): Promise<ApplyWorkspaceEditResult> {
    // An edit without a version refers to the text on which the running command began. A document whose text has been
    // sent again since then is left out, and one that has been closed stays in. Both make the edit stale.
    const [began] = workspace.commands;
    const sent = [...new Map([...(began ?? []), ...workspace.sent()])].filter(
      ([document, revision]) => (began?.get(document) ?? revision) === revision,
    );
    try {
      await applyWorkspaceEdit(
        workspace,
        recordOf(params).edit,
        new Map(sent),
        sessionForMessages()?.messages ?? defaultMessages,
      );
      // Send the new text before the reply, since the command's next edit will refer to it.
      const now = workspace.flush();
      for (const [document, revision] of sent) began?.set(document, now.get(document) ?? revision);
      return { applied: true };
    } catch (error) {
      sessionForMessages()?.tellFailure(error);
      return { applied: false, failureReason: (error as Error).message };
    }
  }

  followProgress(connection);
  connection.onNotification('window/showMessage', showMessage);
  connection.onRequest('window/showMessageRequest', showMessage);
  connection.onRequest('workspace/applyEdit', applyEdit);
  connection.onRequest('workspace/configuration', (params) => settingsFor(settings, params));
  connection.onRequest('workspace/workspaceFolders', () => workspaceFolders);
  // The client does not declare dynamic registration, but some servers stop if it is refused.
  for (const verb of ['register', 'unregister']) connection.onRequest(`client/${verb}Capability`, () => null);
  for (const method of REFRESHED.map((name) => `workspace/${name}/refresh`)) {
    connection.onRequest(method, () => refreshed.emit(method));
  }

  async function whenSynced(signal?: AbortSignal) {
    await connection.whenReady(signal);
    workspace.flush();
  }

  const client: LanguageClient = {
    attach: (store, attachOptions) => attachments.attach(store, attachOptions),
    getStatus: () => connection.status,
    subscribe: connection.statusChanged.add,
    async request<Result>(method: string, params?: unknown, signal?: AbortSignal) {
      await whenSynced(signal);
      return (await connection.request(method, params, signal)) as Result;
    },
    notify: (method, params) => void whenSynced().then(() => connection.notify(method, params), onFault),
    onNotification: (method, listener) => connection.onNotification(method, listener),
    onRequest: (method, handler) => connection.onRequest(method, handler),
    configure(next) {
      settings = next;
      sendSettings();
    },
    didSave(store) {
      for (const { document } of attachments.sessions()) if (document.store === store) document.notifySaved();
    },
    restart: () => connection.restart(),
    stop: () => connection.stop(),
  };
  connections.set(client, connection);
  return client;
}

const connections = /* @__PURE__ */ new WeakMap<LanguageClient, Connection>();

/** The connection behind a client, by which a part finds its session. @internal */
export const connectionOf = (client: LanguageClient) => connections.get(client);
