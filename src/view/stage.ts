import { headOf, type CaretPlace } from '../state/coordinates.js';
import type { EditorState, ScrollRequest } from '../state/state.js';
import type { Change } from '../text/change.js';
import { ifLoaded, type Holdable } from '../text/page.js';
import { clamp } from '../text/positions.js';
import { builtInDecorations } from './built-in-decorations.js';
import { Camera } from './camera.js';
import type { DecorationSource } from './decorations.js';
import { drawRows, unlessMissing, type DrawnRow } from './drawn-rows.js';
import { Geometry } from './geometry.js';
import { NOMINAL_METRICS } from './metrics.js';
import { RowHeights, TOP, type ScrollPosition } from './row-heights.js';
import { createRowWindow } from './row-window.js';
import type { Display, Scene } from './scene.js';
import { caretShape, drawnRowAt, selectionShapes } from './selection-shapes.js';
import { reuse } from './shallow-equal.js';

const ORIGIN_STEP = 100_000;

/** Text that is wider than it counts for can push a place out of view again as the view moves to it. */
const MAX_REVEAL_ROUNDS = 4;

/** Works out scenes from states. Apart from measuring text that is not plain, it touches no DOM. */
export class Stage {
  camera = new Camera();
  geometry = new Geometry(NOMINAL_METRICS);
  sources: readonly DecorationSource[] = [];
  focused = false;
  dropPlace: CaretPlace | undefined;
  /** Stays set until it could be carried out, which in a paged document may take a load. */
  request: ScrollRequest | undefined;
  /** The pages that were needed and absent. */
  readonly missing = new Set<Holdable>();
  heights: RowHeights | undefined;
  end: ScrollPosition = TOP;
  rangeX = 0;
  readonly #findRows = createRowWindow();
  #last: Scene | undefined;

  constructor(public display: Display) {}

  /** Has every row drawn anew, for when something changed that rows do not compare. */
  forgetRows(): void {
    this.#last = undefined;
  }

  /** `change` leads from the document of the last scene to this one. */
  build(state: EditorState, change?: Change): Scene {
    const { camera, geometry, display, missing } = this;
    const { metrics } = geometry;
    const heights = (this.heights = new RowHeights(state, metrics.lineHeight, this.heights, change));
    camera.follow(state, change);
    const request = this.request && { ...this.request, offset: Math.min(this.request.offset, state.doc.length) };
    if (request && unlessMissing(missing, () => (camera.revealRow(request, heights, metrics), true))) {
      this.request = undefined;
    }
    camera.settle(heights, (this.end = heights.end(metrics.height)));

    const items = this.#findRows(heights, camera.position, metrics.height);
    const sources = [...this.sources, builtInDecorations];
    const shapeAt = (rows: readonly DrawnRow[], place: CaretPlace | undefined) => {
      const row = place && drawnRowAt(rows, place.offset);
      return row && ifLoaded(() => caretShape(row, place, geometry));
    };
    const head = headOf(state.selection.main);
    const target = request && (request.offset === head.offset ? head : { offset: request.offset });
    let drawn = this.#last?.drawn ?? [];
    let offset: number;
    for (let round = 1; ; round++) {
      const { position, left: scrollLeft } = camera;
      const context = { state, metrics, heights, position, scrollLeft, whitespace: display, sources, missing };
      ({ drawn, offset } = drawRows(items, context, drawn));
      const x = shapeAt(drawn, target ?? head)?.left;
      this.rangeX = camera.rangeX(drawn, x ?? 0, state.options.wrap && !state.options.singleLine, geometry);
      if (round === MAX_REVEAL_ROUNDS) break;
      if (target && x !== undefined) camera.revealX(x, metrics);
      if (drawn.every(({ layout }) => layout)) camera.left = clamp(camera.left, 0, this.rangeX);
      if (camera.left === scrollLeft) break;
    }
    // The place to reveal lay in a page that is still to come.
    if (request && !drawnRowAt(drawn, request.offset) && missing.size > 0) this.request = { ...request, rows: 0 };

    const widgets = new Map<number, number>();
    for (const { box } of drawn) {
      let top = box.top + box.textHeight;
      for (const { id, height } of heights.widgetsOf(box.row)) widgets.set(id, (top += height) - height);
    }
    return (this.#last = {
      ...metrics,
      ...(ifLoaded(() => selectionShapes(state, drawn, geometry)) ?? { carets: [], areas: [] }),
      state,
      drawn,
      rows: reuse(
        this.#last?.rows,
        drawn.map(({ box }) => box),
      ),
      offset,
      widgets,
      scrollLeft: camera.left,
      origin: Math.floor(camera.left / ORIGIN_STEP) * ORIGIN_STEP,
      focused: this.focused,
      dropCaret: shapeAt(drawn, this.dropPlace),
      lines: Math.max(display.minRows, heights.linesUpTo(display.maxRows)),
    });
  }
}
