import type { WorkspaceEdit } from 'vscode-languageserver-protocol';
import type { EditorStore } from '../../core.js';
import type { Connection } from '../connection/connection.js';
import { Listeners } from '../connection/listeners.js';
import { SyncedDocument, type Revision } from './synced-document.js';
import { pathOf, uriKey } from './uris.js';

/** How the client reaches the documents that only the app knows of. */
export interface WorkspaceOptions {
  /** The folder of the project, such as `file:///app`. */
  readonly rootUri?: string | null;
  /**
   * The user is going to a place in another document. Show it, opening it first if need be, and return its store. The
   * client then selects the place. `store` is given for a document that is attached.
   */
  onOpenDocument?(uri: string, store: EditorStore | undefined): EditorStore | void | PromiseLike<EditorStore | void>;
  /** The text of a document that is not attached, for the lines in a list of references. */
  readDocument?(uri: string): string | undefined | PromiseLike<string | undefined>;
  /**
   * Makes the part of a workspace edit that the client cannot: edits to documents that are not attached, and files to
   * create, rename or delete, in order. It is called before the attached documents are edited, after that, or both.
   * Throw if it fails.
   */
  onEditFiles?(changes: NonNullable<WorkspaceEdit['documentChanges']>): unknown;
  /** A longer text is not sent. Nor is a paged file. @default 20,000,000 */
  readonly maxDocumentLength?: number;
}

/** What the server had of each document at one moment. */
export type Snapshot = Map<SyncedDocument, Revision>;

/** The documents that are open on one connection. */
export class Workspace {
  /** An edit to any of them has been sent. */
  readonly edited = new Listeners();
  /** What the server had when each of its running commands began. */
  readonly commands = new Set<Snapshot>();
  readonly #documents = new Map<string, SyncedDocument>();
  #lastVersion = 0;

  constructor(
    readonly connection: Connection,
    readonly options: WorkspaceOptions,
  ) {}

  find(uri: unknown): SyncedDocument | undefined {
    return typeof uri === 'string' ? this.#documents.get(uriKey(uri)) : undefined;
  }

  pathOf(uri: string): string[] {
    return pathOf(uri, this.options.rootUri);
  }

  open(store: EditorStore, uri: string, languageId: string): SyncedDocument {
    const context = {
      connection: this.connection,
      maxLength: this.options.maxDocumentLength ?? 20_000_000,
      firstVersion: () => this.#lastVersion + 1,
      onSent: (version: number, isEdit: boolean) => {
        this.#lastVersion = Math.max(this.#lastVersion, version);
        if (isEdit) this.edited.emit();
      },
    };
    const document = new SyncedDocument(context, store, uri, languageId);
    this.#documents.set(uriKey(uri), document);
    return document;
  }

  close(document: SyncedDocument): void {
    this.#documents.delete(uriKey(document.uri));
    document.close();
  }

  /** Sends all the edits that wait, since an answer about one document may depend on any other. */
  flush(): Snapshot {
    for (const document of this.#documents.values()) document.flush();
    return this.sent();
  }

  sent(): Snapshot {
    return new Map([...this.#documents.values()].flatMap((each) => (each.sent ? [[each, each.sent] as const] : [])));
  }
}
