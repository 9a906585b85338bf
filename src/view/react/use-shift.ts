import { useRef, type RefObject } from 'react';
import type { EditorView, Frame } from '../editor-view.js';
import { useBrowserLayoutEffect } from './use-selected.js';

/**
 * A ref for an element that moves with the text. Its transform is set as each frame is made, with no render, so all
 * such elements move at the same moment and a step of the wheel costs little. Keep `transformOf` the same.
 */
export function useShift(
  view: EditorView | undefined,
  transformOf: (frame: Frame) => string,
): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useBrowserLayoutEffect(() => {
    if (!view) return undefined;
    const { style } = ref.current!;
    let shown: string;
    function shift(): void {
      const frame = view!.getFrame();
      const transform = transformOf(frame);
      if (transform === shown) return;
      style.transform = shown = transform;
      // A layer of its own costs memory, which only an editor that is being scrolled should pay.
      if (frame.drawnRows !== frame.rows) style.willChange ||= 'transform';
    }
    shift();
    return view.subscribe(shift);
  }, [view, transformOf]);
  return ref;
}
