import { editorTarget, Rope, showResults, type Extension, type GivenResults } from '../../core.js';
import { positionOf, readRange } from '../documents/positions.js';
import { uriKey } from '../documents/uris.js';
import type { Snapshot } from '../documents/workspace.js';
import { goTo, locate, openDocument, readPlaces, textAsAsked, type Place } from './locations.js';
import { showList } from './prompt.js';
import { nameAt } from './rename.js';
import { serverCommand, type Run } from './server-command.js';
import type { Capability, Session } from './session.js';

/** Lines past this are taken for nonsense, where the text is not there to check them. */
const MAX_LINES = 5_000_000;

async function findPlaces({ session, selection, signal, isAwaited }: Run, method: string, more?: object) {
  const params = (doc: Rope) => ({ position: positionOf(doc, selection.from), ...more });
  const { result, snapshot } = await session.ask(method, params, signal);
  const places = readPlaces(result);
  if (places.length === 0 && isAwaited()) session.tell(session.messages.nothingFound);
  return { places, snapshot };
}

function offerPlaces(session: Session, title: string, places: readonly Place[], snapshot: Snapshot) {
  const choices = places.map((place) => {
    const document = session.workspace.find(place.uri);
    const doc = document && snapshot.get(document)?.doc;
    const { from, to } = doc && place.line < doc.lineCount ? doc.line(place.line) : { from: 0, to: 0 };
    const text = doc?.slice(from, Math.min(to, from + 200)).trim();
    const where = `${session.workspace.pathOf(place.uri).join('/')}:${place.line + 1}`;
    const choose = () => void goTo(session, place, snapshot).catch((error) => session.tellFailure(error));
    return text ? { label: text, detail: where, choose } : { label: where, choose };
  });
  showList(session, 'location-list', title, choices);
}

const jump = (capability: Capability, method: string) =>
  serverCommand({ feature: 'navigation', capability }, async (run) => {
    const { session } = run;
    const { places, snapshot } = await findPlaces(run, `textDocument/${method}`);
    if (!places[0] || !run.isAwaited()) return;
    if (places[1] && session.views[0]) offerPlaces(session, session.messages.locations, places, snapshot);
    else await goTo(session, places[0], snapshot);
  });

export function navigation(): Extension {
  return {
    commands: {
      goToDefinition: jump('definitionProvider', 'definition'),
      goToDeclaration: jump('declarationProvider', 'declaration'),
      goToTypeDefinition: jump('typeDefinitionProvider', 'typeDefinition'),
      goToImplementation: jump('implementationProvider', 'implementation'),
    },
    keys: { F12: 'goToDefinition', 'Mod+F12': 'goToImplementation' },
  };
}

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

async function listReferences(run: Run) {
  const { session, selection, signal } = run;
  const { messages } = session;
  const name = nameAt(session.store.getState(), selection.from) || messages.references;
  const { places, snapshot } = await findPlaces(run, 'textDocument/references', {
    context: { includeDeclaration: true },
  });
  const byDocument = new Map<string, Place[]>();
  for (const place of places) {
    const key = uriKey(place.uri);
    if (byDocument.has(key)) byDocument.get(key)!.push(place);
    else byDocument.set(key, [place]);
  }
  const documents = await Promise.all([...byDocument.values()].map((own) => resultsIn(session, own, snapshot)));
  if (!places[0] || signal.aborted) return;
  const isShown = showResults(session.search, { name, description: messages.references, documents });
  if (!isShown && session.views[0] && run.isAwaited()) offerPlaces(session, messages.references, places, snapshot);
}

export function references(): Extension {
  const findReferences = serverCommand({ feature: 'references', capability: 'referencesProvider' }, listReferences);
  return { commands: { findReferences }, keys: { 'Shift+F12': 'findReferences' } };
}
