import type { ReactNode } from 'react';
import { Margin, useEditorStore, useEditorView, useFrame, type Frame, type FrameRow } from '../../index.js';
import { hunkAt, lineBeside, startOn, type Hunk, type Side } from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { countLines } from '../live/word-marks.js';
import { hunkIndexAt } from '../parts/change-commands.js';
import { changeOfSide, SIGNS } from '../parts/change-decorations.js';
import { IconButton } from '../parts/icon-button.js';
import { gapAt } from './gaps.js';
import type { Pair } from './pair.js';
import { topOfGap, useRemovedRows } from './removed-lines.js';

interface RemovedCellsProps {
  readonly pair: Pair;
  readonly comparison: Comparison;
  readonly hunk: Hunk;
  readonly top: number;
  readonly textOf: (line: number) => string | number;
}

const signOfRemoved = () => SIGNS.removed;

/** What a margin shows beside the removed lines of the unified layout. */
function RemovedCells({ pair, comparison, hunk, top, textOf }: RemovedCellsProps) {
  const { first, rows } = useRemovedRows(pair, comparison, hunk);
  return (
    <div
      className="rw-diff-cell"
      data-change={textOf === signOfRemoved ? 'removed' : undefined}
      style={{ top: top + first * pair.lineHeight }}
    >
      {rows.map(({ line, from }) => `${from === 0 ? textOf(line) : ''}\n`).join('')}
    </div>
  );
}

/** Draws a margin's content for each row. It renders when the hunks or the rows change, not at each key. */
function useCells(pair: Pair, cellsOf: (row: FrameRow, comparison: Comparison, frame: Frame) => ReactNode) {
  const view = useEditorView()!;
  const frameNow = useFrame(
    view,
    (frame) => frame,
    (one, other) =>
      one.rows === other.rows &&
      pair.read(one.state)?.hunks === pair.read(other.state)?.hunks &&
      one.width === other.width,
  );
  const comparison = pair.read(frameNow.state);
  return () => comparison && frameNow.rows.map((row) => cellsOf(row, comparison, frameNow));
}

function removedCells(
  pair: Pair,
  row: FrameRow,
  comparison: Comparison,
  frame: Frame,
  textOf: RemovedCellsProps['textOf'],
) {
  const hunk = pair.settings.layout === 'unified' ? gapAt(pair, comparison, 'b', row.line)?.hunk : undefined;
  return (
    hunk && (
      <RemovedCells
        key={`removed ${hunk.fromA}`}
        {...{ pair, comparison, hunk, textOf }}
        top={topOfGap(pair, frame, row)}
      />
    )
  );
}

/** The signs of added and removed lines and, on a side that can be edited, a button that reverts each change. */
export function SignMargin({ pair, side }: { readonly pair: Pair; readonly side: Side }) {
  const store = useEditorStore();
  const canRevert = useEditorStore(({ options }) => !options.readOnly && !options.disabled);
  const render = useCells(pair, (row, comparison, frame) => {
    const { line, top, textHeight: height } = row;
    const hunk = comparison.hunks[hunkIndexAt(comparison.hunks, side, line)];
    if (!hunk) return null;
    const [start, change] = [startOn(hunk, side), changeOfSide[side]];
    const isAboveRow = pair.settings.layout === 'unified' || hunk.toB === hunk.fromB;
    return [
      removedCells(pair, row, comparison, frame, signOfRemoved),
      line < start + countLines(comparison, hunk, side) && (
        <div key={line} className="rw-diff-cell" data-change={change} data-line={line} style={{ top, height }}>
          {SIGNS[change]}
        </div>
      ),
      canRevert && line === start && (
        <IconButton
          key="revert"
          icon="revert"
          label={pair.settings.messages.revertChange}
          data-part="revert-change"
          tabIndex={-1}
          style={{ top: isAboveRow ? topOfGap(pair, frame, row) : top }}
          onClick={() => {
            store.focus();
            store.run('revertChange', line);
          }}
        />
      ),
    ];
  });
  return <Margin aria-hidden part="sign-margin" width={canRevert ? 'calc(2ch + 18px)' : '2ch'} render={render} />;
}

/** The numbers that the lines had in the original, for the unified layout. */
export function OriginalNumberMargin({ pair }: { readonly pair: Pair }) {
  const digits = Math.max(2, `${pair.stores.a.getState().doc.lineCount}`.length);
  const render = useCells(pair, (row, comparison, frame) => [
    removedCells(pair, row, comparison, frame, (line) => line + 1),
    !hunkAt(comparison.hunks, 'b', row.line) && (
      <div key={row.line} className="rw-diff-cell" style={{ top: row.top }}>
        {lineBeside(comparison.hunks, 'b', row.line) + 1}
      </div>
    ),
  ]);
  return <Margin aria-hidden part="original-number-margin" width={`calc(${digits}ch + 14px)`} render={render} />;
}
