import type { CaretPlace } from '../state/coordinates.js';
import { rowCount } from '../state/rows.js';
import type { EditorState } from '../state/state.js';
import type { EditorStore } from '../state/store-types.js';
import type { Change } from '../text/change.js';
import { ifLoaded } from '../text/page.js';
import { clamp } from '../text/positions.js';
import { BackgroundWork } from './background-work.js';
import type { Camera } from './camera.js';
import { serverStateOf, viewsOf } from './context.js';
import { decorationSourcesOf } from './decorations.js';
import type { EditorView, Hit, KeyInterceptor, ViewElements } from './editor-view.js';
import { Geometry } from './geometry.js';
import { hitTest } from './hit-test.js';
import { endAll } from './listen.js';
import { measure, NOMINAL_METRICS, observeSizes, PADDING_X, viewMetricsOf } from './metrics.js';
import { NativeScroll } from './native-scroll.js';
import { emptyScene, type Display, type Scene } from './scene.js';
import { caretShape, drawnRowAt } from './selection-shapes.js';
import { shallowEqual } from './shallow-equal.js';
import { addTo, createSignal } from './signal.js';
import { Stage } from './stage.js';

export interface SurfaceElements extends ViewElements {
  readonly scroller: HTMLElement;
  /** Sticks to the scroller's corner, and clips the content. */
  readonly screen: HTMLElement;
  readonly widgets: HTMLElement;
  readonly probe: HTMLElement;
  readonly ruler: HTMLElement;
}

/** What a store's views leave for the next to mount: where they looked, and the requests that they carried out. */
const memoryOf = (): { camera?: Camera; scrollRequest?: object; focusRequest?: object } => ({});

/** The view of one `<CodeEditor>`. It turns states, scrolling and sizes into frames, which React then draws. */
export class Viewport implements EditorView {
  elements: SurfaceElements | undefined;
  readonly interceptors = createSignal<readonly KeyInterceptor[]>([]);
  readonly stage: Stage;
  readonly #scene;
  readonly #work: BackgroundWork;
  #viewMetrics = viewMetricsOf(NOMINAL_METRICS);
  serverScene: Scene | undefined;
  #bars: readonly [x: NativeScroll, y: NativeScroll] | undefined;
  /** What the last measuring depended on, and whether the scrollbars must be set whatever they are thought to show. */
  #measuredFor = '';
  #wasHidden = false;

  constructor(
    readonly store: EditorStore,
    display: Display,
  ) {
    const state = store.getState();
    this.stage = new Stage(display);
    // No rows are drawn until it is known how many fit.
    this.#scene = createSignal(
      emptyScene(state, NOMINAL_METRICS, clamp(rowCount(state), display.minRows, display.maxRows)),
    );
    this.#work = new BackgroundWork(store, this.stage.missing, this.refresh);
  }

  readonly getFrame = (): Scene => this.#scene.get();

  readonly subscribe = (listener: () => void) => this.#scene.subscribe(listener);

  readonly getServerFrame = (): Scene =>
    (this.serverScene ??= new Stage(this.stage.display).build(this.store.companion(serverStateOf)()));

  readonly refresh = (): void => this.#draw();

  attach(elements: SurfaceElements): () => void {
    const { store, stage } = this;
    const { scroller, probe } = elements;
    const memory = store.companion(memoryOf);
    const views = store.companion(viewsOf);
    const sources = store.companion(decorationSourcesOf);
    if (!stage.heights && memory.camera) stage.camera = memory.camera.clone();
    this.elements = elements;
    this.#bars = [
      new NativeScroll(scroller, 'scrollLeft', {
        by: (x) => this.scrollBy(x, 0),
        to: (x) => this.scrollBy(x - stage.camera.left, 0),
      }),
      new NativeScroll(scroller, 'scrollTop', { by: (y) => this.scrollBy(0, y), to: (y) => this.#scrollTo(y) }),
    ];
    views.set([this, ...views.get()]);
    const detach = endAll(
      ...this.#bars.map((bar) => bar.detach),
      store.subscribe(({ change }) => this.#draw(change)),
      sources.subscribe(this.refresh),
      observeSizes([scroller, ...probe.children], () => this.#measure()),
    );
    // A scrollbar that came only with the rows would narrow the text, and have them drawn twice.
    if (rowCount(store.getState()) > stage.display.maxRows) this.#bars[1].expectRange();
    if (!this.#measure()) this.#draw();
    return () => {
      detach();
      this.#work.stop();
      this.elements = this.#bars = this.serverScene = undefined;
      memory.camera = stage.camera;
      views.set(views.get().filter((view) => view !== this));
    };
  }

  configure(display: Display): void {
    if (shallowEqual(display, this.stage.display)) return;
    this.stage.display = display;
    this.stage.forgetRows();
    this.#draw();
  }

  setFocused(focused: boolean): void {
    const { store, stage } = this;
    if (focused === stage.focused) return;
    stage.focused = focused;
    const views = store.companion(viewsOf);
    if (focused && views.get().at(-1) !== this) views.set([...views.get().filter((view) => view !== this), this]);
    store.update((state) => ({ ...state, focused, viewMetrics: focused ? this.#viewMetrics : state.viewMetrics }));
  }

  /** Brings the scrollbars and the input in line with the scene that React has just drawn. */
  afterRender(scene: Scene): void {
    const { elements, stage } = this;
    const bars = this.#bars;
    const { heights, camera, end, rangeX } = stage;
    if (!elements || !bars || !heights || scene !== this.getFrame()) return;
    const { width, height, mainCaret, lineHeight, scrollLeft, offset } = scene;
    const rangeY = heights.extentOf(end, end);
    if (scene.measured) {
      bars[0].show({ at: scrollLeft, range: rangeX, exact: true, viewSize: width }, this.#wasHidden);
      const at = heights.extentOf(camera.position, end);
      bars[1].show({ at, range: rangeY, exact: heights.uniform, viewSize: height }, this.#wasHidden);
      this.#wasHidden = false;
      // Input methods open their windows at the input, and browsers scroll to it, so it stays at the caret, in view.
      const x = clamp((mainCaret?.left ?? 0) + PADDING_X - scrollLeft, 0, width - 2);
      const y = clamp((mainCaret?.top ?? 0) + offset, 0, height - lineHeight);
      elements.input.style.transform = `translate(${x}px, ${y}px)`;
    }
    const memory = this.store.companion(memoryOf);
    const { focusRequest } = scene.state;
    if (focusRequest !== memory.focusRequest && this.#isActive) {
      memory.focusRequest = focusRequest;
      this.focus();
    }
    // Each of these can change the room for the text. Measuring now, not when the observer reports, saves a wrong frame.
    const measuredFor = `${scene.lines} ${scene.scrollbarHeight} ${rangeX > 0} ${rangeY > 0} ${scene.drawn.length > 0}`;
    // The first screen of a file is work enough for one task, and is left to the observer.
    if (measuredFor === this.#measuredFor || scene.state.growing) return;
    this.#measuredFor = measuredFor;
    this.#measure();
  }

  scrollBy(x: number, y: number): boolean {
    const { camera, heights, rangeX } = this.stage;
    const { position, left } = camera;
    if (!heights) return false;
    camera.left = clamp(left + x, 0, rangeX);
    camera.position = heights.shift(position, y);
    camera.settle(heights, this.stage.end);
    if (camera.left === left && shallowEqual(camera.position, position)) return false;
    this.stage.request = undefined;
    this.#draw();
    return true;
  }

  hitTest(clientX: number, clientY: number): Hit | undefined {
    const scene = this.getFrame();
    if (!this.elements) return undefined;
    const { left, top, scale } = this.#screenBox();
    const x = (clientX - left) / scale + scene.scrollLeft - PADDING_X;
    const y = clamp((clientY - top) / scale, 0, scene.height - 1) - scene.offset;
    return ifLoaded(() => hitTest(scene, this.stage.geometry, x, y));
  }

  rectAt(at: number | CaretPlace): DOMRect | undefined {
    const { drawn, scrollLeft, offset, lineHeight } = this.getFrame();
    const place = typeof at === 'number' ? { offset: at } : at;
    const row = this.elements && drawnRowAt(drawn, place.offset);
    const shape = row && ifLoaded(() => caretShape(row, place, this.stage.geometry));
    if (!shape) return undefined;
    const { left, top, scale } = this.#screenBox();
    const x = left + (shape.left + PADDING_X - scrollLeft) * scale;
    return new DOMRect(x, top + (shape.top + offset) * scale, 0, lineHeight * scale);
  }

  focus(): void {
    this.elements?.input.focus({ preventScroll: true });
  }

  interceptKeys(interceptor: KeyInterceptor): () => void {
    return addTo(this.interceptors, interceptor);
  }

  setInputAttributes(attributes: Readonly<Record<string, string | undefined>>): () => void {
    const input = this.elements?.input;
    const set = (name: string, value: string | null | undefined) =>
      typeof value === 'string' ? input?.setAttribute(name, value) : input?.removeAttribute(name);
    const earlier = Object.keys(attributes).map((name) => [name, input?.getAttribute(name)] as const);
    for (const [name, value] of Object.entries(attributes)) set(name, value);
    return () => earlier.forEach(([name, value]) => set(name, value));
  }

  get #isActive(): boolean {
    return this.store.companion(viewsOf).get().at(-1) === this;
  }

  #screenBox() {
    const { body } = this.elements!;
    const { left, top, width } = body.getBoundingClientRect();
    const scale = width / parseFloat(getComputedStyle(body).width);
    return { left, top, scale: scale > 0 && scale < Infinity ? scale : 1 };
  }

  #scrollTo(extent: number): void {
    const { camera, heights, end } = this.stage;
    camera.position = extent >= heights!.extentOf(end, end) ? end : heights!.positionAt(extent, end);
    this.stage.request = undefined;
    this.#draw();
  }

  /** Returns whether anything differs, in which case a new frame has been made. */
  #measure(): boolean {
    const { stage, store } = this;
    const { scroller, probe, ruler, screen } = this.elements!;
    const earlier = stage.geometry.metrics;
    const metrics = measure(scroller, probe);
    if (!metrics) this.#wasHidden = true;
    if (!metrics || (shallowEqual(metrics, earlier) && !this.#wasHidden && screen.style.width)) return false;
    screen.style.width = `${metrics.width}px`;
    screen.style.height = `${metrics.height}px`;
    const isSameFont =
      earlier.measured && metrics.charWidth === earlier.charWidth && metrics.monospace === earlier.monospace;
    if (!isSameFont) stage.forgetRows();
    // What was revealed without a layout is revealed again, in the room that there really is.
    if (!earlier.measured && stage.heights) stage.request = store.getState().scrollRequest;
    stage.geometry = new Geometry(metrics, ruler);
    const viewMetrics = (this.#viewMetrics = viewMetricsOf(metrics, probe));
    const scene = this.getFrame();
    if (this.#isActive) store.update((state) => ({ ...state, viewMetrics }));
    if (scene === this.getFrame()) this.#draw();
    return true;
  }

  #draw(change?: Change): void {
    const { store, stage } = this;
    const viewMetrics = this.#viewMetrics;
    if (!this.elements) return;
    const given = store.getState();
    // Each view of a store wraps at its own width.
    const state: EditorState = given.viewMetrics === viewMetrics ? given : { ...given, viewMetrics };
    const memory = store.companion(memoryOf);
    if (state.scrollRequest !== memory.scrollRequest && this.#isActive) {
      memory.scrollRequest = stage.request = state.scrollRequest;
    }
    stage.sources = store.companion(decorationSourcesOf).get();
    this.#work.prepare(stage.camera.position.row);
    const scene = stage.build(state, change?.after === state.doc ? change : undefined);
    this.#work.after(scene);
    this.#scene.set(scene);
  }
}
