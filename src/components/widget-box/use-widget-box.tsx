import type { ReactNode, ReactPortal } from 'react';
import { createPortal } from 'react-dom';
import type { RangeKind } from '../../state/ranges/range-kind.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { TextRange } from '../../text/positions.js';
import type { MountedView } from '../../view/mounted-view.js';
import { useEditorView } from '../../view/react/context.js';
import { useLatest } from '../../view/react/use-latest.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { useBoxPlace, useBoxSize } from '../../view/react/use-widget-box.js';
import { placeCaret } from '../../view/render/widgets.js';

export interface WidgetBoxOptions<Data> {
  /** `blockKind` for a block. For inline content, a kind whose ranges an `inlines` source gives, with their ids as keys. */
  readonly kind: RangeKind<Data>;
  /** Whether the box stands within a line, rather than between two. @default false */
  readonly inline?: boolean;
  /** When this value changes, `locate` is called again. */
  readonly place: unknown;
  /** Returns the range at which the box stands. From then on the range follows edits. */
  locate(state: EditorState): TextRange;
  /** Returns the range's data, given the measured height of the box in pixels, or the width of an inline one. */
  data(size: number): Data;
}

export interface WidgetBox {
  /** The id of the range, once it has been added. */
  readonly id: number | undefined;
  /** Whether the box stands among the rows that are drawn. Otherwise it is mounted, but invisible. */
  readonly isInView: boolean;
  /** Renders content into the box. Return the result from your component. */
  render(content: ReactNode): ReactPortal | null;
}

/**
 * Keeps a box for React content in the text for as long as a component is mounted. The editor measures the box, makes
 * room for it, and scrolls to it when it takes the focus.
 */
export function useWidgetBox<Data extends object>(
  store: EditorStore,
  { kind, inline = false, place, locate, data }: WidgetBoxOptions<Data>,
): WidgetBox {
  const view = useEditorView() as MountedView | undefined;
  const { box, setBox, size } = useBoxSize(inline);
  const id = useTrackedRange(store, kind, place, locate, data(size));
  const { layer, style, isPlaced } = useBoxPlace(view, id);

  function revealFocus(): void {
    const control = box?.querySelector(':focus');
    const range = control && store.ranges(kind).get(id!);
    if (!view || !range) return;
    if (!view.getFrame().placed.has(range.id)) store.reveal(range.from);
    if (!inline) scrollToControl(view, range.id, box!, control);
  }

  // A control with `autoFocus` takes the focus before its block has room, which is made in a microtask.
  const blockHasRoom = !inline && size > 0;
  const latestReveal = useLatest(revealFocus);
  useBrowserLayoutEffect(() => {
    if (blockHasRoom) queueMicrotask(() => latestReveal.current());
  }, [view, box, blockHasRoom, latestReveal]);

  function render(content: ReactNode) {
    if (!view || !layer || id === undefined) return null;
    return createPortal(
      <div
        ref={setBox}
        className={inline ? 'rw-inline-box' : 'rw-widget-box'}
        style={style}
        onFocus={revealFocus}
        onMouseDown={inline ? (event) => placeCaret(view, event) : undefined}
      >
        {content}
      </div>,
      layer,
    );
  }
  return { id, isInView: isPlaced, render };
}

/** Scrolls to a control within a block, which may be higher than the view. */
function scrollToControl(view: MountedView, id: number, box: HTMLElement, control: Element): void {
  const { placed, drawnOffset, height, measured } = view.getFrame();
  if (!measured || !placed.has(id)) return;
  const [{ top, width }, controlRect] = [box.getBoundingClientRect(), control.getBoundingClientRect()];
  const inView = (y: number) => drawnOffset + placed.get(id)!.top + ((y - top) * box.offsetWidth) / width;
  const [upper, lower] = [inView(controlRect.top), inView(controlRect.bottom)];
  // A click on a control that is partly in view must not move it from under the pointer.
  if (upper >= height || lower <= 0 || !box.matches(':hover'))
    view.scrollBy(0, Math.min(upper, Math.max(0, lower - height)));
}
