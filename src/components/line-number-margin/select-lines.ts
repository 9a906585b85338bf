import { rowAt, rowSpan } from '../../state/rows.js';
import { EditorSelection } from '../../state/selection.js';
import { clamp } from '../../text/positions.js';
import type { EditorView } from '../../view/editor-view.js';

/** Selects the rows from where a button was pressed to the pointer, scrolling past the edges, until it is let go. */
export function selectLines(view: EditorView, press: MouseEvent): void {
  const { store, elements } = view;
  const { doc, selection, options } = store.getState();
  let y = press.clientY;
  const pointed = () => view.hitTest(press.clientX, y)?.place.offset;
  const { anchor, head } = selection.main;
  // A selection that was made upwards is anchored after its last line's break.
  const origin = press.shiftKey ? anchor - (anchor > head ? 1 : 0) : pointed();
  if (origin === undefined || !elements || options.disabled) return;

  const extend = (offset = pointed()) =>
    store.perform(() => {
      const state = store.getState();
      if (offset === undefined || state.doc !== doc) return;
      const [first, last] = [origin, offset].map((at) => rowSpan(state, rowAt(state, at)));
      const endOf = (line: number) => (line + 1 < doc.lineCount ? doc.lineStart(line + 1) : doc.length);
      const selection =
        last!.row < first!.row
          ? EditorSelection.single(endOf(first!.lastLine), last!.from)
          : EditorSelection.single(first!.from, endOf(last!.lastLine));
      if (!selection.equals(state.selection)) store.dispatch({ selection, reveal: false });
    });

  const page = elements.root.ownerDocument;
  const timer = setInterval(() => {
    const { top, bottom } = elements.body.getBoundingClientRect();
    if (!view.elements) end();
    else if (view.scrollBy(0, (y - clamp(y, top, bottom)) / 2)) extend();
  }, 16);
  function end() {
    clearInterval(timer);
    page.removeEventListener('mousemove', move);
    page.removeEventListener('mouseup', end, true);
  }
  function move(event: MouseEvent) {
    y = event.clientY;
    if (event.buttons) extend();
    else end();
  }
  page.addEventListener('mousemove', move);
  page.addEventListener('mouseup', end, true);
  extend();
}
