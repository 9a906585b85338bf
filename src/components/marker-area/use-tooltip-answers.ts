import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { EditorStore } from '../../state/store/store-types.js';
import { tooltipSourcesOf } from './tooltip-sources.js';

const NONE: readonly ReactNode[] = [];

/** What the store's tooltip sources have said of an offset so far, in their order. */
export function useTooltipAnswers(store: EditorStore, offset: number | undefined): readonly ReactNode[] {
  const { subscribe, get } = store.companion(tooltipSourcesOf);
  const uses = useSyncExternalStore(subscribe, get);
  const [given, setGiven] = useState<{ offset: number; answers: readonly ReactNode[] }>();
  useEffect(() => {
    if (offset === undefined || !uses[0]) return;
    const sources = [...new Set(uses.map(({ source }) => source))];
    const request = new AbortController();
    const { signal } = request;
    const answers: ReactNode[] = sources.map(() => undefined);
    sources.forEach(async (source, index) => {
      try {
        answers[index] = await source({ state: store.getState(), offset, signal });
        if (!signal.aborted) setGiven({ offset, answers: answers.filter(Boolean) });
      } catch (error) {
        if (!signal.aborted) store.reportError(error);
      }
    });
    return () => {
      request.abort();
      setGiven(undefined);
    };
  }, [store, uses, offset]);
  return given && given.offset === offset ? given.answers : NONE;
}
