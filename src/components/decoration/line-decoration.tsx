import type { CSSProperties } from 'react';
import { defineRangeKind } from '../../state/ranges/range-kind.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreFor } from '../../view/react/context.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { attributesOf, type TextStyle } from './attributes.js';

export interface LineDecorationProps {
  /** An offset in the first line, in the document as it is when the offset is given. From then on it follows edits. */
  from: number;
  /** An offset in the last line. The start of a line that has text leaves that line out. @default from */
  to?: number;
  /** Put on a box behind each line, which is as wide as the editor. */
  className?: string;
  /** Put on the same element as `className`. */
  style?: CSSProperties;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

/** A line decoration stays with its text. A line break that is inserted at either end lies outside it. */
const lineKind = /* @__PURE__ */ defineRangeKind<TextStyle>({
  accept: ({ className, style, attributes }) => ({ className, style, attributes }),
  relocate(range, change) {
    const around = change.section(change.sectionIndexAt(range.to));
    // Drop the range when an edit deletes all its text and a line break next to it.
    if (around.from <= range.from && around.to - around.from > range.to - range.from) return undefined;
    const [start, end] = [change.mapOffset(range.from, 'before'), change.mapOffset(range.from, 'after')];
    const from = Math.max(start, change.after.lineStart(change.after.lineAt(end)));
    return { from, to: Math.max(from, change.mapOffset(range.to, 'before')) };
  },
});

/** One source serves all the line decorations of a store. */
const showLineDecorations = (store: EditorStore) => store.use({ lineDecorations: lineKind.between });

/** Styles whole lines, the empty ones too. It renders nothing where it stands. */
export function LineDecoration({ from, to = from, className, style, ...rest }: LineDecorationProps) {
  const store = useStoreFor('LineDecoration');
  function locate({ doc }: EditorState) {
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    if (from > to) throw new RangeError(`The range ${from}–${to} ends before it starts.`);
    store.companion(showLineDecorations);
    const isLeftOut = from < to && doc.lineStart(last) === to && to < doc.lineEnd(last);
    return { from: doc.lineStart(first), to: doc.lineEnd(isLeftOut ? last - 1 : last) };
  }
  const attributes = attributesOf('line-decoration', rest);
  useTrackedRange(store, lineKind, `${from} ${to}`, locate, { className, style, attributes });
  return null;
}
