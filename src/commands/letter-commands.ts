import { mapThroughRewrite } from '../state/editing/filters.js';
import { SelectionRange } from '../state/selection/selection.js';
import type { Command } from '../state/store/store-types.js';
import { nextGraphemeBoundary, previousGraphemeBoundary } from '../text/graphemes.js';
import { editRanges, isLineEnd } from './edit-ranges.js';
import { wordRange } from './selection-commands.js';

/** Changes the case of what is selected. A caret stands for its word. */
function changeCase(isToUpper: (texts: readonly string[]) => boolean): Command {
  return (store) => {
    const state = store.getState();
    const { doc, selection } = state;
    const targets = selection.mapRanges((range) => (range.empty && !selection.box ? wordRange(range, state) : range));
    const texts = targets.ranges.map(({ from, to }) => doc.slice(from, to));
    const toUpper = isToUpper(texts);
    const edits = targets.ranges.flatMap(({ from, to }, index) => {
      const insert = toUpper ? texts[index]!.toUpperCase() : texts[index]!.toLowerCase();
      return insert === texts[index] ? [] : { from, to, insert };
    });
    return store.dispatch({
      edits,
      selection: (change) =>
        selection.mapRanges((range) => {
          const moved = (offset: number) => mapThroughRewrite(change, offset);
          return new SelectionRange(moved(range.anchor), moved(range.head), range);
        }),
    });
  };
}

export const letterCommands = {
  /** To upper case if any letter is in lower case, else to lower. */
  toggleCase: /* @__PURE__ */ changeCase((texts) => texts.some((text) => text !== text.toUpperCase())),
  upperCase: /* @__PURE__ */ changeCase(() => true),
  lowerCase: /* @__PURE__ */ changeCase(() => false),
  /** Swaps the characters around each caret and steps over them. At the end of a line it swaps the last two. */
  transposeChars(store) {
    let end = 0;
    return editRanges(store, (range, state) => {
      const { doc } = state;
      const { anchor, head } = range;
      const middle = isLineEnd(state, head) ? previousGraphemeBoundary(doc, head) : head;
      const [from, to] = [previousGraphemeBoundary(doc, middle), nextGraphemeBoundary(doc, middle)];
      const insert = doc.slice(middle, to) + doc.slice(from, middle);
      const canSwap = range.empty && end <= from && from < middle && !/[\r\n]/.test(insert);
      end = canSwap ? to : range.to;
      return canSwap
        ? { from, to, insert }
        : { from: range.from, anchor: anchor - range.from, head: head - range.from };
    });
  },
} satisfies Record<string, Command>;
