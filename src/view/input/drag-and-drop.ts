import type { CaretPlace } from '../../state/rows/coordinates.js';
import { lineBreakAt } from '../../state/store/document.js';
import { EditorSelection } from '../../state/selection/selection.js';
import type { EditorState } from '../../state/store/state.js';
import { copiedParts } from '../../state/store/extension.js';
import { isEditable } from '../../state/editing/transaction.js';
import { convertLineBreaks } from '../../text/line-breaks.js';
import { NotLoadedError, TooLargeError } from '../../text/page.js';
import type { TextRange } from '../../text/positions.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { endAll, listen } from '../listen.js';
import { asDefault } from './default-action.js';
import type { MountedView } from '../mounted-view.js';

/** Browsers copy the text of a drag between processes at once, and stall on more. */
const MAX_DRAGGED_LENGTH = 10_000_000;

/** The drag out of an editor that is under way, with the state that it started from. */
let drag: { store: EditorStore; source: EditorState; isTaken?: boolean } | undefined;

/** Empty where the text is too long, or not all in memory. */
function draggedText(state: EditorState, ranges: readonly TextRange[]): string {
  try {
    const parts = ranges.map((range) => copiedParts(state, range));
    if (parts.flat().reduce((sum, { from, to }) => sum + to - from, 0) > MAX_DRAGGED_LENGTH) return '';
    return parts.map((list) => list.map(({ from, to }) => state.doc.slice(from, to)).join('')).join('\n');
  } catch (error) {
    if (error instanceof NotLoadedError || error instanceof TooLargeError) return '';
    throw error;
  }
}

/** Dragging the selection within the editor or out of it, and dropping text into it. Files are left to the app. */
export function attachDragAndDrop(view: MountedView): () => void {
  const { store, frameBuilder } = view;
  const { screen, widgets, input } = view.elements!;
  const wantsCopy = (event: DragEvent) => event.ctrlKey || event.altKey;
  const selected = ({ selection }: EditorState) => selection.ranges.filter((range) => !range.empty);
  const deletions = (state: EditorState) => selected(state).map(({ from, to }) => ({ from, to }));

  function dropPlace(event: DragEvent, target = event.target): CaretPlace | undefined {
    const types = event.dataTransfer?.types ?? [];
    const state = store.getState();
    const isWelcome =
      types.includes('text/plain') && !types.includes('Files') && isEditable(state) && !input.matches(':disabled');
    const place = isWelcome && !widgets.contains(target as Node) && view.hitTest(event.clientX, event.clientY)?.place;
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
    event.dataTransfer!.dropEffect = drag && isEditable(drag.source) && !wantsCopy(event) ? 'move' : 'copy';
    const { top, bottom } = screen.getBoundingClientRect();
    const { lineHeight } = view.getFrame();
    view.scrollBy(
      0,
      event.clientY < top + lineHeight ? -lineHeight : event.clientY > bottom - lineHeight ? lineHeight : 0,
    );
  }

  function onDrop(event: DragEvent, target: Element): void {
    const place = view.elements && dropPlace(event, target);
    if (!place) return;
    event.preventDefault();
    const text = event.dataTransfer!.getData('text/plain');
    const current = drag;
    const isMove = current?.store === store && current.source.doc === store.getState().doc && !wantsCopy(event);
    const removed = isMove ? deletions(current.source) : [];
    view.activate();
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
      // Another editor gives its text up only if all of it has arrived.
      const isWhole = store.getState().doc.length - state.doc.length >= insert.length;
      if (current && current.store !== store) current.isTaken = isWhole;
    });
  }

  function onDragStart(event: DragEvent, target: Element): void {
    if (target !== screen) return;
    const state = view.getState();
    const text = draggedText(state, selected(state));
    if (!text) return event.preventDefault();
    drag = { store, source: state };
    const data = event.dataTransfer!;
    data.setData('text/plain', text);
    data.effectAllowed = isEditable(state) ? 'copyMove' : 'copy';
    // The drop caret says enough. By default the picture of the whole view would follow the pointer.
    data.setDragImage(input, 0, 0);
  }

  /** A page that only prevents the drop reports a move too. So the text goes only if a field is known to have it. */
  function onDragEnd({ dataTransfer }: DragEvent): void {
    const ended = drag;
    drag = undefined;
    const isMoved = ended?.isTaken && dataTransfer?.dropEffect === 'move' && ended.source.doc === store.getState().doc;
    if (isMoved) store.dispatch({ edits: deletions(ended.source) });
  }

  function onFieldInput(event: Event): void {
    if (drag?.store === store && (event as InputEvent).inputType === 'insertFromDrop') drag.isTaken = true;
  }

  return endAll(
    listen(screen, {
      dragstart: asDefault(onDragStart),
      dragenter: onDragOver,
      dragover: onDragOver,
      dragleave: () => showCaret(),
      drop: asDefault(onDrop),
      dragend: onDragEnd,
    }),
    listen(screen, { drop: () => showCaret() }, { capture: true }),
    listen(screen.ownerDocument, { input: onFieldInput }, { capture: true }),
    () => (drag = drag?.store === store ? undefined : drag),
  );
}
