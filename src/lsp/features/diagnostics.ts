import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver-protocol';
import { markerKind, type EditorState, type Extension, type TextRange } from '../../core.js';
import { nextTimer } from '../connection/next-timer.js';
import { endAll } from '../connection/listeners.js';
import { listOf, recordOf, recordsOf, textOf, type Untrusted } from '../connection/untrusted.js';
import { readRange } from '../documents/positions.js';
import { moveRange, type Revision } from '../documents/synced-document.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import type { Session } from './session.js';

const MARKER_TYPES = ['error', 'error', 'warning', 'info', 'info'];
const TAG_CLASSES = ['', 'rw-unnecessary', 'rw-deprecated'];

/** Diagnostics beyond this number are left out. */
const MAX_DIAGNOSTICS = 100_000;
/** The number of diagnostics that one task handles. */
const SLICE = 1000;

type Read = TextRange & { type: string; message: string; owner: string; diagnostic: Untrusted<Diagnostic> };

/** The markers of one way of getting diagnostics. A server may push some and have others pulled. */
function createMarkers(session: Session, owner: string) {
  const { store, document, diagnostics } = session;
  /** The markers whose diagnostics the session knows. */
  const known = new Set<number>();
  let latest: object | undefined;

  function forgetAllBut(kept?: ReadonlySet<number>) {
    for (const id of known) if (!kept?.has(id) && known.delete(id)) diagnostics.delete(id);
  }

  /** Replaces the markers that start within a part of the present text. */
  function replace(wanted: readonly Read[], within: TextRange, fresh: Set<number>) {
    const isInside = (from: number) => from >= within.from && from < within.to;
    store.batch(() => {
      const ids = replaceRanges(store, markerKind, {
        wanted,
        within,
        isOwn: (marker) => marker.owner === owner && isInside(marker.from) && !fresh.has(marker.id),
        isSame: (marker, { type, message }) => marker.message === message && marker.type === type,
      });
      ids.forEach((id, index) => {
        fresh.add(id);
        known.add(id);
        diagnostics.set(id, wanted[index]!.diagnostic);
      });
    });
  }

  return {
    /** A long list is read and shown over several tasks, between which the user may type and a later list may come. */
    async show(revision: Revision, items: readonly unknown[]) {
      const own = (latest = {});
      const read: Read[] = [];
      for (let at = 0; at < Math.min(items.length, MAX_DIAGNOSTICS); at += SLICE) {
        if (items.length > SLICE) await nextTimer();
        if (own !== latest) return;
        for (const diagnostic of recordsOf<Diagnostic>(items.slice(at, at + SLICE))) {
          const { severity, message } = diagnostic;
          const range = readRange(revision.doc, diagnostic.range);
          const type = (typeof severity === 'number' && MARKER_TYPES[severity]) || 'error';
          if (range)
            read.push({ ...range, type, message: textOf(recordOf(message).value ?? message), owner, diagnostic });
        }
      }
      read.sort((a, b) => a.from - b.from);
      const fresh = new Set<number>();
      for (let at = 0; at === 0 || at < read.length; at += SLICE) {
        if (read.length > SLICE) await nextTimer();
        const since = own === latest && document.since(revision);
        if (!since) return;
        const next = read[at + SLICE];
        const from = at === 0 ? 0 : since.mapOffset(read[at]!.from);
        const wanted = read.slice(at, at + SLICE).flatMap((marker) => {
          const range = moveRange(marker, since);
          return range ? { ...marker, ...range } : [];
        });
        replace(wanted, { from, to: next ? since.mapOffset(next.from) : since.after.length + 1 }, fresh);
      }
      forgetAllBut(fresh);
    },
    clear() {
      latest = undefined;
      forgetAllBut();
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
    // A server that names no version is assumed to mean the last text that was sent.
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
    return markerKind
      .tree(state)
      .between(from, to, 2000)
      .flatMap(({ id, from, to }) => {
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
