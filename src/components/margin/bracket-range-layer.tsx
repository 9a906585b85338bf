import { forwardRef } from 'react';
import { matchingBrackets } from '../../state/selection/bracket-match.js';
import type { EditorState } from '../../state/store/state.js';
import { useStoreFor, useStoreState } from '../../view/react/context.js';
import { MarginLayer, type MarginLayerProps } from './margin-layer.js';
import { useLineSpan } from './use-line-span.js';

export type BracketRangeLayerProps = Omit<MarginLayerProps, 'render' | 'renderLine' | 'children'>;

const lineOfBracket = (pick: typeof Math.min) => (state: EditorState) => {
  const match = matchingBrackets(state);
  return match?.partner === undefined ? -1 : state.doc.lineAt(pick(match.at, match.partner));
};
const openingLine = /* @__PURE__ */ lineOfBracket(Math.min);
const closingLine = /* @__PURE__ */ lineOfBracket(Math.max);

/** A layer that marks the lines from the bracket at the caret to its partner. */
export const BracketRangeLayer = /* @__PURE__ */ forwardRef<HTMLDivElement, BracketRangeLayerProps>(
  function BracketRangeLayer(props, ref) {
    const store = useStoreFor('BracketRangeLayer');
    const [first, last] = [useStoreState(store, openingLine), useStoreState(store, closingLine)];
    const box = useLineSpan(first, last);
    return (
      <MarginLayer data-part="bracket-range-layer" {...props} ref={ref}>
        {box && first < last && <div data-part="bracket-range" className="rw-bracket-range" style={box} />}
      </MarginLayer>
    );
  },
);
