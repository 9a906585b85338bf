import { createContext, useContext, useEffect, useSyncExternalStore } from 'react';
import { sessionOf, type FindPart, type FindSession, type SessionState } from '../../search/find-session.js';
import type { FindAndReplace } from '../../search/search-types.js';
import { searchOf } from '../../state/find/store-search.js';
import { useOptionalStore, ViewContext } from '../../view/react/context.js';
import type { AppearanceProps } from './with-appearance.js';

export interface SearchProps extends AppearanceProps {
  /** The search to show and run. @default that of the nearest document pane or editor */
  readonly search?: FindAndReplace;
}

/** The search of the enclosing document pane. */
export const SearchContext = /* @__PURE__ */ createContext<FindAndReplace | undefined>(undefined);

/** The search that the find parts of the enclosing document pane share. Outside one, they use `searchOf(store)`. */
export function usePaneSearch(): FindAndReplace | undefined {
  return useContext(SearchContext);
}

/** Returns the session that the find parts share, and lists this part in it while it is mounted. */
export function useFindSession(name: string, part: FindPart, own?: FindAndReplace): [FindSession, SessionState] {
  const store = useOptionalStore();
  const shared = usePaneSearch();
  const search = own ?? shared ?? (store && searchOf(store));
  if (!search) throw new Error(`<${name}> must be inside <CodeEditor> or <EditorProvider>, or be given a search.`);
  const session = sessionOf(search);
  useEffect(() => {
    session.set({ parts: [...session.getState().parts, part] });
    return () => {
      const { parts } = session.getState();
      session.set({ parts: parts.filter((_, index) => index !== parts.indexOf(part)) });
    };
  }, [session, part]);
  return [session, useSyncExternalStore(session.subscribe, session.getState, session.getState)];
}

/** Whether a part stands in an editor or a document pane. */
export function useIsDocked(): boolean {
  return [useContext(ViewContext), useContext(SearchContext)].some(Boolean);
}
