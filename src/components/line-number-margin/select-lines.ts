import { rowAt, rowSpan } from '../../state/rows/rows.js';
import { EditorSelection } from '../../state/selection/selection.js';
import { Mapping } from '../../text/mapping.js';
import type { EditorView, Hit } from '../../view/editor-view.js';
import { followDrag } from '../../view/input/follow-drag.js';

/** Selects the rows from where a button was pressed to the pointer, until it is let go. */
export function selectLines(view: EditorView, press: MouseEvent): void {
  const { store } = view;
  const { selection, options } = store.getState();
  const pressed = view.hitTest(press.clientX, press.clientY);
  if (!pressed || options.disabled) return;
  const { anchor, head } = selection.main;
  // A selection that was made upwards is anchored after its last line's break.
  const origin = press.shiftKey ? anchor - (anchor > head ? 1 : 0) : pressed.place.offset;

  const extend = ({ place }: Hit, since: Mapping | undefined) =>
    store.perform(() => {
      const state = store.getState();
      const { doc } = state;
      if (!since) return;
      const [first, last] = [
        rowSpan(state, rowAt(state, since.mapOffset(origin, 'before'))),
        rowSpan(state, rowAt(state, place.offset)),
      ];
      const endOf = (line: number) => (line + 1 < doc.lineCount ? doc.lineStart(line + 1) : doc.length);
      const selection =
        last.row < first.row
          ? EditorSelection.single(endOf(first.lastLine), last.from)
          : EditorSelection.single(first.from, endOf(last.lastLine));
      if (!selection.equals(state.selection)) store.dispatch({ selection, reveal: false });
    });
  extend(pressed, new Mapping());
  followDrag(view, press, extend);
}
