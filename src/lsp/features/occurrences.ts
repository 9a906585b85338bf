import type { DocumentHighlight } from 'vscode-languageserver-protocol';
import { defineRangeKind, type EditorUpdate, type Extension } from '../../core.js';
import { endAll } from '../connection/listeners.js';
import { recordsOf } from '../connection/untrusted.js';
import { paramsAt } from '../documents/positions.js';
import { sessionFor } from './server-command.js';
import type { Session } from './session.js';

const REST_MILLISECONDS = 150;
const MAX_OCCURRENCES = 10_000;

const ATTRIBUTES = {
  read: { 'data-part': 'occurrence', 'data-access': 'read' },
  write: { 'data-part': 'occurrence', 'data-access': 'write' },
};

const occurrenceKind = /* @__PURE__ */ defineRangeKind<{ owner: string; access: 'read' | 'write' }>({
  accept: ({ owner, access }) => ({ owner, access }),
});

/** Marks the other uses of the symbol that the caret rests on. Typing removes the marks and sends no request. */
export function occurrences(session: Session): Extension {
  const { store, owner } = session;
  const ranges = store.ranges(occurrenceKind);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let request: AbortController | undefined;
  let isShown = false;

  function clear() {
    clearTimeout(timer);
    request?.abort();
    request = undefined;
    if (isShown) ranges.clear((range) => range.owner === owner);
    isShown = false;
  }

  async function show() {
    if (sessionFor(store, 'occurrences', 'documentHighlightProvider') !== session || !session.document.sent) return;
    const { signal } = (request = new AbortController());
    const params = paramsAt(store.getState().selection.main.from);
    try {
      const { result, revision } = await session.ask('textDocument/documentHighlight', params, signal);
      const locate = session.locator(revision);
      const found = recordsOf<DocumentHighlight>(result)
        .slice(0, MAX_OCCURRENCES)
        .flatMap(({ range, kind }) => {
          const place = locate(range);
          return place && place.from < place.to
            ? { ...place, owner, access: kind === 3 ? ('write' as const) : ('read' as const) }
            : [];
        });
      if (signal.aborted || found.length === 0) return;
      isShown = true;
      ranges.add(found);
    } catch (error) {
      if (!signal.aborted) session.context.onFault(error);
    }
  }

  function follow({ state, previous, change }: EditorUpdate) {
    if (change) return clear();
    if (state.selection === previous.selection) return;
    const { from, to } = state.selection.main;
    if (isShown && ranges.between(from, from).some((range) => range.to >= to)) return;
    clear();
    if (from === to && session.views.length > 0) timer = setTimeout(show, REST_MILLISECONDS);
  }

  return {
    decorations: (state, from, to) =>
      occurrenceKind
        .between(state, from, to)
        .filter((range) => range.owner === owner)
        .map(({ from, to, access }) => ({
          from,
          to,
          className: 'rw-occurrence',
          resizes: false,
          attributes: ATTRIBUTES[access],
        })),
    start: () => endAll(store.subscribe(follow), session.document.reset.add(clear), clear),
  };
}
