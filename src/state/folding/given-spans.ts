import type { TextRange } from '../../text/positions.js';
import { defineRangeKind } from '../ranges/range-kind.js';
import type { EditorState } from '../store/state.js';

/** Spans from a parser or a language server. While a store has any, they stand in for those of the language. */
export const foldSpanKind = /* @__PURE__ */ defineRangeKind<object>({
  accept({ from, to }) {
    if (from === to) throw new RangeError(`A span must hold some text, but ${from}–${to} is empty.`);
    return {};
  },
});

/** The given spans that touch a range, in order of their starts. `undefined` if the store has none at all. */
export function givenSpans(state: EditorState, from: number, to: number, limit?: number): TextRange[] | undefined {
  const tree = foldSpanKind.tree(state);
  return tree.size > 0 ? tree.between(from, to, limit).map(({ from, to }) => ({ from, to })) : undefined;
}
