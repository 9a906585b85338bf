import type { EditorView, Frame } from './editor-view.js';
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
  return useSelected<Frame | undefined, Value | undefined>(
    view?.subscribe ?? subscribeToNothing,
    view?.getFrame ?? noFrame,
    view?.getServerFrame ?? noFrame,
    (frame) => frame && selector(frame),
    (a, b) => a === b || (a !== undefined && b !== undefined && isEqual(a, b)),
  );
}
