import type { TextDocumentEdit, WorkspaceEdit } from 'vscode-languageserver-protocol';
import { Change } from '../../core.js';
import { listOf, recordOf, textOf } from '../connection/untrusted.js';
import type { LanguageServerMessages } from '../messages.js';
import { Refusal } from '../refusal.js';
import type { Revision, SyncedDocument } from './synced-document.js';
import { narrow, readEdits } from './text-edits.js';
import { uriKey } from './uris.js';
import type { Snapshot, Workspace } from './workspace.js';

type FileChanges = NonNullable<WorkspaceEdit['documentChanges']>;

/** Changes all the documents or none. The batches are nested, so a throw rolls back the earlier ones too. */
function dispatchAll(changes: readonly (readonly [SyncedDocument, Change])[], refuse: (uri: string) => Error): void {
  const [first, ...rest] = changes;
  if (!first) return;
  const [{ store, uri }, edits] = first;
  store.batch(() => {
    const { doc } = store.getState();
    if (!edits.empty) store.dispatch({ edits: edits.edits(), throughFolds: true });
    if (!edits.empty && store.getState().doc === doc) throw refuse(uri);
    dispatchAll(rest, refuse);
  });
}

/**
 * Applies an edit that a server made for the texts in `snapshot`, as one undo step in each open document. If the user
 * has since typed at any place that it touches, nothing is changed. File operations and edits to
 * documents that are not open go to the app.
 */
export async function applyWorkspaceEdit(
  workspace: Workspace,
  edit: unknown,
  snapshot: Snapshot,
  messages: LanguageServerMessages,
): Promise<void> {
  const { changes, documentChanges } = recordOf<WorkspaceEdit>(edit);
  const steps = documentChanges
    ? listOf(documentChanges)
    : Object.entries(recordOf(changes)).map(([uri, edits]) => ({ textDocument: { uri, version: null }, edits }));
  const planned = new Map<SyncedDocument, { revision: Revision; change: Change }>();
  const forApp: unknown[] = [];
  const uris = new Set<string>();
  for (const step of steps) {
    const { textDocument, edits, uri: file, oldUri } = recordOf<TextDocumentEdit & { uri: 0; oldUri: 0 }>(step);
    const { uri = file ?? oldUri, version } = recordOf(textDocument);
    if (!textOf(uri)) throw new TypeError('It sent an edit that names no document.');
    const document = textDocument ? workspace.find(uri) : undefined;
    if (!document) {
      forApp.push(step);
      uris.add(textOf(uri));
      continue;
    }
    // A later step for the same document is in positions of the text that the earlier ones gave.
    const earlier = planned.get(document);
    const named = typeof version === 'number' && version > 0;
    const revision = earlier?.revision ?? (named ? document.revision(version) : snapshot.get(document));
    if (!revision) throw new Refusal(document.isTooLarge ? messages.refused(nameOf(document.uri)) : messages.stale);
    const doc = earlier?.change.after ?? revision.doc;
    const change = Change.of(doc, readEdits(doc, edits, document.store.getState().lineBreak));
    planned.set(document, { revision, change: earlier?.change.compose(change) ?? change });
  }

  function nameOf(uri: string) {
    return workspace.pathOf(uri).join('/');
  }

  // Edits for a document that has since been closed refer to its last text, which may never have been saved.
  const keys = [...uris].map(uriKey);
  if ([...snapshot.keys()].some(({ uri }) => keys.includes(uriKey(uri)) && !workspace.find(uri))) {
    throw new Refusal(messages.stale);
  }
  const moved = [...planned].map(([document, { revision, change }]) => {
    const since = document.since(revision);
    if (!since || [...change.sections()].some(({ from, to }) => since.touches(from, to))) {
      throw new Refusal(messages.stale);
    }
    const edits = narrow(change)
      .edits()
      .map(({ from, to, insert }) => ({ from: since.mapOffset(from), to: since.mapOffset(to), insert }));
    return [document, Change.of(since.after, edits)] as const;
  });
  dispatchAll(moved, (uri) => new Refusal(messages.refused(nameOf(uri))));

  if (forApp.length === 0) return;
  const { onEditFiles } = workspace.options;
  const notChanged = messages.filesNotChanged([...uris].map(nameOf));
  if (!onEditFiles) throw new Refusal(notChanged);
  try {
    await onEditFiles(forApp as FileChanges);
  } catch (error) {
    throw new Refusal(`${notChanged}. ${(error as Error | undefined)?.message ?? ''}`);
  }
}
