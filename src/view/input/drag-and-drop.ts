import type { CaretPlace } from '../../state/rows/coordinates.js';
import { lineBreakAt } from '../../state/store/document.js';
import { EditorSelection } from '../../state/selection/selection.js';
import type { EditorState } from '../../state/store/state.js';
import { isEditable } from '../../state/editing/transaction.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import { ifLoaded } from '../../text/page.js';
import { listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

/** Browsers copy the text of a drag between processes at once, and stall on more. */
const MAX_DRAGGED_LENGTH = 10_000_000;

/** The state from which a drag out of one of a store's editors started. */
const dragOf = (): { source?: EditorState } => ({});

/** Dragging the selection within the editor or out of it, and dropping text into it. Files are left to the app. */
export function attachDragAndDrop(view: MountedView): () => void {
  const { store, frameBuilder } = view;
  const { screen, widgets } = view.elements!;
  const drag = store.companion(dragOf);
  const wantsCopy = (event: DragEvent) => event.ctrlKey || event.altKey;
  const selected = ({ selection }: EditorState) => selection.ranges.filter((range) => !range.empty);
  const deletions = (state: EditorState) => selected(state).map(({ from, to }) => ({ from, to }));

  function dropPlace(event: DragEvent): CaretPlace | undefined {
    const types = event.dataTransfer?.types ?? [];
    const state = store.getState();
    const isWelcome = types.includes('text/plain') && !types.includes('Files') && isEditable(state);
    const place =
      isWelcome && !widgets.contains(event.target as Node) && view.hitTest(event.clientX, event.clientY)?.place;
    return place ? { ...place, space: state.options.virtualSpace ? place.space : 0 } : undefined;
  }

  function showCaret(place?: CaretPlace): void {
    if (place === frameBuilder.dropPlace) return;
    frameBuilder.dropPlace = place;
    view.refresh();
  }

  function onDragOver(event: DragEvent): void {
    const place = dropPlace(event);
    showCaret(place);
    if (!place) return;
    event.preventDefault();
    event.dataTransfer!.dropEffect = drag.source && !wantsCopy(event) ? 'move' : 'copy';
    const { top, bottom } = screen.getBoundingClientRect();
    const { lineHeight } = view.getFrame();
    view.scrollBy(
      0,
      event.clientY < top + lineHeight ? -lineHeight : event.clientY > bottom - lineHeight ? lineHeight : 0,
    );
  }

  function onDrop(event: DragEvent): void {
    const place = dropPlace(event);
    showCaret();
    if (!place) return;
    event.preventDefault();
    const text = event.dataTransfer!.getData('text/plain');
    const { source } = drag;
    const isMove = source?.doc === store.getState().doc && !wantsCopy(event);
    const removed = isMove ? deletions(source) : [];
    drag.source = undefined;
    view.focus();
    const { offset, space = 0 } = place;
    if (removed.some(({ from, to }) => from <= offset && offset <= to)) return;
    store.perform(() => {
      const state = store.getState();
      const insert = state.options.singleLine
        ? text.replace(/\r\n?|\n/g, ' ')
        : convertLineBreaks(text, lineBreakAt(state, offset));
      store.dispatch({
        edits: [...removed, { from: offset, insert: ' '.repeat(space) + insert }],
        selection(change) {
          const from = change.mapOffset(offset, 'before') + space;
          return EditorSelection.single(from, from + insert.length);
        },
      });
    });
  }

  return listen(screen, {
    dragstart(event) {
      if (event.target !== screen) return;
      const state = store.getState();
      const ranges = selected(state);
      const isTooLong = ranges.reduce((sum, { from, to }) => sum + to - from, 0) > MAX_DRAGGED_LENGTH;
      const text = isTooLong ? '' : ifLoaded(() => ranges.map(({ from, to }) => state.doc.slice(from, to)).join('\n'));
      if (!text) return event.preventDefault();
      drag.source = state;
      const data = event.dataTransfer!;
      data.setData('text/plain', text);
      data.effectAllowed = isEditable(state) ? 'copyMove' : 'copy';
      // The drop caret says enough. By default the picture of the whole view would follow the pointer.
      data.setDragImage(view.elements!.input, 0, 0);
    },
    dragenter: onDragOver,
    dragover: onDragOver,
    dragleave: () => showCaret(),
    drop: onDrop,
    dragend({ dataTransfer }) {
      const { source } = drag;
      drag.source = undefined;
      // Something else has taken the text.
      const isMoved = source?.doc === store.getState().doc && dataTransfer?.dropEffect === 'move';
      if (isMoved) store.dispatch({ edits: deletions(source) });
    },
  });
}
