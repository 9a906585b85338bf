import { completePosition, type ScrollPosition } from '../../state/rows/scroll-position.js';
import type { EditorState } from '../../state/store/state.js';
import { clamp } from '../../text/positions.js';
import type { FrameBuilder } from '../frame/frame-builder.js';
import { endAll } from '../listen.js';
import { shallowEqual } from '../shallow-equal.js';
import { EXACT_ROWS, type RowHeights, type RowPosition } from './row-heights.js';
import { Scrollbar } from './scrollbar.js';

const ESTIMATE_MILLISECONDS = 400;

/** Moves a view, for its scrollbars and for apps, and keeps the scrollbars in line with it. */
export class Scrolling {
  #bars: readonly [x: Scrollbar, y: Scrollbar] | undefined;
  /** What the vertical bar was last set for. */
  #shown: (RowPosition & { readonly heights: RowHeights }) | undefined;
  #hasMoved = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onMove` is told about how many pixels the view has moved down. */
  constructor(
    private readonly frameBuilder: FrameBuilder,
    private readonly onMove: (step: number) => void,
  ) {}

  /** `overflows` brings the vertical bar at once. If it came only with the rows, they would be drawn twice. */
  attach(scroller: HTMLElement, overflows: boolean): () => void {
    const bars = (this.#bars = [
      new Scrollbar(scroller, 'scrollLeft', {
        by: (x) => this.by(x, 0),
        to: (x) => this.by(x - this.frameBuilder.scrollState.left, 0),
      }),
      new Scrollbar(scroller, 'scrollTop', { by: (y) => this.by(0, y), to: (y) => this.#toExtent(y) }),
    ] as const);
    if (overflows) bars[1].expectRange();
    return endAll(
      bars[0].detach,
      bars[1].detach,
      () => (this.#bars = this.#shown = this.#timer = void clearTimeout(this.#timer)),
    );
  }

  /** `force` is for when the browser may have lost its offsets. */
  showInBars(force: boolean): void {
    const { heights, scrollState, rangeX, geometry } = this.frameBuilder;
    if (!heights || !this.#bars) return;
    this.#bars[0].show({ at: scrollState.left, range: rangeX, exact: true, viewSize: geometry.metrics.width }, force);
    if (force || !this.#canWait(heights)) this.#showDown(force);
    else this.#timer ??= setTimeout(() => this.#showDown(false), ESTIMATE_MILLISECONDS);
  }

  /**
   * An estimated height takes the true heights of many rows at both ends. It is worked out only now and then while the
   * view stays in its place and the number of rows hardly changes, as in typing.
   */
  #canWait({ uniform, count, metrics, state }: RowHeights): boolean {
    const shown = this.#shown;
    const { row, pixels } = this.frameBuilder.scrollState.position;
    if (uniform || !shown || this.#hasMoved || count - row <= 3 * EXACT_ROWS) return false;
    const { doc, lines, options, documentId } = shown.heights.state;
    if (metrics !== shown.heights.metrics || options !== state.options || documentId !== state.documentId) return false;
    if (doc === state.doc) return lines === state.lines && row === shown.row && pixels === shown.pixels;
    const moves = [count - shown.heights.count, row - shown.row, (state.doc.length - doc.length) / 100];
    return moves.every((rows) => Math.abs(rows) < 10);
  }

  #showDown(force: boolean): void {
    const { heights, scrollState } = this.frameBuilder;
    this.#timer = void clearTimeout(this.#timer);
    this.#hasMoved = false;
    if (!heights || !this.#bars) return;
    this.#shown = { ...scrollState.position, heights };
    const [at, range] = [heights.extentOf(scrollState.position), heights.extentOf(heights.end)];
    this.#bars[1].show({ at, range, exact: heights.uniform, viewSize: heights.metrics.height }, force);
  }

  positionIn(state: EditorState): ScrollPosition {
    const { scrollState, heights } = this.frameBuilder;
    return scrollState.read(heights?.state ?? state);
  }

  by(x: number, y: number): boolean {
    const { scrollState, rangeX } = this.frameBuilder;
    return this.#move((heights) => {
      scrollState.left = clamp(scrollState.left + x, 0, rangeX);
      scrollState.position = heights.shift(scrollState.position, y);
    });
  }

  to(wanted: Partial<ScrollPosition>, state: EditorState): void {
    const { frameBuilder } = this;
    const position = completePosition(wanted, this.positionIn(state));
    // A view that has yet to draw this state goes there when it does.
    if (!this.#bars || frameBuilder.heights?.state !== state)
      frameBuilder.request = { offset: 0, align: 'top', position };
    else this.#move((heights) => frameBuilder.scrollState.write(position, heights));
  }

  #toExtent(extent: number): void {
    const { scrollState } = this.frameBuilder;
    this.#move((heights) => {
      scrollState.position = extent >= heights.extentOf(heights.end) ? heights.end : heights.positionAt(extent);
    });
  }

  /** Returns whether `change` has moved the view. */
  #move(change: (heights: RowHeights) => void): boolean {
    const { scrollState, heights } = this.frameBuilder;
    const { position: start, left } = scrollState;
    if (!heights) return false;
    change(heights);
    scrollState.settle(heights);
    const { position } = scrollState;
    if (scrollState.left === left && shallowEqual(position, start)) return false;
    this.frameBuilder.request = undefined;
    this.#hasMoved = true;
    const rows = position.row - start.row;
    this.onMove(rows === 0 ? position.pixels - start.pixels : rows * heights.lineHeight);
    return true;
  }
}
