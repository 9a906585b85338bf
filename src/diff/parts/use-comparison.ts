import { useMemo, useState } from 'react';
import { Rope, useBrowserLayoutEffect, type EditorStore } from '../../index.js';
import type { CompareOptions } from '../lines/compare-lines.js';
import { checkOptions } from '../lines/diff-lines.js';
import { defineComparisonField, trackComparison } from '../live/track-comparison.js';

/** Keeps the comparison of a text with a store's document in a field of its own. `error` says why there is none. */
export function useComparison(store: EditorStore, original: string | Rope | undefined, given: CompareOptions) {
  const { ignoreWhitespace, ignoreLineBreaks } = given;
  checkOptions(given);
  const [field] = useState(defineComparisonField);
  const a = useMemo(
    () => (original === undefined || original instanceof Rope ? original : Rope.from(original)),
    [original],
  );
  const options = useMemo(() => ({ ignoreWhitespace, ignoreLineBreaks }), [ignoreWhitespace, ignoreLineBreaks]);
  const [error, setError] = useState<Error>();
  useBrowserLayoutEffect(() => a && trackComparison(store, field, a, options, setError), [store, field, a, options]);
  return { field, a, options, error };
}
