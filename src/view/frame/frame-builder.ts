import { headOf, type CaretPlace } from '../../state/rows/coordinates.js';
import type { EditorState, ScrollRequest } from '../../state/store/state.js';
import type { Change } from '../../text/change.js';
import { ifLoaded, type Holdable } from '../../text/page.js';
import { clamp } from '../../text/positions.js';
import { builtInDecorations } from './built-in-decorations.js';
import { ScrollState } from '../scroll/scroll-state.js';
import { drawRows, unlessMissing, type DrawnRow } from './drawn-rows.js';
import { Geometry } from '../measure/geometry.js';
import { NOMINAL_METRICS } from '../measure/metrics.js';
import { RowHeights } from '../scroll/row-heights.js';
import { lineAreas, placeContent } from './placed-content.js';
import { coveredBy, rowsInView } from './rows-in-view.js';
import type { Display, DrawnFrame } from './drawn-frame.js';
import { caretShape, drawnRowAt, selectionShapes } from './selection-shapes.js';

const ORIGIN_STEP = 100_000;

/** Text that is wider than it counts for can push a place out of view again as the view moves to it. */
const MAX_REVEAL_ROUNDS = 4;

const originAt = (scrollLeft: number) => Math.floor(scrollLeft / ORIGIN_STEP) * ORIGIN_STEP;

/** Whether a frame's rows can be shifted sideways to `scrollLeft`. Long rows cannot, since only a part is drawn. */
function isDrawnInFullWidth({ drawn, origin }: DrawnFrame, scrollLeft: number): boolean {
  const isUncut = ({ layout, content: { pieces } }: DrawnRow) =>
    layout && pieces[0]!.start === 0 && pieces.at(-1)!.end === layout.length;
  return origin === originAt(scrollLeft) && drawn.every(isUncut);
}

/** Works out frames from states. Apart from measuring text that is not plain, it touches no DOM. */
export class FrameBuilder {
  scrollState = new ScrollState();
  geometry = new Geometry(NOMINAL_METRICS);
  focused = false;
  /** Keeps a view that follows its end where it is, as while the user selects. */
  isHeld = false;
  dropPlace: CaretPlace | undefined;
  /** Stays set until it could be carried out, which in a paged document may take a load. */
  request: ScrollRequest | undefined;
  /** The request that the last frame carried out, if it did. */
  revealed: ScrollRequest | undefined;
  /** Gives the pixels at the top that something would cover, were a line to stand below it. */
  coveredAbove: (line: number) => number = () => 0;
  /** The pages that were needed and absent. */
  readonly missing = new Set<Holdable>();
  heights: RowHeights | undefined;
  rangeX = 0;
  #last: DrawnFrame | undefined;
  #scrolledIn: EditorState | undefined;

  constructor(public display: Display) {}

  /** Whether the view has been scrolled as far down as the last frame allows. */
  get isAtEnd(): boolean {
    return !this.heights?.isBeforeEnd(this.scrollState.position);
  }

  /** Has every row drawn anew, for when something changed that rows do not compare. */
  forgetRows(): void {
    this.#last = undefined;
  }

  /**
   * The frame after the view has only moved. While the rows that are drawn still cover it, they are merely shifted.
   * `step` is how many pixels a scroll has gone down or up. When it runs out of rows, a screen more is drawn ahead of it.
   */
  scroll(state: EditorState, step: number): DrawnFrame {
    const { position, left } = this.scrollState;
    const last = this.#last;
    const isInRun = this.#scrolledIn === state;
    this.#scrolledIn = state;
    this.revealed = undefined;
    const { height } = this.geometry.metrics;
    const isWideEnough = last?.state === state && (left === last.scrollLeft || isDrawnInFullWidth(last, left));
    const covered = isWideEnough && coveredBy(last, position, this.heights!);
    if (covered)
      return (this.#last = { ...last, scrollLeft: left, ...rowsInView(last.drawn, covered.offset, height, last) });
    // Rows drawn ahead would go unused after a jump, or after a lone step such as a selecting drag takes.
    const ahead = isInRun && Math.abs(step) < height / 2 ? height : 0;
    return this.build(state, undefined, step === 0 ? undefined : step < 0 ? [ahead, 0] : [0, ahead]);
  }

  /** `change` leads from the document of the last frame to this one. */
  build(state: EditorState, change?: Change, wantedOverscan?: readonly [number, number]): DrawnFrame {
    const { scrollState, geometry, display, missing } = this;
    const { metrics } = geometry;
    const isNew = this.heights && state.documentId !== this.heights.state.documentId;
    const follows = display.follow && !this.isHeld && (this.isAtEnd || isNew);
    const heights = (this.heights = new RowHeights(state, metrics, this.heights, change));
    scrollState.follow(state, change);
    if (follows) scrollState.position = heights.end;
    const given = this.request;
    const request =
      given && !given.position ? { ...given, offset: Math.min(given.offset, state.doc.length) } : undefined;
    this.revealed = request;
    if (given?.position) scrollState.write(given.position, heights);
    if (
      !request ||
      unlessMissing(missing, () => (scrollState.revealRow(request, heights, metrics, this.coveredAbove), true))
    ) {
      this.request = undefined;
    }
    scrollState.settle(heights);

    // Colours or pages that arrive between the steps of a wheel leave the rows ahead in place.
    const kept = this.#last?.state === state && coveredBy(this.#last, scrollState.position, heights);
    const overscan = wantedOverscan ?? (kept ? kept.overscan : ([0, 0] as const));
    const sources = [...state.extensions.flatMap(({ decorations }) => decorations ?? []), builtInDecorations];
    const shapeAt = (rows: readonly DrawnRow[], place: CaretPlace | undefined) => {
      const row = place && drawnRowAt(rows, place.offset);
      return row && ifLoaded(() => caretShape(row, place, geometry));
    };
    const head = headOf(state.selection.main);
    const target = request && (request.offset === head.offset ? head : { offset: request.offset });
    let drawn = this.#last?.drawn ?? [];
    let offset: number;
    for (let round = 1; ; round++) {
      const { position, left: scrollLeft } = scrollState;
      const context = {
        state,
        change: round === 1 ? change : undefined,
        metrics,
        heights,
        position,
        overscan,
        scrollLeft,
        whitespace: display,
        sources,
        missing,
      };
      ({ drawn, offset } = drawRows(context, drawn));
      const x = shapeAt(drawn, target ?? head)?.left;
      this.rangeX = scrollState.rangeX(drawn, x ?? 0, state.options.wrap && !state.options.singleLine, geometry);
      if (round === MAX_REVEAL_ROUNDS) break;
      if (target && x !== undefined) scrollState.revealX(x, metrics);
      if (drawn.every(({ layout }) => layout)) scrollState.left = clamp(scrollState.left, 0, this.rangeX);
      if (scrollState.left === scrollLeft) break;
    }
    // The place to reveal lay in a page that is still to come.
    if (request && !drawnRowAt(drawn, request.offset) && drawn.some(({ layout }) => !layout))
      this.request = { ...request, rows: 0 };

    return (this.#last = {
      ...metrics,
      ...(ifLoaded(() => selectionShapes(state, drawn, geometry)) ?? { carets: [], areas: [] }),
      state,
      change,
      drawn,
      ...rowsInView(drawn, offset, metrics.height, this.#last),
      placed: placeContent(drawn, geometry),
      lineAreas: lineAreas(state, drawn),
      scrollLeft: scrollState.left,
      origin: originAt(scrollState.left),
      reach: Math.min(this.rangeX, ORIGIN_STEP),
      focused: this.focused,
      dropCaret: shapeAt(drawn, this.dropPlace),
      lines: Math.max(display.minRows, heights.linesUpTo(display.maxRows)),
    });
  }
}
