import type { TextDocumentSyncOptions } from 'vscode-languageserver-protocol';
import {
  Change,
  markerKind,
  onLeaveDocument,
  type EditorStore,
  type EditorUpdate,
  type Rope,
  type TextRange,
} from '../../core.js';
import type { Connection } from '../connection/connection.js';
import { endAll, Listeners } from '../connection/listeners.js';
import { isRecord, recordOf } from '../connection/untrusted.js';
import { contentChanges } from './content-changes.js';

/** A text that the server was given. */
export interface Revision {
  readonly doc: Rope;
  readonly version: number;
}

export interface SyncContext {
  readonly connection: Connection;
  readonly maxLength: number;
  /** Versions rise across documents, so a late message about a closed document cannot match a later one. */
  firstVersion(): number;
  /** Called with each version that is sent. */
  onSent(version: number, isEdit: boolean): void;
}

/** Edits are sent after this pause in typing, and at the latest after the longer time. A request sends them at once. */
const PAUSE_MILLISECONDS = 150;
const MAX_WAIT_MILLISECONDS = 1000;

/** An answer about a text that is more versions old than this is dropped. */
const MAX_REVISIONS = 200;

const [SYNC_NONE, SYNC_INCREMENTAL] = [0, 2];

/** Where a range stands after a change, or `undefined` if its text is gone. */
export function moveRange(range: TextRange, change: Change): TextRange | undefined {
  return change.touches(range.from, range.to)
    ? markerKind.relocate(range, change)
    : { from: change.mapOffset(range.from), to: change.mapOffset(range.to) };
}

/** Keeps the server's copy of a store's text up to date, and knows the edits made since each version. */
export class SyncedDocument {
  /** The server has opened or closed the document. Its earlier answers no longer apply. */
  readonly reset = new Listeners();
  /** Oldest first, each with the change that led to it. Empty while the document is not open. */
  #revisions: (Revision & { readonly change?: Change })[] = [];
  #unsent: Change | undefined;
  #isOpening = false;
  #sendBy = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #stop: () => void;

  constructor(
    private readonly context: SyncContext,
    readonly store: EditorStore,
    readonly uri: string,
    readonly languageId: string,
  ) {
    this.#stop = endAll(
      store.subscribe((update) => this.#follow(update)),
      onLeaveDocument(store, () => this.#forget()),
      context.connection.readyChanged.add(() => this.#reopen()),
    );
    this.#reopen();
  }

  /** The last text that was sent, while the server has the document open. */
  get sent(): Revision | undefined {
    return this.#revisions.at(-1);
  }

  /** Whether the server has the document, or will have it before any request. */
  get isOpen(): boolean {
    return this.#isOpening || !!this.sent;
  }

  /** Whether the text is kept from the server, as that of a paged file is. */
  get isTooLarge(): boolean {
    const { doc, growing } = this.store.getState();
    return doc.paged || !!growing || doc.length > this.context.maxLength;
  }

  revision(version: number): Revision | undefined {
    return this.#revisions.find((revision) => revision.version === version);
  }

  /** The edits from a revision to the present text, or `undefined` if they are no longer known. */
  since(revision: Revision | undefined): Change | undefined {
    const index = this.#revisions.indexOf(revision!);
    if (index < 0) return undefined;
    const changes = [...this.#revisions.slice(index + 1).map(({ change }) => change), this.#unsent];
    return changes.reduce<Change>((all, next) => (next ? all.compose(next) : all), Change.of(revision!.doc, []));
  }

  /** Sends the edits that wait. */
  flush(): void {
    this.#open();
    const change = this.#unsent;
    clearTimeout(this.#timer);
    this.#timer = this.#unsent = undefined;
    if (!change) return;
    const { connection } = this.context;
    const { after: doc } = change;
    const version = this.sent!.version + 1;
    const sync = connection.capabilities?.textDocumentSync;
    const kind = isRecord(sync) ? sync.change : sync;
    const textDocument = { uri: this.uri, version };
    if (change.empty) return void (this.#unsent = change);
    this.#revisions = [...this.#revisions.slice(1 - MAX_REVISIONS), { doc, version, change }];
    if (kind === SYNC_NONE) {
      // A server that takes no changes still takes a new document.
      this.#sendClose();
      this.#sendOpen();
    } else {
      const changes = kind === SYNC_INCREMENTAL ? contentChanges(change) : [{ text: doc.toString() }];
      connection.notify('textDocument/didChange', { textDocument, contentChanges: changes });
    }
    this.context.onSent(version, true);
  }

  notifySaved(): void {
    const { connection } = this.context;
    const sync = connection.capabilities?.textDocumentSync;
    const save = isRecord(sync) ? (sync as TextDocumentSyncOptions).save : sync;
    this.flush();
    if (!save || !this.sent) return;
    const text = recordOf(save).includeText ? this.sent.doc.toString() : undefined;
    connection.notify('textDocument/didSave', { textDocument: { uri: this.uri }, text });
  }

  close(): void {
    this.#stop();
    this.#forget();
  }

  #follow({ state, previous, change }: EditorUpdate): void {
    if (state.doc === previous.doc && state.growing === previous.growing && state.documentId === previous.documentId) {
      return;
    }
    const known = this.#unsent?.after ?? this.sent?.doc;
    if (!change || known !== change.before || this.isTooLarge) return this.#reopen();
    this.#unsent = this.#unsent?.compose(change) ?? change;
    if (!this.#timer) this.#sendBy = Date.now() + MAX_WAIT_MILLISECONDS;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), Math.min(PAUSE_MILLISECONDS, this.#sendBy - Date.now()));
  }

  /** Opens in a microtask, because an app that switches files sets the new text and the new URI one after the other. */
  #reopen(): void {
    this.#forget();
    this.#isOpening = !!this.context.connection.capabilities && !this.isTooLarge;
    if (this.#isOpening) queueMicrotask(() => this.#open());
  }

  #open(): void {
    if (!this.#isOpening) return;
    this.#isOpening = false;
    this.#revisions = [{ doc: this.store.getState().doc, version: this.context.firstVersion() }];
    this.#sendOpen();
    this.context.onSent(this.sent!.version, false);
    this.reset.emit();
  }

  #forget(): void {
    const wasOpen = !!this.sent;
    clearTimeout(this.#timer);
    this.#timer = this.#unsent = undefined;
    this.#isOpening = false;
    this.#revisions = [];
    if (!wasOpen) return;
    this.#sendClose();
    this.reset.emit();
  }

  #sendOpen(): void {
    const { uri, languageId, sent } = this;
    const textDocument = { uri, languageId, version: sent!.version, text: sent!.doc.toString() };
    this.context.connection.notify('textDocument/didOpen', { textDocument });
  }

  #sendClose(): void {
    this.context.connection.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}
