import { rowOfLine, type EditorView, type ScrollPosition } from '../../index.js';
import { endOn, hunkAt, otherSide, startOn, type Side } from '../lines/hunk.js';
import { gapAt, gapHeight, partnerOf, type Gap } from './gaps.js';
import { heightOfLines, MAX_MEASURED_LINES, textHeight, widgetHeight } from './heights.js';
import { endAll, type Pair } from './pair.js';

const WALKED_ROWS = 100;
/** The room above an editor's first row, which a scroll position in that row counts too. */
const PADDING = 4;

/** The pixels from the start of a line's scroll position down to its text. */
function textOffset(view: EditorView, line: number): number {
  return view.measureLine(line).above + (rowOfLine(view.getState(), line) === 0 ? PADDING : 0);
}

/** Where the other side must be, so that lines which share a row stand level. */
function positionBeside(pair: Pair, side: Side, position: ScrollPosition): ScrollPosition {
  const other = otherSide(side);
  const [leader, follower] = [pair.views[side]!, pair.views[other]!];
  const [state, { lineHeight }] = [leader.getState(), pair];
  const comparison = pair.read(state);
  if (comparison?.[other] !== follower.getState().doc) return position;

  let { line } = position;
  // How far the top of the view is below the top of the line's text.
  let depth = position.pixels - textOffset(leader, line);
  const hunk = partnerOf(comparison, side, line) === undefined ? hunkAt(comparison.hunks, side, line) : undefined;
  if (hunk) {
    // The nearest line that has a partner follows the hunk or, at the end of the text, precedes the gap.
    const isLast = endOn(hunk, side) === state.doc.lineCount;
    const paired = isLast ? startOn(hunk, side) + endOn(hunk, other) - startOn(hunk, other) - 1 : endOn(hunk, side);
    const first = Math.min(line, paired);
    const textTop = (at: number) =>
      heightOfLines(state, first, at, lineHeight) + widgetHeight(state, at, at + 1, 'above');
    [line, depth] = [paired, depth + textTop(line) - textTop(paired)];
  }
  let target = partnerOf(comparison, side, line)!;
  const otherState = follower.getState();
  const otherGap = hunk && gapAt(pair, comparison, other, target);
  // The height of a long gap may be an estimate, which the true heights of its last lines can exceed.
  if (otherGap?.side === 'above') {
    const room = gapHeight(pair, otherState, other, otherGap) + widgetHeight(state, line, line + 1, 'above');
    depth = Math.max(depth, -room - PADDING);
  }
  const gap = hunk ? undefined : gapAt(pair, comparison, side, line);
  if (gap && depth < 0 === (gap.side === 'above')) {
    const [rows, lines] = leapInto(gap, Math.abs(depth) / lineHeight, (from, to) =>
      textHeight(otherState, from, to, 1),
    );
    [target, depth] = [target + lines * Math.sign(depth), depth - rows * lineHeight * Math.sign(depth)];
  }
  return { line: target, pixels: textOffset(follower, target) + depth, left: position.left };
}

/**
 * A view finds a place by walking over rows, so the way far into a long gap starts with a leap. This gives the rows of
 * the gap and the lines of the other side that it covers. They differ where those lines wrap.
 */
function leapInto({ lines, side }: Gap, depth: number, rowsOf: (from: number, to: number) => number): [number, number] {
  const count = lines.to - lines.from;
  const rows = Math.min(Math.floor(depth), count) - WALKED_ROWS;
  if (count <= MAX_MEASURED_LINES || rows <= 0) return [0, 0];
  const farEnd = side === 'above' ? lines.from : lines.to - WALKED_ROWS;
  const walkedLines = WALKED_ROWS ** 2 / rowsOf(farEnd, farEnd + WALKED_ROWS);
  return [rows, Math.round((rows * (count - walkedLines)) / (count - WALKED_ROWS))];
}

export interface ScrollLink {
  /** Makes a change of layout, during which neither side counts as having been scrolled, and levels them afterwards. */
  relayout(change: () => void): void;
  /** Links the pair's two views, until the result is called. */
  connect(): () => void;
}

/** A view that has yet to draw an edit is levelled when it does. */
function isUpToDate(view: EditorView | undefined): view is EditorView {
  return !!view?.getFrame().measured && view.getFrame().state.doc === view.getState().doc;
}

/** The side that was scrolled last leads, and the other follows it. */
export function createScrollLink(pair: Pair): ScrollLink {
  let leader: Side = 'b';
  let depth = 0;
  const seen: Partial<Record<Side, ScrollPosition>> = {};

  function note(): void {
    for (const side of ['a', 'b'] as const) seen[side] = pair.views[side]?.getScrollPosition();
  }

  function level(): void {
    const { a, b } = pair.views;
    if (!isUpToDate(a) || !isUpToDate(b) || pair.read(a.getState()) !== pair.read(b.getState())) return;
    const [from, to] = leader === 'a' ? [a, b] : [b, a];
    const { left, ...wanted } = positionBeside(pair, leader, from.getScrollPosition());
    // Sideways, each side has a range of its own, so the other follows only a move.
    to.scrollTo(left === seen[leader]?.left ? wanted : { ...wanted, left });
  }

  function relayout(change: () => void): void {
    depth++;
    try {
      change();
      if (depth === 1) level();
    } finally {
      if (--depth === 0) note();
    }
  }

  function onFrame(side: Side): void {
    const [now, before] = [pair.views[side]?.getScrollPosition(), seen[side]];
    if (depth > 0) return;
    if (now?.line !== before?.line || now?.pixels !== before?.pixels || now?.left !== before?.left) leader = side;
    relayout(() => {});
  }

  return {
    relayout,
    connect() {
      leader = 'b';
      relayout(() => {});
      return endAll((['a', 'b'] as const).flatMap((side) => pair.views[side]?.subscribe(() => onFrame(side)) ?? []));
    },
  };
}
