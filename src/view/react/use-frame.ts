import { useMemo } from 'react';
import type { EditorView, Frame } from '../editor-view.js';
import { subscribeToNothing, useSelected, type IsEqual } from './use-selected.js';

const noFrame = () => undefined;

/** Follows what a view shows, and renders again only when the selected value changes. */
export function useFrame<Value>(view: EditorView, selector: (frame: Frame) => Value, isEqual?: IsEqual<Value>): Value;
export function useFrame<Value>(
  view: EditorView | undefined,
  selector: (frame: Frame) => Value,
  isEqual?: IsEqual<Value>,
): Value | undefined;
export function useFrame<Value>(
  view: EditorView | undefined,
  selector: (frame: Frame) => Value,
  isEqual: IsEqual<Value> = Object.is,
) {
  // While these stay the same, a render does not run the selector on a frame that it has already seen.
  const [select, isSame] = useMemo(
    () =>
      [
        (frame?: Frame) => frame && selector(frame),
        (a?: Value, b?: Value) => a === b || (a !== undefined && b !== undefined && isEqual(a, b)),
      ] as const,
    [selector, isEqual],
  );
  return useSelected<Frame | undefined, Value | undefined>(
    view?.subscribe ?? subscribeToNothing,
    view?.getFrame ?? noFrame,
    view?.getServerFrame ?? noFrame,
    select,
    isSame,
  );
}
