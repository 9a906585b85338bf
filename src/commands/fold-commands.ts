import { collapseAll, collapseAt, expandLabels, labelsAt } from '../state/folding/collapse.js';
import { expandInsteadOfDeleting } from '../state/folding/fold-filter.js';
import { rowAt, rowSpan } from '../state/rows/rows.js';
import { SelectionRange } from '../state/selection/selection.js';
import type { Extension } from '../state/store/extension.js';
import type { Command } from '../state/store/store-types.js';

const foldCommands = {
  /** Makes a collapsed span of each selected range. With nothing selected, removes the innermost span at each caret. */
  toggleFoldingSelection(store) {
    const { selection } = store.getState();
    const ranges = selection.ranges.filter((range) => !range.empty);
    if (!ranges[0]) {
      const folds = store.folds;
      const ids = selection.ranges.flatMap(({ head }) => {
        const around = folds.between(head, head);
        return (around.find(({ collapsed }) => collapsed) ?? around.at(-1))?.id ?? [];
      });
      for (const id of ids) folds.remove(id);
      return ids.length > 0;
    }
    for (const { from, to } of ranges) {
      const same = store.folds.between(from, from).find((fold) => fold.from === from && fold.to === to);
      if (same) store.folds.update(same.id, { collapsed: true });
      else store.folds.add({ from, to, collapsed: true });
    }
    return store.dispatch({ selection: selection.mapRanges(({ to }) => new SelectionRange(to)) });
  },
  collapseFolding: (store) =>
    collapseAt(
      store,
      store.getState().selection.ranges.map(({ head }) => head),
    ),
  /** Expands the spans at each range of the selection, or else those in its caret's row. */
  expandFolding(store) {
    const state = store.getState();
    const labels = state.selection.ranges.flatMap((range) => {
      const near = labelsAt(state, range);
      return near[0] ? near : labelsAt(state, rowSpan(state, rowAt(state, range.head)));
    });
    return expandLabels(store, labels);
  },
  collapseAll: (store) => collapseAll(store, true),
  expandAll: (store) => collapseAll(store, false),
} satisfies Record<string, Command>;

export const foldExtension: Extension = { commands: foldCommands, filter: expandInsteadOfDeleting };
