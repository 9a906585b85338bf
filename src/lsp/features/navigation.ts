import type { Extension } from '../../core.js';
import { paramsAt } from '../documents/positions.js';
import type { Snapshot } from '../documents/workspace.js';
import { goTo, readPlaces, type Place } from './locations.js';
import { showList } from './prompt.js';
import { nameAt } from './rename.js';
import { serverCommand, type Run } from './server-command.js';
import type { Capability, Session } from './session.js';

async function findPlaces({ session, selection, signal, isAwaited }: Run, method: string, more?: object) {
  const { result, snapshot } = await session.ask(method, paramsAt(selection().from, more), signal);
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

async function listReferences(run: Run) {
  const { session, selection, signal } = run;
  const { messages } = session;
  const name = nameAt(session.store.getState(), selection().from) || messages.references;
  const { places, snapshot } = await findPlaces(run, 'textDocument/references', {
    context: { includeDeclaration: true },
  });
  if (!places[0]) return;
  const { showReferences } = await import('./reference-results.js');
  const isShown = await showReferences(session, name, places, snapshot, signal);
  if (!isShown && session.views[0] && run.isAwaited()) offerPlaces(session, messages.references, places, snapshot);
}

export function references(): Extension {
  const findReferences = serverCommand({ feature: 'references', capability: 'referencesProvider' }, listReferences);
  return { commands: { findReferences }, keys: { 'Shift+F12': 'findReferences' } };
}
