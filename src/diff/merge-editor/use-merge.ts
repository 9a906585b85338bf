import { useMemo, useRef, useState } from 'react';
import { ifLoaded, Rope, useBrowserLayoutEffect } from '../../index.js';
import { AT_ONCE_LENGTH } from '../lines/diff-lines.js';
import { mergeAtOnce, mergeTexts, type MergeOptions, type MergeResult, type MergeSides } from '../merge/merge-texts.js';
import type { ConflictFormat } from './conflict-field.js';

export interface Merged {
  readonly text: string;
  readonly format: ConflictFormat;
}

type Sides = MergeSides<string | Rope>;

function mergedOf(sides: Sides, { text, markerSize }: MergeResult): Merged {
  const endsBare = (side: string | Rope) =>
    side.length > 0 && ![10, 13].includes(ifLoaded(() => side.charCodeAt(side.length - 1)) ?? 10);
  const lacksLastBreak = (['base', 'ours', 'theirs'] as const).filter((name) => endsBare(sides[name]));
  return { text, format: { markerSize, lacksLastBreak } };
}

/** The merge of three texts: at once where that takes a few milliseconds, so that a server renders it, and else later. */
export function useMerge({ base, ours, theirs }: Partial<Sides>, labels: MergeOptions['labels']) {
  const isGiven = [base, ours, theirs].some((side) => side !== undefined);
  if (isGiven && [base, ours, theirs].some((side) => typeof side !== 'string' && !(side instanceof Rope))) {
    throw new TypeError('<MergeEditor> needs all of base, ours and theirs, or none of them.');
  }
  const latestLabels = useRef(labels);
  latestLabels.current = labels;
  const sides = useMemo(() => (isGiven ? ({ base, ours, theirs } as Sides) : undefined), [isGiven, base, ours, theirs]);
  const atOnce = useMemo(() => {
    if (!sides || Object.values(sides).some((side: string | Rope) => side.length > AT_ONCE_LENGTH)) return undefined;
    const texts = () => ({ base: `${sides.base}`, ours: `${sides.ours}`, theirs: `${sides.theirs}` });
    const result = ifLoaded(() => mergeAtOnce(texts(), { labels: latestLabels.current }));
    return result && mergedOf(sides, result);
  }, [sides]);

  const [later, setLater] = useState<{ sides: Sides; merged?: Merged; error?: Error }>();
  useBrowserLayoutEffect(() => {
    if (!sides || atOnce) return;
    const controller = new AbortController();
    const { signal } = controller;
    mergeTexts(sides, { labels: latestLabels.current, signal }).then(
      (result) => signal.aborted || setLater({ sides, merged: mergedOf(sides, result) }),
      (error: Error) => signal.aborted || setLater({ sides, error }),
    );
    return () => controller.abort();
  }, [sides, atOnce]);

  const current = later?.sides === sides ? later : undefined;
  const merged = atOnce ?? current?.merged;
  return { merged, error: current?.error, isPending: !!sides && !merged };
}
