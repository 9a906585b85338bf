import { useEffect, useMemo, useRef, useState } from 'react';
import { termsOf, type LineQuery } from '../../search/lines/line-query.js';
import { filterLines } from '../../state/logs/filter-lines.js';
import { filterStatus } from '../../state/logs/filter-status.js';
import type { EditorStore } from '../../state/store/store-types.js';

/** What the bar's controls hold. Terms may be empty. */
export interface Draft extends Pick<LineQuery, 'mode' | 'matchCase' | 'wholeWord'> {
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly context: number;
}

/** The pause in typing after which the filter runs. */
const TYPING_MILLISECONDS = 150;

function draftOf(given: string | LineQuery = {}, context = 0): Draft {
  const query = typeof given === 'string' ? { text: given } : given;
  const { mode, matchCase, wholeWord } = query;
  return { mode, matchCase, wholeWord, ...termsOf(query), context };
}

/** Keeps a bar's controls and the store's filter in step, whichever of them changes. */
export function useFilterDraft(store: EditorStore, defaultQuery?: string | LineQuery, defaultContext?: number) {
  const [draft, setDraft] = useState(() => {
    const { query = defaultQuery, context = defaultContext } = filterStatus(store.getState()) ?? {};
    return draftOf(query, context);
  });
  /** Why the draft is not a valid query. The previous filter stays until it is. */
  const [error, setError] = useState<Error>();
  const latest = useRef(draft);

  const runner = useMemo(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let controller: AbortController | undefined;
    const own = new WeakSet<LineQuery>();
    function run({ context, ...query }: Draft): void {
      clearTimeout(timer);
      setError(undefined);
      own.add(query);
      const { signal } = (controller = new AbortController());
      filterLines(store, query, { context, signal }).catch((fault: Error) => {
        if (fault.name === 'QueryError') setError(fault);
      });
    }
    const isOwn = () => own.has(filterStatus(store.getState())?.query ?? {});
    return {
      run,
      runSoon(next: Draft) {
        clearTimeout(timer);
        timer = setTimeout(run, TYPING_MILLISECONDS, next);
      },
      stop: () => controller?.abort(),
      canStop: isOwn,
      attach() {
        const show = () => {
          const { query, context = latest.current.context } = filterStatus(store.getState()) ?? {};
          setDraft((latest.current = draftOf(query, context)));
          setError(undefined);
        };
        if (filterStatus(store.getState())) show();
        else run(latest.current);
        const unsubscribe = store.subscribe(({ state, previous }) => {
          const { query } = filterStatus(state) ?? {};
          const { include, exclude } = termsOf(latest.current);
          const isShown = query ? own.has(query) : include.length + exclude.length === 0;
          if (query !== filterStatus(previous)?.query && !isShown) show();
        });
        return () => {
          clearTimeout(timer);
          unsubscribe();
          // Without the bar, the user could not get the hidden lines back.
          if (isOwn()) void filterLines(store);
        };
      },
    };
  }, [store]);
  useEffect(() => runner.attach(), [runner]);

  function change(changes: Partial<Draft>, isTyped = false): void {
    const next = (latest.current = { ...latest.current, ...changes });
    setDraft(next);
    if (isTyped) runner.runSoon(next);
    else runner.run(next);
  }
  return { draft, error, change, stop: runner.canStop() ? runner.stop : undefined };
}
