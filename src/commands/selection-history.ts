import { isAppOrigin } from '../state/editing/filters.js';
import type { EditorSelection } from '../state/selection/selection.js';
import type { Extension } from '../state/store/extension.js';
import { defineField } from '../state/store/field.js';
import type { EditorStore } from '../state/store/store-types.js';
import { firstIndexWhere } from '../text/positions.js';

const MAX_SELECTIONS = 50;

/** The selections before the present one, since the user's last edit. */
const earlierField = /* @__PURE__ */ defineField<readonly EditorSelection[]>([], {
  resetOnLoad: true,
  update(earlier, { state, previous, change, origin }) {
    if (change) return earlier[0] ? (isAppOrigin(origin) ? earlier.map((each) => each.map(change)) : []) : earlier;
    const [now, before] = [state.selection, previous.selection];
    // The steps of one drag, which do not scroll, count as one.
    const isDragged =
      state.scrollRequest === previous.scrollRequest && !before.main.empty && now.main.anchor === before.main.anchor;
    return isDragged || now.equals(before) ? earlier : [...earlier.slice(1 - MAX_SELECTIONS), before];
  },
});

function goBack(store: EditorStore, isWanted: (selection: EditorSelection) => boolean): boolean {
  const earlier = earlierField.read(store.getState());
  const selection = earlier.at(-1);
  if (!selection || !isWanted(selection)) return false;
  store.dispatch({ selection });
  store.set(earlierField, earlier.slice(0, -1));
  return true;
}

export const selectionHistory: Extension = {
  fields: [earlierField],
  commands: {
    undoSelection: (store) => goBack(store, () => true),
    /** Goes back to the last selection, if that lies within this one. */
    shrinkSelection(store) {
      const { ranges } = store.getState().selection;
      return goBack(store, (selection) =>
        selection.ranges.every(({ from, to }) => {
          const around = ranges[firstIndexWhere(ranges.length, (index) => ranges[index]!.to >= to)];
          return around && !around.empty && around.from <= from;
        }),
      );
    },
  },
};
