import type { CSSProperties } from 'react';
import { defineRangeKind } from '../../state/ranges/range-kind.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreFor } from '../../view/react/context.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { attributesOf, type TextStyle } from './attributes.js';

export interface DecorationProps {
  /** An offset in the document as it is when the offset is given. From then on the range follows edits. */
  from: number;
  /** The end of the range, which is not part of it. */
  to: number;
  /** Put on each element that draws a part of the range. */
  className?: string;
  /** It may change the width of the text, but not the height of a line. */
  style?: CSSProperties;
  /** The browser's own tooltip. */
  title?: string;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

const decorationKind = /* @__PURE__ */ defineRangeKind<TextStyle>({
  accept: ({ className, style, attributes }) => ({ className, style, attributes }),
});

/** One source serves all the decorations of a store. */
const showDecorations = (store: EditorStore) => store.use({ decorations: decorationKind.between });

/** Styles a range of the text. It renders nothing where it stands. */
export function Decoration({ from, to, className, style, ...rest }: DecorationProps) {
  const store = useStoreFor('Decoration');
  const attributes = attributesOf('decoration', rest);
  const locate = () => (store.companion(showDecorations), { from, to });
  useTrackedRange(store, decorationKind, `${from} ${to}`, locate, { className, style, attributes });
  return null;
}
