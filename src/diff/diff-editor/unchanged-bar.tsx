import { memo } from 'react';
import type { LineRange, Side } from '../lines/hunk.js';
import { IconButton } from '../parts/icon-button.js';
import type { DiffMessages } from '../parts/messages.js';
import type { Pair } from './pair.js';
import { showLines } from './unchanged-regions.js';

/** As in the style sheet. */
export const BAR_HEIGHT = 26;
/** How many lines an arrow opens. */
const STEP = 20;

/** The lines are those of the original. */
interface UnchangedBarProps extends LineRange {
  readonly pair: Pair;
  readonly side: Side;
  readonly messages: DiffMessages;
}

/** Stands for a collapsed region, and opens it whole or from either end. The two sides share one set of tab stops. */
export const UnchangedBar = /* @__PURE__ */ memo(function UnchangedBar({
  pair,
  side,
  messages,
  from,
  to,
}: UnchangedBarProps) {
  const propsFor = (lines: LineRange) => ({
    tabIndex: side === 'a' ? -1 : undefined,
    onClick({ currentTarget }: { currentTarget: Element }) {
      // The button may go away, and the focus must not go with it.
      if (currentTarget.matches(':focus')) pair.stores[side].focus();
      showLines(pair, 'a', lines);
    },
  });
  const isLong = to - from > STEP;
  return (
    <div className="rw-diff-bar rw-unchanged" data-part="unchanged-lines" data-from={from} data-to={to}>
      {isLong && from > 0 && (
        <IconButton icon="down" label={messages.showMoreBelow} {...propsFor({ from, to: from + STEP })} />
      )}
      {isLong && to < pair.stores.a.getState().doc.lineCount && (
        <IconButton icon="up" label={messages.showMoreAbove} {...propsFor({ from: to - STEP, to })} />
      )}
      <IconButton icon="unfold" label={messages.unchangedLines(to - from)} {...propsFor({ from, to })}>
        {messages.unchangedLines(to - from)}
      </IconButton>
    </div>
  );
});
