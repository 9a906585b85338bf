import { useEffect, useRef, useState, type MouseEvent, type PointerEvent } from 'react';
import { EditorSelection } from '../../state/selection/selection.js';
import { isEditable } from '../../state/editing/transaction.js';
import { wordAt } from '../../text/words.js';
import { followDrag } from '../../view/input/follow-drag.js';
import { endAll, listen } from '../../view/listen.js';
import { useMessages, type Messages } from '../../view/react/messages.js';
import { useFrame } from '../../view/react/use-frame.js';
import type { MountedView } from '../../view/mounted-view.js';
import { Popup } from '../popup/popup.js';

const LONG_PRESS_MILLISECONDS = 450;
/** A finger that moves further is scrolling. */
const SLOP_PIXELS = 10;
/** The height of a handle in the style sheet, which the menu keeps clear of. */
const HANDLE_PIXELS = 40;

const ACTIONS = {
  cut: 'clipboardCut',
  copy: 'clipboardCopy',
  paste: 'clipboardPaste',
  selectAll: 'selectAll',
} as const;
const DEFAULT_MESSAGES: Messages['touchMenu'] = {
  label: 'Edit',
  cut: 'Cut',
  copy: 'Copy',
  paste: 'Paste',
  selectAll: 'Select all',
};

/** Pressing a handle or the menu must leave the focus, and so the keyboard, where it is. */
const keepFocus = (event: MouseEvent) => event.preventDefault();

/** Even under `touch-action: none`, Chromium takes a quick drag for a fling, and the next tap for the end of that. */
function preventFling(handle: HTMLElement | null): void {
  handle?.addEventListener('touchmove', (event) => event.preventDefault(), { passive: false });
}

/** A long press selects a word, and brings up handles and a menu. A tap and a swipe are left to the browser. */
export function TouchControls({ view }: { view: MountedView }) {
  const [isShown, setShown] = useState(false);

  useEffect(() => {
    const { store, elements } = view;
    if (!elements) return;
    let press: { x: number; y: number; timer: ReturnType<typeof setTimeout>; isLong?: boolean } | undefined;
    const cancel = () => clearTimeout(press?.timer);

    function selectWord(x: number, y: number): void {
      const hit = view.hitTest(x, y);
      const { doc, language, options, selection } = store.getState();
      if (!hit || options.disabled) return;
      const { over, place } = hit;
      const isSelected = over && selection.main.from <= over.from && over.to <= selection.main.to;
      store.perform(() => {
        const { from, to } = over
          ? wordAt(doc, over.from, language.wordCharacters)
          : { from: place.offset, to: place.offset };
        if (!isSelected) store.dispatch({ selection: EditorSelection.single(from, to), reveal: false });
      });
      press!.isLong = true;
      setShown(true);
    }

    return endAll(
      listen(elements.screen, {
        pointerdown({ pointerType, clientX: x, clientY: y, target }) {
          cancel();
          const isOnText = pointerType === 'touch' && !elements.widgets.contains(target as Node);
          press = isOnText ? { x, y, timer: setTimeout(() => selectWord(x, y), LONG_PRESS_MILLISECONDS) } : undefined;
        },
        pointermove: ({ clientX, clientY }) =>
          press && Math.hypot(clientX - press.x, clientY - press.y) > SLOP_PIXELS && cancel(),
        pointerup: cancel,
        pointercancel: cancel,
        contextmenu: (event) => press && event.preventDefault(),
        touchend(event) {
          if (!press?.isLong || !event.cancelable) return;
          // Lifting the finger must not count as a tap, but is the gesture in which a keyboard may be raised.
          event.preventDefault();
          view.focus();
        },
        // A double tap has selected a word, as a double click does.
        click: () => setShown(!!press && !store.getState().selection.main.empty),
      }),
      listen(elements.input, {
        blur: () => setShown(false),
        keydown() {
          cancel();
          press = undefined;
          setShown(false);
        },
      }),
      store.subscribe(({ state, previous }) => state.doc !== previous.doc && setShown(false)),
      cancel,
    );
  }, [view]);

  return isShown && <Handles view={view} onDone={() => setShown(false)} />;
}

function Handles({ view, onDone }: { view: MountedView; onDone: () => void }) {
  const { store } = view;
  const messages = useMessages('touchMenu', DEFAULT_MESSAGES);
  const state = useFrame(view, (frame) => frame.state);
  const { from, to, empty } = state.selection.main;
  const endDrag = useRef<() => void>(undefined);
  useEffect(() => () => endDrag.current?.(), []);
  const body = view.elements?.body;
  if (!body) return null;

  function rectInView(offset: number): DOMRect | undefined {
    const [rect, { left, right }] = [view.rectAt(offset), body!.getBoundingClientRect()];
    return rect && rect.left >= left && rect.left <= right ? rect : undefined;
  }

  function drag(event: PointerEvent, at: number, anchor: number | undefined): void {
    const rect = view.rectAt(at);
    if (!rect) return;
    endDrag.current?.();
    const select = (head: number) =>
      store.dispatch({ selection: EditorSelection.single(anchor ?? head, head), reveal: false });
    const grip = { x: event.clientX - rect.left, y: event.clientY - (rect.top + rect.height / 2) };
    endDrag.current = followDrag(view, event, ({ place }) => place.offset !== anchor && select(place.offset), grip);
  }

  function menuAnchor(): DOMRect {
    const [box, start, end] = [body!.getBoundingClientRect(), rectInView(from), rectInView(to)];
    const [top, bottom] = [start?.top ?? box.top, (end?.bottom ?? box.bottom) + HANDLE_PIXELS];
    return new DOMRect((start ?? end ?? box).left, top, 0, bottom - top);
  }

  const handles = empty
    ? ([{ end: 'caret', placement: 'bottom', at: from, anchor: undefined }] as const)
    : ([
        { end: 'from', placement: 'bottom-end', at: from, anchor: to },
        { end: 'to', placement: 'bottom-start', at: to, anchor: from },
      ] as const);
  const canRun = { cut: !empty && isEditable(state), copy: !empty, paste: isEditable(state), selectAll: true };
  return (
    <>
      {handles.map(({ end, placement, at, anchor }) => (
        // As popups they are not clipped by an editor that ends just below the text.
        <Popup
          key={end}
          ref={preventFling}
          anchor={() => rectInView(at)}
          placement={placement}
          gap={0}
          className="rw-handle"
          data-part="selection-handle"
          data-end={end}
          onMouseDown={keepFocus}
          onPointerDown={(event) => drag(event, at, anchor)}
        />
      ))}
      <Popup
        anchor={menuAnchor}
        placement="top"
        role="toolbar"
        aria-label={messages.label}
        className="rw-touch-menu"
        data-part="touch-menu"
        onMouseDown={keepFocus}
      >
        {(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[])
          .filter((action) => canRun[action])
          .map((action) => (
            <button
              key={action}
              type="button"
              className="rw-button"
              onClick={() => {
                store.run(ACTIONS[action]);
                if (action !== 'selectAll') onDone();
              }}
            >
              {messages[action]}
            </button>
          ))}
      </Popup>
    </>
  );
}
