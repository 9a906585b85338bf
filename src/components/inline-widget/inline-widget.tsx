import { forwardRef, type HTMLAttributes } from 'react';
import { defineRangeKind, type RangeKind } from '../../state/ranges/range-kind.js';
import type { Inline } from '../../state/rows/inlines.js';
import type { EditorState } from '../../state/store/state.js';
import type { EditorStore } from '../../state/store/store-types.js';
import { useEditorStore } from '../../view/react/app-hooks.js';
import { useStoreFor } from '../../view/react/context.js';
import { usePart } from '../part.js';
import { useWidgetBox } from '../widget-box/use-widget-box.js';

export interface InlineWidgetProps extends HTMLAttributes<HTMLSpanElement> {
  /** Where it is inserted, in the document as it is when the offset is given. From then on it follows edits. */
  offset?: number;
  /** In place of `offset`: the start of the text that it replaces, which must lie within one line. */
  from?: number;
  /** The end of that text. */
  to?: number;
  /** For an insert: the side of a caret at its offset on which it stands. @default 'after' */
  side?: Inline['side'];
}

type Room = { readonly width: number };

const accept = ({ width }: Room) => ({ width });

/** Text that is typed at a widget's offset goes on the side of the widget where the caret is. */
const kinds: Record<'before' | 'after', RangeKind<Room>> = {
  after: /* @__PURE__ */ defineRangeKind<Room>({ accept }),
  before: /* @__PURE__ */ defineRangeKind<Room>({
    accept,
    relocate(range, change) {
      const [moved, from] = [kinds.after.relocate(range, change), change.mapOffset(range.from, 'before')];
      return moved && range.from === range.to ? { from, to: from } : moved;
    },
  }),
};

/** One source serves all the inline widgets of a store. */
const showInlineWidgets = (store: EditorStore) =>
  store.use({
    inlines: (state, from, to) =>
      (['before', 'after'] as const).flatMap((side) =>
        kinds[side].between(state, from, to).map((range) => ({ ...range, side, key: range.id })),
      ),
  });

/** React content within a line, at an offset or in place of a range. It stays mounted while it is out of view. */
export const InlineWidget = /* @__PURE__ */ forwardRef<HTMLSpanElement, InlineWidgetProps>(function InlineWidget(
  { offset, from = offset, to = from, side = 'after', ...props },
  ref,
) {
  const store = useStoreFor('InlineWidget');
  function locate({ doc }: EditorState) {
    if (from === undefined || to === undefined) throw new TypeError('<InlineWidget> needs offset, or from and to.');
    if (doc.lineAt(from) !== doc.lineAt(to)) throw new RangeError('An <InlineWidget> replaces text within one line.');
    store.companion(showInlineWidgets);
    return { from, to };
  }
  const kind = kinds[side];
  const { id, isInView, render } = useWidgetBox(store, {
    kind,
    inline: true,
    place: `${from} ${to} ${side}`,
    locate,
    data: (width) => ({ width }),
  });
  const partProps = usePart('inline-widget', props);
  const exists = useEditorStore((state) => id !== undefined && kind.tree(state).get(id) !== undefined);
  if (!exists) return null;
  return render(<span data-in-view={isInView ? '' : undefined} data-rw-slot="" {...partProps} ref={ref} />);
});
