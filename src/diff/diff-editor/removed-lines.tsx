import { useEditorView, useFrame, type Frame, type FrameRow } from '../../index.js';
import type { Hunk } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { OriginalLine } from '../parts/original-line.js';
import { gapAt, gapHeight } from './gaps.js';
import { widgetHeight } from './heights.js';
import type { Pair } from './pair.js';
import { removedRowsOf, type RemovedRow } from './removed-rows.js';

/** Rows are drawn in batches of this many, so that most steps of a wheel draw none. */
const BATCH = 16;

/** Where the gap above a row starts, in the coordinates of the row's `top`. */
export function topOfGap(pair: Pair, { state }: Frame, row: FrameRow): number {
  const comparison = pair.read(state);
  const gap = comparison && gapAt(pair, comparison, 'b', row.line);
  const room = gap?.side === 'above' ? gapHeight(pair, state, 'b', gap) : 0;
  return row.top - room - (room && widgetHeight(state, row.line, row.line + 1, 'above'));
}

const isSameBatch = (one: readonly number[], other: readonly number[]) => one.every((value, at) => value === other[at]);

/** The removed rows of a hunk that are near the view, and how many rows precede them. */
export function useRemovedRows(pair: Pair, comparison: Comparison, hunk: Hunk): { first: number; rows: RemovedRow[] } {
  const view = useEditorView()!;
  function batchIn(frame: Frame) {
    const { drawnRows, drawnOffset, height, state } = frame;
    const { count } = removedRowsOf(comparison, hunk, state);
    const row = drawnRows.find(({ line }) => line === hunk.fromB);
    const top = row ? drawnOffset + topOfGap(pair, frame, row) : 0;
    const edge = (pixels: number, more: number) =>
      Math.max(0, Math.min(count, (Math.floor(pixels / pair.lineHeight / BATCH) + more) * BATCH));
    return [edge(-top, -1), edge(height - top, 2), count, frame.width];
  }
  const [first = 0, end = 0] = useFrame(view, batchIn, isSameBatch);
  const { count, at } = removedRowsOf(comparison, hunk, view.getState());
  return { first, rows: Array.from({ length: Math.min(end, count) - first }, (_, index) => at(first + index)) };
}

interface RemovedLinesProps {
  readonly pair: Pair;
  readonly comparison: Comparison;
  readonly hunk: Hunk;
}

const scrollLeftOf = (frame: Frame) => frame.scrollLeft;

/** The lines that a hunk removed, above its new lines in the unified layout. They can be selected and copied. */
export function RemovedLines({ pair, comparison, hunk }: RemovedLinesProps) {
  const { first, rows } = useRemovedRows(pair, comparison, hunk);
  const scrollLeft = useFrame(useEditorView()!, scrollLeftOf);
  return (
    <div
      className="rw-original-lines"
      data-part="removed-lines"
      data-change="removed"
      role="deletion"
      style={{ top: `calc(${first} * 1lh)` }}
    >
      {rows.map(({ line, from, to, indent }) => (
        <div key={`${line} ${from}`} data-line={line} style={{ marginLeft: `calc(${indent}ch - ${scrollLeft}px)` }}>
          <OriginalLine comparison={comparison} hunk={hunk} line={line} from={from} to={to} />
        </div>
      ))}
    </div>
  );
}
