import { editorTarget, Rope, searchOf, showResults, type GivenResults } from '../../core.js';
import { readRange } from '../documents/positions.js';
import { uriKey } from '../documents/uris.js';
import type { Snapshot } from '../documents/workspace.js';
import { goTo, locate, openDocument, textAsAsked, type Place } from './locations.js';
import type { Session } from './session.js';

/** Where a document's text is not available, a higher line number is treated as invalid. */
const MAX_LINES = 5_000_000;

type Listed = GivenResults['documents'][number];

/** The places in one document, as results. */
async function resultsIn(session: Session, places: readonly Place[], snapshot: Snapshot): Promise<Listed> {
  const { workspace } = session;
  const { uri } = places[0]!;
  const folders = workspace.pathOf(uri);
  const name = folders.pop()!;
  const synced = workspace.find(uri);
  const fail = (error: unknown) => session.tellFailure(error);
  if (synced && !synced.isTooLarge) {
    const own = (await editorTarget(synced.store, { name }).documents())[0]!;
    const content = await own.read();
    const { doc, since } = textAsAsked(synced.store, snapshot, synced);
    const select: typeof own.select = (...place) => openDocument(session, uri).then(() => own.select!(...place), fail);
    const isCurrent = content.text === synced.store.getState().doc;
    const ranges = isCurrent ? places.flatMap(({ range }) => locate(doc, range, since) ?? []) : [];
    return { document: { ...own, folders, select }, content, ranges };
  }
  const text = await (async () => workspace.options.readDocument?.(uri))().catch(session.context.onFault);
  // Without the text, the tree shows only the number of each line.
  const lastLine = places.reduce((last, { line }) => (line < MAX_LINES ? Math.max(last, line) : last), 0);
  const doc = Rope.from(typeof text === 'string' ? text : '\n'.repeat(lastLine));
  const located = places.flatMap((place) => {
    const range = readRange(doc, place.range);
    return range ? { ...range, place } : [];
  });
  const select: Listed['document']['select'] = ({ from }, { focus }) =>
    goTo(session, located.find((range) => range.from === from)!.place, snapshot, focus).catch(fail);
  const content = { text: doc };
  return { document: { id: uri, name, folders, read: () => content, select }, content, ranges: located };
}

/** Lists places in the result tree. Gives whether there is one to show them. */
export async function showReferences(
  session: Session,
  name: string,
  places: readonly Place[],
  snapshot: Snapshot,
  signal: AbortSignal,
) {
  const byDocument = new Map<string, Place[]>();
  for (const place of places) {
    const key = uriKey(place.uri);
    if (byDocument.has(key)) byDocument.get(key)!.push(place);
    else byDocument.set(key, [place]);
  }
  const documents = await Promise.all([...byDocument.values()].map((own) => resultsIn(session, own, snapshot)));
  const search = session.views[0]?.search ?? searchOf(session.store);
  return signal.aborted || showResults(search, { name, description: session.messages.references, documents });
}
