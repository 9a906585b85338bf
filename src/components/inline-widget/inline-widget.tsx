import { forwardRef, useImperativeHandle, type HTMLAttributes } from 'react';
import { createPortal } from 'react-dom';
import { defineRangeKind, relocateRange } from '../../state/ranges/range-kind.js';
import type { Inline } from '../../state/rows/inlines.js';
import type { EditorStore } from '../../state/store/store-types.js';
import type { MountedView } from '../../view/mounted-view.js';
import { useEditorView, useStoreFor, useStoreState } from '../../view/react/context.js';
import { useTrackedRange } from '../../view/react/use-tracked-range.js';
import { useBoxPlace, useBoxSize } from '../../view/react/use-widget-box.js';
import { placeCaret } from '../../view/render/widgets.js';
import { usePart } from '../part.js';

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

/** Text that is typed at an insert goes on the caret's side of it. */
const kinds = {
  after: /* @__PURE__ */ defineRangeKind<Room>({ accept }),
  before: /* @__PURE__ */ defineRangeKind<Room>({
    accept,
    relocate(range, change) {
      const [moved, from] = [relocateRange(range, change), change.mapOffset(range.from, 'before')];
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
  const view = useEditorView() as MountedView | undefined;
  const { box, setBox, size: width } = useBoxSize(true);
  function locate() {
    if (from === undefined || to === undefined) throw new TypeError('<InlineWidget> needs offset, or from and to.');
    const { doc } = store.getState();
    if (doc.lineAt(from) !== doc.lineAt(to)) throw new RangeError('An <InlineWidget> replaces text within one line.');
    store.companion(showInlineWidgets);
    return { from, to };
  }
  const id = useTrackedRange(store, kinds[side], `${from} ${to} ${side}`, locate, { width });
  const { layer, style, isPlaced } = useBoxPlace(view, id);
  useImperativeHandle(ref, () => box?.firstElementChild as HTMLSpanElement, [box]);
  const partProps = usePart('inline-widget', props);
  const exists = useStoreState(store, (state) => id !== undefined && kinds[side].tree(state).get(id) !== undefined);

  if (!view || !layer || !exists) return null;
  const reveal = () => isPlaced || store.reveal(store.ranges(kinds[side]).get(id!)!.from);
  return createPortal(
    <div
      ref={setBox}
      className="rw-inline-box"
      style={style}
      onFocus={reveal}
      onMouseDown={(event) => placeCaret(view, event)}
    >
      <span data-in-view={isPlaced ? '' : undefined} data-rw-slot="" {...partProps} />
    </div>,
    layer,
  );
});
