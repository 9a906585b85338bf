import { firstIndexWhere } from '../../text/positions.js';
import type { EditFilter } from '../editing/filters.js';
import { hiddenWithin } from '../rows/hidden.js';
import { openFolds } from './folds.js';

/** The user never deletes collapsed text without having selected it. Such an edit opens its folds instead. */
export const expandInsteadOfDeleting: EditFilter = (change, { store, state, origin, transaction }) => {
  if (state.hidden.size === 0 || origin === 'replace' || transaction.throughFolds) return true;
  const { ranges } = state.selection;
  let passes = true;
  for (const { from, to } of change.sections()) {
    for (const hidden of from < to ? hiddenWithin(state, from, to) : []) {
      const around = ranges[firstIndexWhere(ranges.length, (index) => ranges[index]!.to >= hidden.to)];
      if (around && around.from <= hidden.from) continue;
      store.update((latest) => openFolds(latest, Math.max(from, hidden.from), Math.min(to, hidden.to)));
      passes = false;
    }
  }
  return passes;
};
