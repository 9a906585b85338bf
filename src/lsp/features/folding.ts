import type { FoldingRange } from 'vscode-languageserver-protocol';
import { foldSpanKind, type Extension, type Rope, type TextRange } from '../../core.js';
import { isIndex, recordsOf } from '../connection/untrusted.js';
import { moveRange } from '../documents/synced-document.js';
import { keepFresh } from './keep-fresh.js';
import { replaceRanges } from './replace-ranges.js';
import { sessionFor } from './server-command.js';
import type { Session } from './session.js';

/** A longer document keeps the spans of its language, which cost only what is in view. */
const MAX_LINES = 20_000;

function spanOf(doc: Rope, startLine: unknown, endLine: unknown): TextRange | undefined {
  if (!isIndex(startLine) || !isIndex(endLine) || endLine <= startLine || endLine >= doc.lineCount) return undefined;
  const from = doc.lineEnd(startLine);
  const to = doc.lineEnd(endLine);
  if (endLine + 1 === doc.lineCount || !/[([{]/.test(doc.slice(Math.max(0, from - 1), from))) return { from, to };
  // The closing bracket joins the row, as it does with the language's own spans.
  const next = doc.lineStart(endLine + 1);
  const indentation = /^[ \t]*(?=[)\]}])/.exec(doc.slice(next, Math.min(doc.length, next + 200)));
  return { from, to: indentation ? next + indentation[0].length : to };
}

/** The server's folding ranges, in place of the spans of the language. */
export function folding(session: Session): Extension {
  const { store, document } = session;
  /** The ids of all the spans that this session has added. The app and other servers may have spans in the store too. */
  const ids = new Set<number>();
  const isOwn = ({ id }: { id: number }) => ids.has(id);

  function clear() {
    if (ids.size > 0) store.ranges(foldSpanKind).clear(isOwn);
    ids.clear();
  }

  async function update(signal: AbortSignal) {
    const isChosen = sessionFor(store, 'folding', 'foldingRangeProvider') === session;
    if (!isChosen || store.getState().doc.lineCount > MAX_LINES) return clear();
    const { result, revision } = await session.ask('textDocument/foldingRange', () => ({}), signal);
    const since = document.since(revision);
    if (!since) return;
    const wanted = recordsOf<FoldingRange>(result)
      .slice(0, MAX_LINES)
      .flatMap(({ startLine, endLine }) => {
        const span = spanOf(revision.doc, startLine, endLine);
        return (span && moveRange(span, since)) ?? [];
      });
    for (const id of replaceRanges(store, foldSpanKind, { wanted, isOwn, isSame: () => true })) ids.add(id);
  }

  const refresh = 'workspace/foldingRange/refresh';
  return {
    start: () => keepFresh(session, { capability: 'foldingRangeProvider', refresh, delay: 600, update, clear }),
  };
}
