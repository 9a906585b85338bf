import { useState, type CSSProperties } from 'react';
import type { DrawnFrame } from '../frame/drawn-frame.js';
import { observeSizes } from '../measure/observe-sizes.js';
import type { MountedView } from '../mounted-view.js';
import { boxStyle, sizeOf } from '../render/widgets.js';
import { shallowEqual } from '../shallow-equal.js';
import { useFrame } from './use-frame.js';
import { useBrowserLayoutEffect } from './use-selected.js';

/** Measures the box of a widget that stays mounted while it is out of view. Give it `setBox` as its ref. */
export function useBoxSize(isInline: boolean) {
  const [box, setBox] = useState<HTMLDivElement | null>(null);
  const [size, setSize] = useState(0);
  useBrowserLayoutEffect(() => {
    if (!box) return;
    let known: number | undefined;
    function measure(): boolean {
      const earlier = known;
      known = sizeOf(box!, isInline) ?? known;
      setSize(known ?? 0);
      return known !== earlier;
    }
    measure();
    return observeSizes([box], measure);
  }, [box, isInline]);
  return { box, setBox, size };
}

/** The element into which such a widget is rendered, and the style that puts its box in the room that has `key`. */
export function useBoxPlace(view: MountedView | undefined, key: number | undefined) {
  const current = useFrame(view, (frame) =>
    frame.rows.length > 0 && frame !== view!.serverFrame ? view!.elements?.widgets : undefined,
  );
  const [layer, setLayer] = useState(current);
  if (current && current !== layer) setLayer(current);
  const place = useFrame(
    view,
    (frame) => {
      const placed = key === undefined ? undefined : (frame as DrawnFrame).placed.get(key);
      return placed && boxStyle(frame as DrawnFrame, placed);
    },
    shallowEqual,
  );
  // Out of view it is still laid out, so that its size is known, and still reached by Tab, which scrolls to it.
  const style: CSSProperties = place ?? { clipPath: 'inset(50%)' };
  return { layer, style, isPlaced: place !== undefined };
}
