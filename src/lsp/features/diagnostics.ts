import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import { createPause, markerKind, type EditorState, type Extension, type TextRange } from '../../core.js';
import { endAll } from '../connection/listeners.js';
import { listOf, recordOf, recordsOf, textOf, type Untrusted } from '../connection/untrusted.js';
import { readRange } from '../documents/positions.js';
import { moveRange, type Revision } from '../documents/synced-document.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import type { Session } from './session.js';

const MARKER_TYPES = ['error', 'error', 'warning', 'info', 'info'];
const TAG_CLASSES = ['', 'rw-unnecessary', 'rw-deprecated'];

/** Later ones are left out. */
const MAX_DIAGNOSTICS = 100_000;

type Read = TextRange & { type: string; message: string; owner: string; diagnostic: Untrusted<Diagnostic> };

/** The markers of one way of getting diagnostics. A server may push some and have others pulled. */
function createMarkers(session: Session, owner: string) {
  const { store, document, diagnostics } = session;
  let ids: readonly number[] = [];
  let latest: object | undefined;

  function set(wanted: readonly Read[]) {
    store.batch(() => {
      for (const id of ids) diagnostics.delete(id);
      ids = replaceRanges(store, markerKind, {
        wanted,
        isOwn: (marker) => marker.owner === owner,
        isSame: (marker, { type, message }) => marker.message === message && marker.type === type,
      });
      ids.forEach((id, index) => diagnostics.set(id, wanted[index]!.diagnostic));
    });
  }

  return {
    async show(revision: Revision, items: readonly unknown[]) {
      const own = (latest = {});
      const pause = createPause();
      const read: Read[] = [];
      for (const diagnostic of recordsOf<Diagnostic>(items.slice(0, MAX_DIAGNOSTICS))) {
        const { severity, message } = diagnostic;
        const range = readRange(revision.doc, diagnostic.range);
        const type = (typeof severity === 'number' && MARKER_TYPES[severity]) || 'error';
        if (range)
          read.push({ ...range, type, message: textOf(recordOf(message).value ?? message), owner, diagnostic });
        if (read.length % 500 === 499) await pause();
        if (own !== latest) return;
      }
      if (read.length > 1000) await new Promise((resolve) => setTimeout(resolve));
      const since = own === latest && document.since(revision);
      if (!since) return;
      const move = (marker: Read, range = moveRange(marker, since)) => (range ? { ...marker, ...range } : []);
      set(since.empty ? read : read.flatMap((marker) => move(marker)));
    },
    clear() {
      latest = undefined;
      for (const id of ids) diagnostics.delete(id);
      ids = [];
      store.markers.clear((marker) => marker.owner === owner);
    },
  };
}

/** Diagnostics as markers. Unused code is faded, and deprecated code struck through. */
export function diagnostics(session: Session): Extension {
  const { document, workspace, connection, context } = session;
  const pushed = createMarkers(session, session.owner);
  const pulled = createMarkers(session, `${session.owner}, pulled`);
  let previousResultId: string | undefined;
  let pulledItems: readonly unknown[] = [];

  function onPublish(params: unknown) {
    const { uri, version, diagnostics: items } = recordOf<PublishDiagnosticsParams>(params);
    if (workspace.find(uri) !== document || !Array.isArray(items)) return;
    // A server that names no version is taken to mean the last.
    const revision = typeof version === 'number' ? document.revision(version) : document.sent;
    if (revision) pushed.show(revision, items).catch(context.onFault);
  }

  async function pull(signal: AbortSignal) {
    const { identifier } = session.provider('diagnosticProvider')!;
    const params = () => ({ identifier, previousResultId });
    const { result, revision } = await session.ask('textDocument/diagnostic', params, signal);
    const { kind, items, resultId } = recordOf(result);
    previousResultId = textOf(resultId) || undefined;
    if (kind !== 'unchanged') pulledItems = listOf(items);
    await pulled.show(revision, pulledItems);
  }

  function decorations(state: EditorState, from: number, to: number) {
    return markerKind.between(state, from, to, 2000).flatMap(({ id, from, to }) => {
      const [tag] = listOf(recordOf(session.diagnostics.get(id)).tags);
      const className = typeof tag === 'number' && from < to && TAG_CLASSES[tag];
      return className ? { from, to, className, resizes: false } : [];
    });
  }

  return {
    decorations,
    start: () =>
      endAll(
        connection.onNotification('textDocument/publishDiagnostics', onPublish),
        document.reset.add(pushed.clear),
        pushed.clear,
        keepFresh(session, {
          capability: 'diagnosticProvider',
          refresh: 'workspace/diagnostic/refresh',
          delay: 250,
          dependsOnOthers: () => !!session.provider('diagnosticProvider')?.interFileDependencies,
          update: pull,
          clear() {
            [previousResultId, pulledItems] = [undefined, []];
            pulled.clear();
          },
        }),
      ),
  };
}
