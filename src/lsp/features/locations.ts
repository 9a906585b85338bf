import type { Location, LocationLink, Range } from 'vscode-languageserver-protocol';
import type { Change, EditorStore, Rope, TextRange } from '../../core.js';
import { isIndex, recordOf, recordsOf, textOf } from '../connection/untrusted.js';
import { readRange } from '../documents/positions.js';
import type { SyncedDocument } from '../documents/synced-document.js';
import { uriKey } from '../documents/uris.js';
import type { Snapshot } from '../documents/workspace.js';
import type { Session } from './session.js';

/** A place that a server has named. */
export interface Place {
  readonly uri: string;
  readonly line: number;
  /** Untrusted. */
  readonly range: unknown;
}

/** The places in an answer, in any of its three forms, each once. */
export function readPlaces(result: unknown): Place[] {
  const places = new Map<string, Place>();
  for (const given of recordsOf<Location & LocationLink>(result)) {
    const uri = textOf(given.targetUri ?? given.uri);
    const range = given.targetSelectionRange ?? given.range;
    const { line, character } = recordOf(recordOf<Range>(range).start);
    if (uri && isIndex(line) && isIndex(character))
      places.set(`${line} ${character} ${uriKey(uri)}`, { uri, line, range });
  }
  return [...places.values()];
}

/** Where a range of the text that the server had stands now. One whose text is gone shrinks to where it was. */
export function locate(doc: Rope, range: unknown, since?: Change): TextRange | undefined {
  const found = readRange(doc, range);
  if (!found || !since) return found;
  const to = since.mapOffset(found.to, 'before');
  return { from: Math.min(to, since.mapOffset(found.from, 'after')), to };
}

/** The server's text of a document at a request, and the edits since. If the server had none, it is the present text. */
export function textAsAsked(store: EditorStore, snapshot: Snapshot, document?: SyncedDocument) {
  const revision = document?.store === store ? snapshot.get(document) : undefined;
  const since = revision && document!.since(revision);
  return { doc: since ? revision.doc : store.getState().doc, since };
}

/** Has the app show a document, unless it is the session's own, and gives its store. */
export async function openDocument(session: Session, uri: string): Promise<EditorStore | undefined> {
  const { workspace } = session;
  const known = workspace.find(uri);
  if (known === session.document) return session.store;
  const opened = await workspace.options.onOpenDocument?.(known?.uri ?? uri, known?.store);
  return opened || workspace.find(uri)?.store;
}

export async function goTo(session: Session, { uri, line, range }: Place, snapshot: Snapshot, focus = true) {
  const { workspace, messages } = session;
  const store = await openDocument(session, uri);
  if (!store) {
    if (!workspace.options.onOpenDocument) session.tell(messages.notOpen(workspace.pathOf(uri).join('/'), line + 1));
    return;
  }
  store.perform(() => {
    const { doc, since } = textAsAsked(store, snapshot, workspace.find(uri));
    const place = locate(doc, range, since);
    // A place may be a whole declaration, which the next key would replace if it were selected.
    if (place) store.select(place.from, doc.lineAt(readRange(doc, range)!.to) > line ? place.from : place.to);
    if (focus) store.focus();
  });
}
