import { createContext, useContext, type ReactNode } from 'react';
import { LineNumberMargin, MarkerArea, useBrowserLayoutEffect, useEditorStore, useEditorView } from '../../index.js';
import type { Side } from '../lines/hunk.js';
import { useChangeStripes } from '../parts/use-change-stripes.js';
import { OriginalNumberMargin, SignMargin } from './diff-margins.js';
import type { DiffSession } from './session.js';

export interface DiffSideProps {
  readonly side: 'original' | 'modified';
  readonly children?: ReactNode;
}

const SideContext = /* @__PURE__ */ createContext<DiffSideProps['side'] | undefined>(undefined);

/** Within a `<DiffEditor>`, gives its children to one side only. */
export function DiffSide({ side, children }: DiffSideProps) {
  const current = useContext(SideContext);
  if (!current) throw new Error('<DiffSide> must be inside <DiffEditor>.');
  if (side !== 'original' && side !== 'modified')
    throw new RangeError(`A side is "original" or "modified", not "${side}".`);
  return <>{current === side && children}</>;
}

const noEye = () => null;

const DEFAULT_PARTS = (
  <>
    <LineNumberMargin />
    <DiffSide side="modified">
      <MarkerArea renderEye={noEye} />
    </DiffSide>
  </>
);

interface SidePartsProps {
  readonly session: DiffSession;
  readonly side: Side;
  readonly isUnified: boolean;
  readonly children: ReactNode;
}

function Link({ session, side }: Pick<SidePartsProps, 'session' | 'side'>) {
  const [store, view] = [useEditorStore(), useEditorView()!];
  const { read } = session.pair;
  useBrowserLayoutEffect(() => session.addView(side, view), [session, side, view]);
  useChangeStripes(store, read, side);
  return null;
}

/** The children of one side's editor: the app's parts, between the diff's own margins. */
export function SideParts({ session, side, isUnified, children = DEFAULT_PARTS }: SidePartsProps) {
  return (
    <SideContext.Provider value={side === 'a' ? 'original' : 'modified'}>
      <Link session={session} side={side} />
      {isUnified && <OriginalNumberMargin pair={session.pair} />}
      {children}
      <SignMargin pair={session.pair} side={side} />
    </SideContext.Provider>
  );
}
