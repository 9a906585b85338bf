import type { CSSProperties } from 'react';
import { defineRangeKind } from '../../state/ranges/range-kind.js';
import { showNotice } from '../../state/store/notices.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { attributesOf, type TextStyle } from '../decoration/attributes.js';

export interface ProtectedRangeProps {
  /** An offset in the document as it is when the offset is given. From then on the range follows edits. */
  from: number;
  /** The end of the range, which is not part of it. */
  to: number;
  /** What the notice says when an edit is refused. @default messages.protectedRange.refused */
  message?: string;
  /** Put on each element that draws a part of the range. */
  className?: string;
  /** Put on the same elements as `className`. */
  style?: CSSProperties;
  [data: `data-${string}`]: string | number | boolean | undefined;
}

declare module '../../view/react/messages.js' {
  interface Messages {
    protectedRange: { refused: string };
  }
}

const defaults = { refused: 'This text is protected, and cannot be changed.' };

const protectedKind = /* @__PURE__ */ defineRangeKind<TextStyle & { readonly message: string }>({
  accept: ({ className, style, attributes, resizes, message }) => ({ className, style, attributes, resizes, message }),
});

/** One extension serves all the protected ranges of a store. */
const protectRanges = (store: EditorStore) =>
  store.use({
    decorations: protectedKind.between,
    filter(change, { state }) {
      for (const { from, to } of change.sections()) {
        const range = protectedKind.between(state, from, to).find((other) => from < other.to && to > other.from);
        if (!range) continue;
        showNotice(store, { id: 'protectedRange', message: range.message, until: 'input' });
        return false;
      }
      return true;
    },
  });

/** Keeps the user from changing a range of the text. The caret may enter it, and text may be typed at its ends. */
export function ProtectedRange({ from, to, message, className, style, ...rest }: ProtectedRangeProps) {
  const store = useStoreFor('ProtectedRange');
  const { refused } = useMessages('protectedRange', defaults);
  useTrackedRange(store, protectedKind, `${from} ${to}`, () => (store.companion(protectRanges), { from, to }), {
    className: className ? `rw-protected ${className}` : 'rw-protected',
    style,
    attributes: attributesOf('protected-range', rest),
    resizes: Boolean(className ?? style),
    message: message ?? refused,
  });
  return null;
}
