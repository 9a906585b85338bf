import { useEffect, useRef, useState, type PointerEvent } from 'react';
import { EditorSelection } from '../../state/selection.js';
import { isEditable } from '../../state/transaction.js';
import { wordAt } from '../../text/words.js';
import { followDrag } from '../../view/follow-drag.js';
import { endAll, listen } from '../../view/listen.js';
import { useMessages, type Messages } from '../../view/messages.js';
import { useFrame } from '../../view/use-frame.js';
import type { Viewport } from '../../view/viewport.js';
import { Popup } from '../popup/popup.js';

const LONG_PRESS_MILLISECONDS = 450;
/** A finger that moves further is scrolling. */
const SLOP_PIXELS = 10;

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

/** A long press selects a word, and brings up handles and a menu. A tap and a swipe are left to the browser. */
export function TouchControls({ view }: { view: Viewport }) {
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
        click: () => setShown(false),
      }),
      listen(elements.input, { blur: () => setShown(false), keydown: () => setShown(false) }),
      store.subscribe(({ state, previous }) => state.doc !== previous.doc && setShown(false)),
      cancel,
    );
  }, [view]);

  return isShown && <Handles view={view} onDone={() => setShown(false)} />;
}

function Handles({ view, onDone }: { view: Viewport; onDone: () => void }) {
  const { store } = view;
  const messages = useMessages('touchMenu', DEFAULT_MESSAGES);
  const { state } = useFrame(view, (frame) => frame);
  const { from, to, empty } = state.selection.main;
  const endDrag = useRef<() => void>(undefined);
  useEffect(() => () => endDrag.current?.(), []);
  const body = view.elements?.body;
  if (!body) return null;
  const box = body.getBoundingClientRect();
  const scale = box.width / body.offsetWidth;
  const rects = [view.rectAt(from), view.rectAt(to)];

  function drag(event: PointerEvent, rect: DOMRect, anchor: number | undefined): void {
    endDrag.current?.();
    const select = (head: number) =>
      store.dispatch({ selection: EditorSelection.single(anchor ?? head, head), reveal: false });
    const lift = event.clientY - (rect.top + rect.height / 2);
    endDrag.current = followDrag(view, event, ({ place }) => place.offset !== anchor && select(place.offset), lift);
  }

  function menuAnchor(): DOMRect {
    const [top, bottom] = [rects[0]?.top ?? box.top, (rects[1]?.bottom ?? box.bottom) + 24];
    return new DOMRect((rects[0] ?? rects[1] ?? box).left, top, 0, bottom - top);
  }

  const canRun = { cut: !empty && isEditable(state), copy: !empty, paste: isEditable(state), selectAll: true };
  return (
    // Pressing any of this must leave the focus, and so the keyboard, where it is.
    <div className="rw-touch-controls" data-dock="overlay" onMouseDown={(event) => event.preventDefault()}>
      {rects.map((rect, end) => (
        <div
          key={end}
          className="rw-handle"
          data-part="selection-handle"
          data-end={empty ? 'caret' : end ? 'to' : 'from'}
          style={
            rect && !(empty && end)
              ? { left: (rect.left - box.left) / scale, top: (rect.bottom - box.top) / scale }
              : { visibility: 'hidden' }
          }
          onPointerDown={(event) => rect && drag(event, rect, empty ? undefined : end ? from : to)}
        />
      ))}
      <Popup anchor={menuAnchor} placement="top" role="toolbar" aria-label={messages.label} data-part="touch-menu">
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
    </div>
  );
}
