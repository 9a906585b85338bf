import { droppedLines } from '../../state/logs/dropped-lines.js';
import { headOf, modelPositionAt, viewPositionAt } from '../../state/rows/coordinates.js';
import { ifLoaded } from '../../text/page.js';
import { defineStatus } from './define-status.js';

/** The main caret's line and column. It opens Go to Line. */
export const ModelPositionStatus = /* @__PURE__ */ defineStatus(
  'ModelPositionStatus',
  'model-position-status',
  (state, messages) => {
    const position = ifLoaded(() => modelPositionAt(state, headOf(state.selection.main)));
    return position ? messages.modelPosition(position.line + droppedLines(state) + 1, position.column + 1) : '…';
  },
  (children, messages, store) => ({
    children,
    label: messages.modelPositionLabel,
    // The command comes with a mounted editor.
    onActivate: () => store.commandIds().includes('promptGotoLine') && store.run('promptGotoLine'),
  }),
);

/** The main caret's row and cell, after folding and with tabs and wide characters at their width. */
export const ViewPositionStatus = /* @__PURE__ */ defineStatus(
  'ViewPositionStatus',
  'view-position-status',
  (state, messages) => {
    const position = ifLoaded(() => viewPositionAt(state, headOf(state.selection.main)));
    return position ? messages.viewPosition(position.row + 1, position.column + 1) : '…';
  },
  (children, messages) => ({ children, label: messages.viewPositionLabel }),
);

/** The main caret's offset, from 0, in UTF-16 units. */
export const OffsetStatus = /* @__PURE__ */ defineStatus(
  'OffsetStatus',
  'offset-status',
  (state) => state.selection.main.head,
  (offset, messages) => ({ children: messages.offset(offset), label: messages.offsetLabel }),
);

/** How much is selected, or how many carets there are. Hidden while there is just one caret. */
export const SelectionStatus = /* @__PURE__ */ defineStatus(
  'SelectionStatus',
  'selection-status',
  ({ doc, selection: { ranges, main } }, messages) => {
    if (ranges.length === 1 && main.empty) return '';
    const length = ranges.reduce((sum, range) => sum + range.to - range.from, 0);
    // A selection that ends at the start of a line holds nothing of that line.
    const lines = ranges.length === 1 && ifLoaded(() => doc.lineAt(main.to - 1) - doc.lineAt(main.from) + 1);
    return messages.selection(length, ranges.length, lines || 0);
  },
  (children, messages) => ({ children, label: messages.selectionLabel }),
);
