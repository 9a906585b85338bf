import type { ServerCapabilities } from 'vscode-languageserver-protocol';
import { showNotice, type EditorStore, type FindAndReplace, type Rope, type TextRange } from '../../core.js';
import type { FeatureName, LanguageFeatures } from '../connection/capabilities.js';
import type { Connection } from '../connection/connection.js';
import { Listeners } from '../connection/listeners.js';
import { recordOf } from '../connection/untrusted.js';
import { readRange } from '../documents/positions.js';
import { moveRange, type Revision, type SyncedDocument } from '../documents/synced-document.js';
import type { Snapshot, Workspace } from '../documents/workspace.js';
import { defaultMessages, type LanguageServerMessages } from '../messages.js';
import { Refusal } from '../refusal.js';

export type Capability = keyof ServerCapabilities;

/** What a session can read from a mounted `<LanguageServer>`. */
export interface SessionView {
  readonly messages: LanguageServerMessages;
  readonly search: FindAndReplace | undefined;
  /** The first and the last visible line. */
  lines(): readonly [number, number] | undefined;
}

export interface Answer {
  /** Untrusted. */
  readonly result: unknown;
  /** The text that the positions in `result` refer to. */
  readonly revision: Revision;
  readonly snapshot: Snapshot;
}

export interface SessionContext {
  readonly workspace: Workspace;
  /** The server wants the requests of one method made again. */
  readonly refreshed: Listeners<string>;
  /** Reports an error to the app, without showing it to the user. */
  onFault(error: unknown): void;
}

/** The sessions of a store, one for each client. The latest comes first. */
export const sessionsOf = () => ({ all: [] as readonly Session[], changed: new Listeners() });

/** Tells the parts that a session has come, gone or changed. */
export function announceSessions(store: EditorStore, next = (all: readonly Session[]) => [...all]): void {
  const sessions = store.companion(sessionsOf);
  sessions.all = next(sessions.all);
  sessions.changed.emit();
}

let lastSession = 0;

/** One store attached to one client: what all features share. */
export class Session {
  /** Marks the ranges that this session has put into the store. */
  readonly owner = `language server ${++lastSession}`;
  readonly store: EditorStore;
  readonly workspace: Workspace;
  readonly connection: Connection;
  /** The parts that show it, the last that had the focus first. Without any, it opens no dialog. */
  views: readonly SessionView[] = [];
  readonly scrolled = new Listeners();
  /** The server's diagnostics, by the id of their marker. */
  readonly diagnostics = new Map<number, object>();

  constructor(
    readonly context: SessionContext,
    readonly document: SyncedDocument,
    readonly features: LanguageFeatures,
  ) {
    this.store = document.store;
    this.workspace = context.workspace;
    this.connection = context.workspace.connection;
  }

  get messages(): LanguageServerMessages {
    return this.views[0]?.messages ?? defaultMessages;
  }

  has(feature: FeatureName): boolean {
    return this.features[feature] !== false;
  }

  /** The options of a capability, if the server has it and has this document open. */
  provider(capability: Capability): Readonly<Record<string, unknown>> | undefined {
    const given = this.document.isOpen && this.connection.capabilities?.[capability];
    return given ? recordOf(given) : undefined;
  }

  /**
   * Asks about the present text, which `params` is given. Never call it from within a batch or a store's listener,
   * where the store is ahead of what has been sent.
   */
  async ask(method: string, params: (doc: Rope) => object, signal?: AbortSignal): Promise<Answer> {
    const snapshot = this.workspace.flush();
    const revision = snapshot.get(this.document);
    if (!revision) throw new Refusal(this.messages.notConnected);
    const whole = { textDocument: { uri: this.document.uri }, ...params(revision.doc) };
    return { result: await this.connection.request(method, whole, signal), revision, snapshot };
  }

  /** Returns a function that maps an answer's ranges to the present text. It is valid until the next edit. */
  locator(revision: Revision): (range: unknown) => TextRange | undefined {
    const since = this.document.since(revision);
    return (given) => {
      const range = since && readRange(revision.doc, given);
      return range && (since.empty ? range : moveRange(range, since));
    };
  }

  /** Shows a notice, by default until the next key. */
  tell(message: string, until: 'input' | 'dismiss' = 'input'): void {
    showNotice(this.store, { id: 'languageServer', message: message.slice(0, 1000), until });
  }

  /** Shows a notice that says why the user's command failed. */
  tellFailure(error: unknown): void {
    if (error instanceof Refusal) return this.tell(error.message, 'dismiss');
    this.context.onFault(error);
    const { messages, connection } = this;
    const reason = error instanceof Error ? error.message.split('\n', 1)[0]! : '';
    this.tell(connection.capabilities ? messages.requestFailed(reason) : messages.notConnected, 'dismiss');
  }
}
