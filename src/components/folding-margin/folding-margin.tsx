import { forwardRef, useEffect, type ReactNode } from 'react';
import { automaticFolding, collapseRow, expandLabels, labelsAt } from '../../state/folding/collapse.js';
import { rowSpan } from '../../state/rows/rows.js';
import { useEditorView, useStoreFor } from '../../view/react/context.js';
import { useMessages } from '../../view/react/messages.js';
import { useFrame } from '../../view/react/use-frame.js';
import { Margin, type MarginBaseProps } from '../margin/margin.js';
import { arePiecesEqual, piecesOf, type FoldPiece } from './fold-pieces.js';

declare module '../../view/react/messages.js' {
  interface Messages {
    foldingMargin: { collapse: string; expand: string };
  }
}

const defaultMessages = { collapse: 'Collapse', expand: 'Expand' };

export interface FoldingMarginProps extends MarginBaseProps {
  /** Whether spans are found from the language, besides those in `store.folds`. @default true */
  readonly automatic?: boolean;
  /** The content of a piece's box. `undefined` keeps the usual look, and `null` draws nothing. */
  readonly renderPiece?: (piece: FoldPiece) => ReactNode;
}

function Pieces({ renderPiece }: Pick<FoldingMarginProps, 'renderPiece'>) {
  const store = useStoreFor('FoldingMargin');
  const messages = useMessages('foldingMargin', defaultMessages);
  const pieces = useFrame(useEditorView(), piecesOf, arePiecesEqual) ?? [];
  const counts: Record<string, number> = {};
  return pieces.map((piece) => {
    const { kind, row, top, height } = piece;
    const content = renderPiece?.(piece);
    const action = kind === 'collapsed' ? 'expand' : kind === 'start' || kind === 'single' ? 'collapse' : undefined;
    const toggle = () => {
      const state = store.getState();
      if (state.options.disabled) return;
      if (action === 'expand') expandLabels(store, labelsAt(state, rowSpan(state, row)));
      else collapseRow(store, row);
    };
    return (
      <div
        // Scrolling moves the elements that there are, rather than making new ones.
        key={kind + (counts[kind] = (counts[kind] ?? 0) + 1)}
        data-part="fold-piece"
        data-kind={kind}
        data-line={piece.line}
        className={content === undefined ? 'rw-fold-piece' : undefined}
        title={action && messages[action]}
        style={{ top, height }}
        onClick={action && (() => store.perform(toggle))}
      >
        {content}
      </div>
    );
  });
}

/** Draws the spans that can be folded. A click on a sign collapses or expands its span. */
export const FoldingMargin = /* @__PURE__ */ forwardRef<HTMLDivElement, FoldingMarginProps>(function FoldingMargin(
  { automatic, renderPiece, children, ...props },
  ref,
) {
  const store = useStoreFor('FoldingMargin');
  useEffect(() => {
    if (automatic === undefined) return;
    const before = automaticFolding.read(store.getState());
    store.set(automaticFolding, automatic);
    return () => store.set(automaticFolding, before);
  }, [store, automatic]);
  return (
    <Margin aria-hidden {...props} ref={ref} part="folding-margin" drawn={<Pieces renderPiece={renderPiece} />}>
      {children}
    </Margin>
  );
});
