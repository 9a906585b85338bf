import { blockKind, ifLoaded, type LineBlock, type EditorState } from '../../index.js';
import {
  endOn,
  firstWhere,
  hunkAt,
  lineBeside,
  otherSide,
  startOn,
  type Hunk,
  type LineRange,
  type Side,
} from '../lines/hunk.js';
import type { Comparison } from '../live/comparison.js';
import { GAP_CLASS, heightOfLines, textHeight, widgetHeight } from './heights.js';
import { stateOn, type Pair } from './pair.js';
import { removedRowsOf } from './removed-rows.js';

/** Room on one side for the lines that only the other side has. */
export interface Gap {
  readonly hunk: Hunk;
  readonly line: number;
  readonly side: 'above' | 'below';
  /** The lines of the other side that it stands for. */
  readonly lines: LineRange;
}

/**
 * A scrollbar counts only stored blocks. So that its thumb can be dragged into a long gap, the longest gaps are also
 * stored, and the blocks that are worked out for each frame add only the rest.
 */
const MIN_STORED_LINES = 30;
const MAX_STORED_GAPS = 100;

/** Side by side, the lines of a hunk pair up from its top, and the shorter side has a gap after them. */
export function gapOf({ settings }: Pair, comparison: Comparison, hunk: Hunk, side: Side): Gap | undefined {
  const other = otherSide(side);
  const isUnified = settings.layout === 'unified';
  const from = startOn(hunk, other) + (isUnified ? 0 : endOn(hunk, side) - startOn(hunk, side));
  if (from >= endOn(hunk, other)) return undefined;
  const line = isUnified ? startOn(hunk, side) : endOn(hunk, side);
  const lines = { from, to: endOn(hunk, other) };
  return line < comparison[side].lineCount
    ? { hunk, line, side: 'above', lines }
    : { hunk, line: line - 1, side: 'below', lines };
}

/** The gap that stands at a line. */
export function gapAt(pair: Pair, comparison: Comparison, side: Side, line: number): Gap | undefined {
  const hunk = comparison.hunks[firstWhere(comparison.hunks, (one) => startOn(one, side) > line) - 1];
  const gap = hunk && endOn(hunk, side) >= line ? gapOf(pair, comparison, hunk, side) : undefined;
  return gap?.line === line ? gap : undefined;
}

/** The line of the other side that shares a row with a line, if any does. */
export function partnerOf({ hunks }: Comparison, side: Side, line: number): number | undefined {
  const [hunk, partner] = [hunkAt(hunks, side, line), lineBeside(hunks, side, line)];
  return hunk && partner === endOn(hunk, otherSide(side)) ? undefined : partner;
}

/** The other side's state, unless it has moved on from the comparison, as it has for a moment after an edit. */
function otherState(pair: Pair, comparison: Comparison, side: Side): EditorState | undefined {
  const state = stateOn(pair, otherSide(side));
  return state.doc === comparison[otherSide(side)] ? state : undefined;
}

/** `state` is that of the side which has the gap. */
export function gapHeight(pair: Pair, state: EditorState, side: Side, { hunk, lines }: Gap): number {
  const comparison = pair.read(state)!;
  if (pair.settings.layout === 'unified') return removedRowsOf(comparison, hunk, state).count * pair.lineHeight;
  const other = otherState(pair, comparison, side);
  return other
    ? heightOfLines(other, lines.from, lines.to, pair.lineHeight)
    : (lines.to - lines.from) * pair.lineHeight;
}

const classOfGaps = ({ settings }: Pair) =>
  settings.layout === 'split' ? `${GAP_CLASS} ${GAP_CLASS}-split` : GAP_CLASS;

/** The room that a line needs: its gap, and what makes its row as high as its partner's. */
export function roomAt(pair: Pair, state: EditorState, side: Side, line: number, gap: Gap | undefined): LineBlock[] {
  const comparison = pair.read(state)!;
  const blocks: LineBlock[] = [];
  if (gap) {
    const start = state.doc.lineStart(line);
    const stored = blockKind.between(state, start, start).find(({ className }) => className === classOfGaps(pair));
    const height = gapHeight(pair, state, side, gap) - (stored?.height ?? 0);
    if (height > 0) blocks.push({ line, side: gap.side, height, className: classOfGaps(pair) });
  }
  const other = pair.settings.layout === 'split' ? otherState(pair, comparison, side) : undefined;
  if (!other || ![state, other].some((one) => one.options.wrap || blockKind.tree(one).size > 0)) return blocks;
  const partner = partnerOf(comparison, side, line);
  if (partner === undefined) return blocks;
  const above = (one: EditorState, at: number) => widgetHeight(one, at, at + 1, 'above');
  const below = (one: EditorState, at: number) =>
    textHeight(one, at, at + 1, pair.lineHeight) + widgetHeight(one, at, at + 1, 'below');
  const pads: LineBlock[] = [
    { line, side: 'above', height: above(other, partner) - above(state, line) },
    { line, side: 'below', height: below(other, partner) - below(state, line) },
  ];
  return (gap?.side === 'below' ? [...pads, ...blocks] : [...blocks, ...pads]).filter(({ height }) => height > 0);
}

/** Gives the function that stores the longest gaps of one side, or with no comparison removes them. */
export function createGapStorer(pair: Pair, side: Side): (comparison: Comparison | undefined) => void {
  const blocks = pair.stores[side].ranges(blockKind);
  const sizeOf = ({ lines }: Gap) => lines.to - lines.from;
  let ids: number[] = [];
  return (comparison) => {
    const isLong = (hunk: Hunk) => endOn(hunk, otherSide(side)) - startOn(hunk, otherSide(side)) > MIN_STORED_LINES;
    const gaps = (comparison?.hunks.filter(isLong) ?? []).flatMap((hunk) => gapOf(pair, comparison!, hunk, side) ?? []);
    const wanted = gaps
      .filter((gap) => sizeOf(gap) > MIN_STORED_LINES)
      .sort((one, other) => sizeOf(other) - sizeOf(one))
      .slice(0, MAX_STORED_GAPS)
      .flatMap((gap) => {
        const from = ifLoaded(() => comparison![side].lineStart(gap.line));
        // One line less, which may be the empty last line that the unified layout leaves out.
        const height = (sizeOf(gap) - 1) * pair.lineHeight;
        return from === undefined ? [] : { from, to: from, side: gap.side, height, className: classOfGaps(pair) };
      });
    const isStored = (block: (typeof wanted)[number], index: number) => {
      const stored = blocks.get(ids[index]!);
      return (['from', 'side', 'height', 'className'] as const).every((name) => stored?.[name] === block[name]);
    };
    if (wanted.length === ids.length && wanted.every(isStored)) return;
    pair.stores[side].batch(() => {
      blocks.remove(ids);
      ids = blocks.add(wanted);
    });
  };
}
