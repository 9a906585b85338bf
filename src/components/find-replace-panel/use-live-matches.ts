import { useEffect, useMemo } from 'react';
import type { FindSession, SessionState } from '../../search/find-session.js';
import { useOptionalStore } from '../../view/react/context.js';
import { useDecorations, type DecorationSource } from '../../view/frame/decorations.js';
import { useStripeSource, type StripeSource } from '../marker-area/stripe-source.js';

/** Keeps the count up to date while `isActive`, and shows the matches in the nearest editor and its marker area. */
export function useLiveMatches(session: FindSession, state: SessionState, isActive: boolean, isShown = true): void {
  const store = useOptionalStore();
  useEffect(() => (isActive ? session.watch() : undefined), [session, isActive]);
  const version = isActive && isShown && state.live && state.liveVersion;
  const sources = useMemo(() => {
    if (!version) return undefined;
    const { live } = session;
    const node = live.nodeOf(store);
    const decorations: DecorationSource = ({ selection: { main } }, from, to) =>
      live.between(store, from, to).map((match) => {
        const isCurrent = match.from === main.from && match.to === main.to;
        return {
          ...match,
          resizes: false,
          onTop: true,
          className: isCurrent ? 'rw-match rw-match-current' : 'rw-match',
        };
      });
    const stripes: StripeSource = (from, to) => {
      for (let index = node?.indexAt(from) ?? 0; node && index < node.kept; index++) {
        const match = node.locate(index);
        if (!match || match.from >= to) break;
        if (match.from >= from) return { ...match, type: 'match' };
      }
      return undefined;
    };
    return { decorations, stripes };
  }, [session, store, version]);
  useDecorations(store, sources?.decorations);
  useStripeSource(store, sources?.stripes);
}
