import { compileLineQuery, type LineQuery, type LineRules } from '../../search/lines/line-query.js';
import { throwIfAborted } from '../../tasks/time-slices.js';
import { ifLoaded } from '../../text/page.js';
import { requestScroll } from '../editing/transaction.js';
import { hideLines } from '../rows/hidden-lines.js';
import type { EditorUpdate } from '../store/dispatcher.js';
import type { Extension } from '../store/extension.js';
import { onLeaveDocument } from '../store/stash.js';
import type { EditorStore } from '../store/store-types.js';
import { filterField, type FilterStatus } from './filter-status.js';
import { FILTERED, LineFilter } from './line-filter.js';
import { loadedShownParts, spareHiddenLines } from './shown-text.js';

export interface FilterOptions {
  /** How many lines to show above and below each matching one. @default 0 */
  readonly context?: number;
  /** Stops the filter while it is running. The lines that it has found stay. */
  readonly signal?: AbortSignal;
}

const MATCH_TINT = { background: 'var(--rw-hover)' };

/** A store's companion. `end` stops the current filter, and leaves its lines hidden. */
const currentOf = (): { end?: () => void } => ({});

/**
 * Shows only the lines that match, as they are found, or all lines again if the query has no terms. It resolves when
 * the whole document has been matched. The filter stays, and takes in edits, appended lines and other documents.
 * A call that is cancelled, or that a later one overtakes, rejects with an `AbortError`.
 */
export function filterLines(
  store: EditorStore,
  query?: string | LineQuery | null,
  { context = 0, signal }: FilterOptions = {},
): Promise<FilterStatus | undefined> {
  const result = new Promise<FilterStatus | undefined>((resolve, reject) => {
    if (!Number.isInteger(context) || context < 0) {
      throw new RangeError(`context must be a whole number of lines, not ${context}.`);
    }
    throwIfAborted(signal);
    const given = typeof query === 'string' ? { text: query } : (query ?? {});
    const rules = compileLineQuery(given);
    const current = store.companion(currentOf);
    store.batch(() => {
      const wasFiltered = !!current.end;
      current.end?.();
      current.end = rules && startFilter(store, { query: given, context, rules, signal, resolve, reject });
      if (!rules && wasFiltered) showAllLines(store);
    });
    if (!rules) resolve(undefined);
  });
  // A caller that filters at each key need not catch every call that the next one overtakes.
  const heeded: typeof result = result.catch((error: unknown) => {
    if ((error as Error | undefined)?.name === 'AbortError') heeded.catch(() => {});
    throw error;
  });
  return heeded;
}

function showAllLines(store: EditorStore): void {
  hideLines(store, FILTERED, []);
  store.set(filterField, undefined);
  // A caret at the very start was never placed, and is no reason to leave the rows that are being read or followed.
  if (store.getState().selection.main.head > 0) store.update((state) => requestScroll(state, { align: 'center' }));
}

interface FilterCall extends Pick<FilterStatus, 'query' | 'context'> {
  readonly rules: LineRules;
  readonly signal: AbortSignal | undefined;
  resolve(status: FilterStatus | undefined): void;
  reject(error: unknown): void;
}

function startFilter(store: EditorStore, { query, context, rules, signal, resolve, reject }: FilterCall): () => void {
  let controller = new AbortController();
  let filter: LineFilter | undefined;
  const statusNow = () => filterField.read(store.getState())!;

  function halt(status: 'cancelled' | 'failed', error: unknown): void {
    controller.abort(error);
    if (!filter?.hasPainted) hideLines(store, FILTERED, []);
    store.set(filterField, { ...statusNow(), status, error: status === 'failed' ? (error as Error) : undefined });
    reject(error);
  }

  function restart(): void {
    controller.abort();
    filter = undefined;
    const own = (controller = new AbortController()).signal;
    const fail = (error: unknown) => own.aborted || halt('failed', error);
    store.set(filterField, { query, context, status: 'running', count: 0, progress: 0 });
    // By then listeners have heard of every edit, so the filter starts from the text that they know.
    queueMicrotask(() => {
      if (own.aborted) return;
      const { language, growing } = store.getState();
      filter = new LineFilter(store, { ...rules, ignored: language.hiddenText }, context, own);
      filter.run(() => resolve(statusNow())).catch(fail);
      if (growing) store.whenIndexed().catch(fail);
    });
  }

  function onUpdate(update: EditorUpdate): void {
    const { state, previous } = update;
    if (state.documentId !== previous.documentId || state.language.hiddenText !== previous.language.hiddenText) {
      return restart();
    }
    if (!controller.signal.aborted) filter?.follow(update);
    if (state.scrollRequest !== previous.scrollRequest && state.selection !== previous.selection) showTarget(store);
  }

  const cancel = () => statusNow().status === 'running' && halt('cancelled', signal?.reason);
  const extension: Extension = {
    filter: spareHiddenLines(FILTERED),
    copied: (state, from, to) => loadedShownParts(state, FILTERED, { from, to }),
    // Among lines of context, those that match are tinted.
    lineDecorations: ({ doc }, from, to) =>
      (context > 0 && filter ? filter.matches.between({ from: doc.lineAt(from), to: doc.lineAt(to) + 1 }) : []).map(
        (line) => ({ from: doc.lineStart(line), to: doc.lineStart(line), style: MATCH_TINT }),
      ),
  };
  const endings = [
    store.use(extension),
    store.subscribe(onUpdate),
    onLeaveDocument(store, () => hideLines(store, FILTERED, [])),
    () => signal?.removeEventListener('abort', cancel),
    () => controller.abort(),
    () => reject(new DOMException('The filter was replaced or cleared.', 'AbortError')),
  ];
  signal?.addEventListener('abort', cancel);
  restart();
  return () => endings.forEach((end) => end());
}

/** Shows the line that find or Go to Line has gone to, though it does not match. */
function showTarget(store: EditorStore): void {
  const { doc, selection, scrollRequest } = store.getState();
  const [from, last] = ifLoaded(() => [doc.lineAt(selection.main.from), doc.lineAt(selection.main.to)]) ?? [];
  if (scrollRequest?.align !== 'center' || from === undefined || from !== last) return;
  const { lines } = store.getState();
  hideLines(store, FILTERED, [], { from, to: from + 1 });
  if (store.getState().lines !== lines) store.update((state) => requestScroll(state, { align: 'center' }));
}
