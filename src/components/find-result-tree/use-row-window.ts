import { observeElementRect, useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useRef, useState, type RefObject } from 'react';
import { clamp } from '../../text/positions.js';
import { useBrowserLayoutEffect } from '../../view/react/use-selected.js';

const ROW_HEIGHT = 24;

/** Browsers cap an element's height, so past this the scrollbar is scaled. */
const MAX_HEIGHT = 4_000_000;
/** The virtualizer's cost grows with its count, so it sees a window of four times this many rows. */
const WINDOW_STEP = 250;
/** The height where nothing can be measured. */
const NOMINAL_HEIGHT = 240;

/** The rows in view of a list of any length. The wheel and `reveal` move by true pixels. */
export function useRowWindow(scroller: RefObject<HTMLElement | null>, count: number) {
  const [wanted, setPosition] = useState(0);
  const [height, setHeight] = useState(NOMINAL_HEIGHT);
  const fullHeight = count * ROW_HEIGHT;
  const end = Math.max(0, fullHeight - height);
  const position = Math.min(wanted, end);
  // The list got shorter or its box taller. The next move starts from what is shown.
  if (wanted > end) setPosition(end);
  const scale = fullHeight > MAX_HEIGHT ? end / (MAX_HEIGHT - height) : 1;
  const base = Math.max(0, Math.floor(position / ROW_HEIGHT / WINDOW_STEP) - 1) * WINDOW_STEP;
  const offset = position - base * ROW_HEIGHT;
  /** The scroll position that this hook last saw or set. */
  const scrollTop = useRef(0);
  const tellOffset = useRef<(offset: number, isScrolling: boolean) => void>(undefined);

  const virtualizer = useVirtualizer({
    count: Math.min(count - base, 4 * WINDOW_STEP),
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    initialRect: { width: 0, height: NOMINAL_HEIGHT },
    getScrollElement: () => scroller.current,
    scrollToFn: () => {},
    observeElementOffset: (_, tell) => void (tellOffset.current = tell),
    observeElementRect: (instance, tell) =>
      observeElementRect(instance, ({ width }) => {
        const measured = scroller.current?.clientHeight || NOMINAL_HEIGHT;
        setHeight(measured);
        tell({ width, height: measured });
      }),
  });

  useBrowserLayoutEffect(() => {
    const element = scroller.current!;
    tellOffset.current?.(offset, false);
    if (Math.abs(scrollTop.current - position / scale) < 1) return;
    element.scrollTop = position / scale;
    scrollTop.current = element.scrollTop;
  });

  useEffect(() => {
    if (scale === 1) return undefined;
    const element = scroller.current!;
    const onWheel = (event: WheelEvent) => {
      if (event.ctrlKey) return;
      event.preventDefault();
      const unit = [1, ROW_HEIGHT, element.clientHeight][event.deltaMode]!;
      setPosition((now) => clamp(now + event.deltaY * unit, 0, end));
    };
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => element.removeEventListener('wheel', onWheel);
  }, [scroller, scale, end]);

  return {
    rows: virtualizer
      .getVirtualItems()
      .map(({ index }) => base + index)
      .filter((row) => row < count),
    pageRows: Math.max(1, Math.floor(height / ROW_HEIGHT) - 1),
    contentHeight: Math.min(fullHeight, MAX_HEIGHT),
    topOf: (row: number) => Math.round(row * ROW_HEIGHT - position + position / scale),
    reveal: (row: number) => setPosition(clamp(position, (row + 1) * ROW_HEIGHT - height, row * ROW_HEIGHT)),
    onScroll() {
      // Read the height from the DOM: a box that grows scrolls back before `height` is updated.
      const { scrollTop: top, clientHeight } = scroller.current!;
      if (top === scrollTop.current) return;
      scrollTop.current = top;
      setPosition(scale > 1 && top > MAX_HEIGHT - clientHeight - 1 ? end : Math.max(0, top) * scale);
    },
  };
}
