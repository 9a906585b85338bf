import { collapseAll, collapseAt, expandLabels } from '../state/folding/collapse.js';
import { foldKind } from '../state/folds.js';
import { rangesOf } from '../state/range-set.js';
import { rowAt, rowSpan } from '../state/rows.js';
import { SelectionRange } from '../state/selection.js';
import type { Command } from '../state/store-types.js';

export const foldCommands = {
  /** Makes a collapsed span of each selected range. With nothing selected, removes the innermost span at the caret. */
  toggleFoldingSelection(store) {
    const { selection } = store.getState();
    const ranges = selection.ranges.filter((range) => !range.empty);
    if (!ranges[0]) {
      const { head } = selection.main;
      const around = rangesOf(store, foldKind).between(head, head);
      const fold = around.find(({ collapsed }) => collapsed) ?? around.at(-1);
      return !!fold && rangesOf(store, foldKind).remove(fold.id);
    }
    for (const { from, to } of ranges) {
      const same = rangesOf(store, foldKind)
        .between(from, from)
        .find((fold) => fold.from === from && fold.to === to);
      if (same) rangesOf(store, foldKind).update(same.id, { collapsed: true });
      else rangesOf(store, foldKind).add({ from, to, collapsed: true });
    }
    return store.dispatch({ selection: selection.mapRanges(({ to }) => new SelectionRange(to)) });
  },
  collapseFolding: (store) => collapseAt(store, store.getState().selection.main.head),
  /** Expands the spans at the selection, or else those in the caret's row. */
  expandFolding(store) {
    const state = store.getState();
    const { main } = state.selection;
    return expandLabels(store, main) || expandLabels(store, rowSpan(state, rowAt(state, main.head)));
  },
  collapseAll: (store) => collapseAll(store, true),
  expandAll: (store) => collapseAll(store, false),
} satisfies Record<string, Command>;
