import { isApple } from '../../commands/keys.js';
import { boxCornerAt, boxSelection } from '../../state/selection/box-selection.js';
import { openFolds } from '../../state/folding/folds.js';
import { anchorOf, rangeBetween, type CaretPlace } from '../../state/rows/coordinates.js';
import { rowAt } from '../../state/rows/rows.js';
import { isEditable } from '../../state/editing/transaction.js';
import { rowAround } from '../../commands/line-blocks.js';
import { EditorSelection, SelectionRange } from '../../state/selection/selection.js';
import type { EditorState } from '../../state/store/state.js';
import { Mapping } from '../../text/mapping.js';
import type { TextRange } from '../../text/positions.js';
import { wordAt } from '../../text/words.js';
import type { Hit } from '../editor-view.js';
import { asDefault } from './default-action.js';
import { followDrag } from './follow-drag.js';
import { endAll, listen } from '../listen.js';
import type { MountedView } from '../mounted-view.js';

/** Selecting with the mouse, the context menu, and the wheel over margins. */
export function attachPointer(view: MountedView): () => void {
  const { store } = view;
  const { root, scroller, screen, widgets, input } = view.elements!;
  let endDrag: (() => void) | undefined;
  let isOnLabel = false;
  let link: HTMLElement | null = null;

  function onMouseDown(event: MouseEvent, target: Element): void {
    // A handler of the app may have unmounted the editor.
    if (!view.elements) return;
    view.activate();
    const state = store.getState();
    endDrag?.();
    link = target.closest('.rw-line a[href]');
    if (widgets.contains(target)) return;
    // Without a layout, as in jsdom, a point means nothing.
    if (!view.getFrame().measured) return target === input ? undefined : takeFocus(event);
    if (target === scroller) return event.preventDefault();
    const hit = view.hitTest(event.clientX, event.clientY);
    if (!hit || input.matches(':disabled') || event.button > 2) return takeFocus(event);
    const { over } = hit;
    const isOnSelection = over && state.selection.ranges.some(({ from, to }) => from <= over.from && over.to <= to);

    // On Linux the browser pastes at the caret as the middle button is released.
    if (event.button === 1) return (takeFocus(event), select(caretAt(hit, state)));
    if (event.button === 2 || (event.ctrlKey && isApple())) {
      takeFocus(event);
      if (!isOnSelection) select(caretAt(hit, state));
      return coverWithInput();
    }
    // The first click of two has opened the label, and other text has come under the pointer.
    if (isOnLabel && event.detail > 1) return takeFocus(event);
    isOnLabel = !!target.closest('.rw-fold-label') && !event.shiftKey;
    if (over && isOnLabel) {
      takeFocus(event);
      return store.perform(() => store.update((latest) => openFolds(latest, over.from, over.from + 1)));
    }
    if (isOnSelection && event.detail === 1 && !event.shiftKey && !event.altKey) {
      // The browser may start a drag from here. If it does not, this was a click.
      screen.draggable = true;
      const release = () => {
        endDrag?.();
        // A field that took the drop keeps the focus.
        if (scroller.matches(':focus')) view.focus();
      };
      const listeners = { dragend: release, mouseup: () => (release(), view.focus(), select(caretAt(hit, state))) };
      endDrag = endAll(listen(screen.ownerDocument, listeners, { capture: true }), () => (screen.draggable = false));
      return;
    }
    takeFocus(event);
    const extend = (to: Hit, since: Mapping) =>
      store.perform(() => {
        const now = { ...store.getState(), selection: since.empty ? state.selection : state.selection.map(since) };
        select(selectionFor(event, now, since.empty ? hit : moveHit(hit, since, now), to));
      });
    extend(hit, new Mapping());
    endDrag = followDrag(view, event, (to, since) => (since ? extend(to, since) : endDrag?.()));
  }

  function onClick(event: MouseEvent): void {
    // Where the app prevents `pointerdown`, no `mousedown` comes, and the browser focuses the scroller.
    const selectsInWidget =
      widgets.contains(event.target as Node) && input.ownerDocument.getSelection()?.type === 'Range';
    if (scroller.matches(':focus') && !selectsInWidget) view.focus();
    // Selecting the text of a link does not open it, nor does a plain click where that text can be edited.
    const state = view.getState();
    const opens = state.selection.main.empty && (event.ctrlKey || event.metaKey || !isEditable(state));
    if (link && !opens) event.preventDefault();
    // The input has followed the caret, and may have come under the pointer.
    else if (link && !link.contains(event.target as Node)) link.click();
  }

  function takeFocus(event: MouseEvent): void {
    event.preventDefault();
    view.focus();
  }

  function select(selection: EditorSelection): void {
    if (!selection.equals(store.getState().selection) || selection.box) store.dispatch({ selection, reveal: false });
  }

  /** The browser offers cut, copy and paste only over a real field, so the input lies under the pointer for a moment. */
  function coverWithInput(): void {
    input.dataset.menu = '';
    const uncover = () => endDrag?.();
    const listeners = {
      mousemove: ({ buttons }: MouseEvent) => buttons || uncover(),
      keydown: uncover,
      input: uncover,
    };
    endDrag = endAll(listen(input.ownerDocument, listeners, { capture: true }), () => delete input.dataset.menu);
  }

  function onWheel(event: WheelEvent): void {
    const dock = (event.target as Element).closest('[data-dock=left], [data-dock=right], .rw-sticky-scroll, [popover]');
    if (!dock?.hasAttribute('data-dock') || !root.contains(dock) || event.ctrlKey || event.defaultPrevented) return;
    const { lineHeight, height } = view.getFrame();
    const unit = [1, lineHeight, height][event.deltaMode]!;
    if (view.scrollBy(event.deltaX * unit, event.deltaY * unit)) event.preventDefault();
  }

  // A listener that can prevent the wheel slows the browser's own scrolling, so it is off while the pointer is on the text.
  let endWheel: (() => void) | undefined;
  function hearWheel(isHeard: boolean): void {
    endWheel = isHeard ? (endWheel ?? listen(root, { wheel: onWheel }, { passive: false })) : void endWheel?.();
  }
  hearWheel(true);

  return endAll(
    listen(scroller, { mousedown: asDefault(onMouseDown), click: onClick, pointerleave: () => hearWheel(true) }),
    // WebKit may fire no `pointerleave` once the text has scrolled under a still pointer.
    listen(root, { pointermove: ({ target }) => hearWheel(!scroller.contains(target as Node)) }, { passive: true }),
    () => hearWheel(false),
    () => endDrag?.(),
  );
}

function placeOf({ place }: Hit, state: EditorState): CaretPlace {
  return state.options.virtualSpace ? place : { ...place, space: 0 };
}

function moveHit({ place, position, over }: Hit, since: Mapping, state: EditorState): Hit {
  const offset = since.mapOffset(place.offset, 'before');
  return {
    place: { ...place, offset },
    position: { ...position, row: rowAt(state, offset) },
    over: over && { from: since.mapOffset(over.from), to: since.mapOffset(over.to) },
  };
}

function caretAt(hit: Hit, state: EditorState): EditorSelection {
  return new EditorSelection([rangeBetween(placeOf(hit, state))]);
}

/** The selection of a press at `start` that has been dragged to `end`. `state` is that of the press. */
function selectionFor(press: MouseEvent, state: EditorState, start: Hit, end: Hit): EditorSelection {
  const { selection } = state;
  const { shiftKey, altKey, detail } = press;
  const hasMoved = start.position.row !== end.position.row || start.position.column !== end.position.column;
  const wantsBox = state.columnSelection || altKey || press.ctrlKey;
  if (detail < 2 && wantsBox && (hasMoved || shiftKey)) {
    const cornerOf = ({ position, place }: Hit) => (position.subRow ? boxCornerAt(state, place) : position);
    const corner = shiftKey ? (selection.box?.anchor ?? boxCornerAt(state, anchorOf(selection.main))) : cornerOf(start);
    return boxSelection(state, corner, cornerOf(end));
  }

  let range = rangeBetween(shiftKey ? anchorOf(selection.main) : placeOf(start, state), placeOf(end, state));
  if (detail >= 2) {
    const [first, last] = [start, end].map((hit) => unitAt(hit, state, detail)) as [TextRange, TextRange];
    const anchor = shiftKey ? selection.main.anchor : last.from < first.from ? first.to : first.from;
    range = new SelectionRange(anchor, last.from < anchor ? last.from : Math.max(last.to, first.to));
  }
  if (!altKey) return new EditorSelection([range]);
  // Alt adds a range, or takes away the caret that is there.
  const others = selection.ranges.filter((other) => !(other.empty && range.empty && other.head === range.head));
  return new EditorSelection(
    others.length > 0 && others.length < selection.ranges.length ? others : [...others, range],
  );
}

/** The word of a double click, or the row of a triple click. */
function unitAt({ place, over }: Hit, state: EditorState, clicks: number): TextRange {
  const { doc, language } = state;
  if (clicks === 2) return wordAt(doc, over?.from ?? place.offset, language.wordCharacters);
  const { from, next } = rowAround(state, place.offset);
  return { from, to: next };
}
