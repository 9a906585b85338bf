import type { RenameFile, TextDocumentEdit, WorkspaceEdit } from 'vscode-languageserver-protocol';
import { Change } from '../../core.js';
import { listOf, recordOf, textOf } from '../connection/untrusted.js';
import type { LanguageServerMessages } from '../messages.js';
import { Refusal } from '../refusal.js';
import type { Revision, SyncedDocument } from './synced-document.js';
import { narrow, readEdits } from './text-edits.js';
import { uriKey } from './uris.js';
import type { Snapshot, Workspace } from './workspace.js';

type FileChanges = NonNullable<WorkspaceEdit['documentChanges']>;

type DocumentChanges = readonly (readonly [SyncedDocument, Change])[];

/** Thrown to take back the changes of a trial. */
const ROLL_BACK = Symbol();

/** Changes all the documents or none. The batches are nested, so a throw rolls back the earlier ones too. */
function dispatchAll([first, ...rest]: DocumentChanges, refuse: (uri: string) => Error, isTrial?: boolean): void {
  if (!first && isTrial) throw ROLL_BACK;
  if (!first) return;
  const [{ store, uri }, edits] = first;
  store.batch(() => {
    const { doc } = store.getState();
    if (!edits.empty) store.dispatch({ edits: edits.edits(), throughFolds: true });
    if (!edits.empty && store.getState().doc === doc) throw refuse(uri);
    dispatchAll(rest, refuse, isTrial);
  });
}

/** A key for a file or a folder, with which the keys of all that lies within it start. */
const pathKey = (uri: unknown) => uriKey(textOf(uri)).replace(/\/?$/, '/');

/** The document or file that a step starts from, or an empty string. */
function uriOf(step: unknown): string {
  const { textDocument, uri, oldUri } = recordOf(step);
  return textOf(recordOf(textDocument).uri ?? uri ?? oldUri);
}

/** The uris that no longer name the same file or folder after a step. */
function urisReplacedBy(step: unknown): unknown[] {
  const { kind, uri, oldUri, newUri, options } = recordOf<RenameFile & { uri: 0 }>(step);
  const { overwrite, ignoreIfExists } = recordOf(options);
  if (kind === 'rename') return overwrite || !ignoreIfExists ? [oldUri, newUri] : [oldUri];
  return kind === 'delete' || overwrite ? [uri] : [];
}

/**
 * Applies an edit that a server made for the texts in `snapshot`, as one undo step in each open document. If the user
 * has since typed at any place that it touches, nothing is changed. File operations and edits to documents that are not
 * open go to the app. The open documents are edited together, after the file operations that precede their first edit.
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
  const replacedPaths: string[] = [];
  // How many of the app's steps are made before the open documents are edited.
  let leading = 0;
  for (const step of steps) {
    const { textDocument, edits } = recordOf<TextDocumentEdit>(step);
    const { version } = recordOf(textDocument);
    const uri = uriOf(step);
    if (!uri) throw new TypeError('It sent an edit that names no document.');
    // After a file operation, an edit at the uri of an open document may be meant for another file.
    const isReplaced = replacedPaths.some((path) => pathKey(uri).startsWith(path));
    const document = textDocument && !isReplaced ? workspace.find(uri) : undefined;
    if (!document) {
      forApp.push(step);
      replacedPaths.push(...urisReplacedBy(step).filter(textOf).map(pathKey));
      if (!textDocument && planned.size === 0) leading = forApp.length;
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
  const keys = forApp.map(uriOf).map(uriKey);
  if ([...snapshot.keys()].some(({ uri }) => keys.includes(uriKey(uri)) && !workspace.find(uri))) {
    throw new Refusal(messages.stale);
  }

  function editOpenDocuments(isTrial?: boolean): void {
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
    try {
      dispatchAll(moved, (uri) => new Refusal(messages.refused(nameOf(uri))), isTrial);
    } catch (error) {
      if (error !== ROLL_BACK) throw error;
    }
  }

  async function editFiles(fileSteps: unknown[]): Promise<void> {
    const { onEditFiles } = workspace.options;
    const notChanged = messages.filesNotChanged([...new Set(fileSteps.map(uriOf))].map(nameOf));
    if (!onEditFiles) throw new Refusal(notChanged);
    try {
      await onEditFiles(fileSteps as FileChanges);
    } catch (error) {
      throw new Refusal(`${notChanged}. ${(error as Error | undefined)?.message ?? ''}`);
    }
  }

  if (leading > 0 && planned.size > 0) {
    // A file operation cannot be taken back, so first make sure that the documents would accept their edits.
    editOpenDocuments(true);
    await editFiles(forApp.splice(0, leading));
  }
  editOpenDocuments();
  if (forApp.length > 0) await editFiles(forApp);
}
