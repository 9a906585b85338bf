import { type HTMLAttributes } from 'react';
import type { FindResult } from '../../search/results.js';
import { useOptionalStore } from '../../view/react/context.js';
import { runFindKey } from '../find-replace-panel/find-keys.js';
import { useFindSession, useIsDocked, type SearchProps } from '../find-replace-panel/use-find-session.js';
import { withAppearance } from '../find-replace-panel/with-appearance.js';
import { usePart } from '../part.js';
import { ResultList } from './result-list.js';

export interface FindResultTreeProps extends HTMLAttributes<HTMLDivElement>, SearchProps {
  /** Where it stands in an editor or a document pane. There it shows only while it has results. @default 'bottom' */
  readonly placement?: 'top' | 'bottom';
  /** Called once a chosen match has been selected, with where it stands now. */
  readonly onChoose?: (result: FindResult) => void;
}

/** The results of "Find all", by search, folder and document. Its children show while there are none. */
export const FindResultTree = /* @__PURE__ */ withAppearance<FindResultTreeProps>(function FindResultTree(
  { search, placement = 'bottom', ...props },
  ref,
) {
  const [session, state] = useFindSession('FindResultTree', 'tree', search);
  const store = useOptionalStore();
  return (
    <ResultList
      data-dock={useIsDocked() ? placement : undefined}
      data-empty={state.searches.length === 0 ? '' : undefined}
      {...usePart('find-result-tree', props)}
      ref={ref}
      onKeyDown={(event) => {
        props.onKeyDown?.(event);
        runFindKey(store, event);
      }}
      session={session}
      state={state}
    />
  );
});
